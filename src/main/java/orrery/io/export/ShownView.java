package orrery.io.export;

import orrery.io.picture.Picture;
import orrery.render.camera.Camera;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.Primitives;

/**
 * One of the window's views, which a picture is to show again.
 *
 * @param width in logical screen pixels
 * @param fitted whether the camera follows the scene, as it does until the user pans or zooms
 */
public record ShownView(Camera camera, double width, double height, boolean fitted) {
  /** The picture through this camera, with all that the view shows, whatever its proportions. */
  Picture repeatedIn(Picture picture) {
    double enlargement = enlargementTo(picture.width(), picture.height());
    return picture
        .with(camera)
        .withZoom(
            enlargement * Math.min(width, height) / Math.min(picture.width(), picture.height()));
  }

  /** The largest factor by which the view fits into a picture. */
  double enlargementTo(int pictureWidth, int pictureHeight) {
    return Math.min(pictureWidth / width, pictureHeight / height);
  }

  /** Whether a picture leaves out a far node that this view shows. */
  boolean showsMoreThan(Picture picture) {
    Primitives shapes = picture.scene().primitives();
    ScreenProjection own = new ScreenProjection(camera, width, height);
    ScreenProjection other = picture.projection();
    return shapes.farNodes().stream()
        .mapToObj(shapes.points()::get)
        .anyMatch(point -> own.shows(point) && !other.shows(point));
  }
}
