package orrery.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import orrery.render.Camera;

/**
 * From where the runs are seen.
 *
 * @param follows whether the camera keeps the layout in view; it stops when the user takes over
 */
public record Viewpoint(ObjectProperty<Camera> camera, BooleanProperty follows) {
  Viewpoint() {
    this(new SimpleObjectProperty<>(Camera.HOME), new SimpleBooleanProperty(true));
  }
}
