/** The window that sets up, runs and shows an experiment. Internal. */
@NullMarked
package orrery.ui.experiment;

import org.jspecify.annotations.NullMarked;
