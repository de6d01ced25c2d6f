/** How a recipe's plug-ins, parameters and changes are spelt in one word. Internal. */
@NullMarked
package orrery.notation;

import org.jspecify.annotations.NullMarked;
