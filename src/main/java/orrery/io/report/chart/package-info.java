/** What the chart of a run shows, for the window and the command line. Internal. */
@NullMarked
package orrery.io.report.chart;

import org.jspecify.annotations.NullMarked;
