/** The built-in terminators, one a file. Internal. */
@NullMarked
package orrery.terminator;

import org.jspecify.annotations.NullMarked;
