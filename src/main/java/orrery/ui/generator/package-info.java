/** The dialog that makes a graph from a few sizes. Internal. */
@NullMarked
package orrery.ui.generator;

import org.jspecify.annotations.NullMarked;
