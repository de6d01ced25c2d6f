/** The dialog that turns an order into a surface. Internal. */
@NullMarked
package orrery.ui.surface;

import org.jspecify.annotations.NullMarked;
