/** Lays out each connected component by itself and puts the results together. Internal. */
@NullMarked
package orrery.algorithm.piece;

import org.jspecify.annotations.NullMarked;
