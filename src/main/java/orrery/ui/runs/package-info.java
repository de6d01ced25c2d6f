/** The panel of runs, their comparison and the selected node. Internal. */
@NullMarked
package orrery.ui.runs;

import org.jspecify.annotations.NullMarked;
