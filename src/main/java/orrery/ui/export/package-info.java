/** The content of the export dialog: its choices, its form and its preview. Internal. */
@NullMarked
package orrery.ui.export;

import org.jspecify.annotations.NullMarked;
