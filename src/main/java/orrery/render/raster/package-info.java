/** The CPU renderer: draws a scene into an array of pixels, without a display. Internal. */
@NullMarked
package orrery.render.raster;

import org.jspecify.annotations.NullMarked;
