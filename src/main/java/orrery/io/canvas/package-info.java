/** Draws 2D shapes and text as SVG, as PDF or on an image. Internal. */
@NullMarked
package orrery.io.canvas;

import org.jspecify.annotations.NullMarked;
