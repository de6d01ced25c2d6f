package orrery.ui.model.view;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import orrery.render.camera.Camera;

/**
 * The camera through which the runs are seen.
 *
 * @param autoFit whether the camera keeps the whole layout in view; turned off when the user moves
 *     it
 */
public record CameraState(ObjectProperty<Camera> camera, BooleanProperty autoFit) {
  public CameraState() {
    this(new SimpleObjectProperty<>(Camera.HOME), new SimpleBooleanProperty(true));
  }

  /** Fits the view, from the usual direction if it is in perspective, so that z points up again. */
  public void reset() {
    if (camera.get().isPerspective()) {
      camera.set(camera.get().orientedAs(Camera.HOME));
    }
    autoFit.set(true);
  }
}
