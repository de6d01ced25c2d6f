/** Coarsen, lay out, refine. Internal. */
@NullMarked
package orrery.algorithm.multilevel;

import org.jspecify.annotations.NullMarked;
