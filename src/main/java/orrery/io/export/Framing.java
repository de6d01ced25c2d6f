package orrery.io.export;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import orrery.io.picture.Picture;
import orrery.render.annotation.PanelGrid;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;
import orrery.render.shape.Extent;
import orrery.render.shape.Projection;

/**
 * How the cameras of an export are chosen.
 *
 * @param views the window's, one for each panel; if there are any, they take the orientation's
 *     place
 */
public record Framing(Orientation orientation, Fit fit, List<ShownView> views) {
  public static final Framing USUAL = of(Picture::camera, Fit.BULK);

  /** A view that is squeezed smaller than this would give a picture huge text. */
  private static final double MIN_SHOWN_SIDE = 400;

  /** Chooses the direction and projection for a picture, given one with the default camera. */
  @FunctionalInterface
  public interface Orientation {
    Camera of(Picture usual);
  }

  /** What the camera is aimed and zoomed to hold. */
  public enum Fit {
    /** All but a few far nodes. */
    BULK,
    ALL;

    public Extent of(GraphScene scene) {
      return this == ALL ? scene.primitives().wholeExtent() : scene.primitives().extent();
    }
  }

  /** All panels have one orientation, and each is fitted to its own scene. */
  public static Framing of(Orientation orientation, Fit fit) {
    return new Framing(orientation, fit, List.of());
  }

  public static Framing of(List<ShownView> views) {
    return new Framing(Picture::camera, Fit.BULK, List.copyOf(views));
  }

  /** The width and height that the views take together on the screen; empty without views. */
  public Optional<Dimension> shownSize() {
    return views.stream()
        .findFirst()
        .map(
            first ->
                new Dimension(
                    (int) Math.ceil(first.width() * PanelGrid.columns(views.size())),
                    (int) Math.ceil(first.height() * PanelGrid.rows(views.size()))));
  }

  /** A picture of the window's views is their enlargement, with the same labels and line widths. */
  double pixelSize(int width, int height) {
    return shownSize()
        .map(
            shown ->
                Math.max(
                    1,
                    Math.min(
                        width / Math.max(MIN_SHOWN_SIDE, shown.getWidth()),
                        height / Math.max(MIN_SHOWN_SIDE, shown.getHeight()))))
        .orElse(Picture.usualPixelSize(width, height));
  }

  /**
   * The camera whose orientation the pictures share. A layout with depth decides before a flat one.
   */
  Camera direction(List<Picture> pictures) {
    if (!views.isEmpty()) {
      return views.get(0).camera();
    }
    Picture lead =
        pictures.stream()
            .filter(
                it ->
                    it.scene().primitives().extent().naturalProjection() == Projection.PERSPECTIVE)
            .findFirst()
            .orElse(pictures.get(0));
    return orientation.of(lead.with(Camera.framing(lead.scene(), lead.width(), lead.height())));
  }

  /** Whether the panel's camera is fitted to each scene, and not kept where the user has put it. */
  boolean refits(int panel, Picture still, Camera direction) {
    return views.isEmpty()
        || (views.get(panel).fitted() && !views.get(panel).showsMoreThan(fitted(still, direction)));
  }

  Picture fitted(Picture picture, Camera direction) {
    return picture.with(direction.tightlyFitted(fit.of(picture.scene()), picture.freeArea()));
  }
}
