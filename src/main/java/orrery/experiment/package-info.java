/** Repeated runs, sweeps, their statistics, and trials of terminators. Internal. */
@NullMarked
package orrery.experiment;

import org.jspecify.annotations.NullMarked;
