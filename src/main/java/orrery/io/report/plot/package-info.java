/** Plots of an experiment, as shapes that the report and the window both draw. Internal. */
@NullMarked
package orrery.io.report.plot;

import org.jspecify.annotations.NullMarked;
