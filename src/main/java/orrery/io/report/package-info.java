/** An experiment's results as CSV, tables, sentences and an HTML report. Internal. */
@NullMarked
package orrery.io.report;

import org.jspecify.annotations.NullMarked;
