/** The panel of runs, their comparison and their look. Internal. */
@NullMarked
package orrery.ui.runs;

import org.jspecify.annotations.NullMarked;
