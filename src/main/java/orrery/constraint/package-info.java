/** The built-in constraints, one a file. Internal. */
@NullMarked
package orrery.constraint;

import org.jspecify.annotations.NullMarked;
