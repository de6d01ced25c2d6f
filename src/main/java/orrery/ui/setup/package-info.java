/** The panel in which a graph and a recipe are chosen. Internal. */
@NullMarked
package orrery.ui.setup;

import org.jspecify.annotations.NullMarked;
