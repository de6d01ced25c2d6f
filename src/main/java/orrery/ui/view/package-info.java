/** The 3D view: its two renderers, its camera and its gestures. Internal. */
@NullMarked
package orrery.ui.view;

import org.jspecify.annotations.NullMarked;
