/** The built-in forces, one a file. Internal. */
@NullMarked
package orrery.force;

import org.jspecify.annotations.NullMarked;
