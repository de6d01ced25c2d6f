/** Tutte's barycentric drawing. Internal. */
@NullMarked
package orrery.algorithm.tutte;

import org.jspecify.annotations.NullMarked;
