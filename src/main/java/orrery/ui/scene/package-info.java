/** Turns the workbench's state at one moment into a scene, off the JavaFX thread. Internal. */
@NullMarked
package orrery.ui.scene;

import org.jspecify.annotations.NullMarked;
