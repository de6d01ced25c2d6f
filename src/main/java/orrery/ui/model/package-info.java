/**
 * The workbench's state and behaviour, without any control. Use it on the JavaFX thread. Internal.
 */
@NullMarked
package orrery.ui.model;

import org.jspecify.annotations.NullMarked;
