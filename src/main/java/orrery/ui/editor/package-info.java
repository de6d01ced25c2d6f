/** The pane in which a graph or an order is drawn by hand. Internal. */
@NullMarked
package orrery.ui.editor;

import org.jspecify.annotations.NullMarked;
