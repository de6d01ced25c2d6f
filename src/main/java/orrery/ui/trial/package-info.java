/** The pane that tries terminators on a recorded run. Internal. */
@NullMarked
package orrery.ui.trial;

import org.jspecify.annotations.NullMarked;
