/** Pair loops, space trees and threads. Internal. */
@NullMarked
package orrery.kernel;

import org.jspecify.annotations.NullMarked;
