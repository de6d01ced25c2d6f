/** Controls, dialogs and threads that all parts of the window share. Internal. */
@NullMarked
package orrery.ui.common;

import org.jspecify.annotations.NullMarked;
