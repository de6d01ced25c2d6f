/** Stress minimisation, exact or sparse. Internal. */
@NullMarked
package orrery.algorithm.stress;

import org.jspecify.annotations.NullMarked;
