package orrery.io.picture;

import java.util.List;
import java.util.Optional;
import orrery.graph.InputException;
import orrery.render.annotation.Annotations;
import orrery.render.annotation.HiddenContent;
import orrery.render.annotation.Mark;
import orrery.render.camera.Camera;
import orrery.render.camera.FreeArea;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;

/**
 * A scene as one camera sees it, at a size in pixels.
 *
 * @param pixelSize picture pixels per logical screen pixel, with which text and thin lines grow
 * @param zoom a magnification that leaves the eye where it is
 */
public record Picture(
    GraphScene scene, Camera camera, int width, int height, double pixelSize, double zoom) {
  public static final int MAX_SIDE = 32_768;

  /** Up to this length of the shorter side, text and thin lines have the same size as on screen. */
  private static final double SCREEN_SIDE = 800;

  public Picture {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
      throw new InputException(
          "a picture cannot be %s by %s pixels; choose sides from 1 to %s"
              .formatted(width, height, MAX_SIDE));
    }
  }

  public Picture(GraphScene scene, Camera camera, int width, int height) {
    this(scene, camera, width, height, usualPixelSize(width, height), 1);
  }

  /** A large picture is an enlargement: its text and thin lines grow with it. */
  public static double usualPixelSize(int width, int height) {
    return Math.max(1, Math.min(width, height) / SCREEN_SIDE);
  }

  /** The same, with the camera aimed and zoomed so that the scene's bulk fills it. */
  public Picture fitted() {
    return with(camera.tightlyFitted(scene.primitives().extent(), freeArea()));
  }

  /** The same, through another camera. */
  public Picture with(Camera other) {
    return new Picture(scene, other, width, height, pixelSize, zoom);
  }

  public Picture withZoom(double factor) {
    return new Picture(scene, camera, width, height, pixelSize, factor);
  }

  /** The part that the legend leaves free. */
  public FreeArea freeArea() {
    return Annotations.besideLegend(scene, FreeArea.of(width, height), pixelSize());
  }

  /** Says how many nodes lie far outside the bulk and the picture; empty if none. */
  public Optional<String> farNodes() {
    return HiddenContent.farNodes(scene, projection());
  }

  /** Whether it has room for every legend that the user has asked for. */
  public boolean hasRoomForLegends() {
    return new Annotations(scene, projection(), pixelSize).hasRoomForLegends();
  }

  List<Mark> marksWithWholeLabels() {
    return new Annotations(scene, projection(), pixelSize()).marks(List.of(), true);
  }

  public ScreenProjection projection() {
    return new ScreenProjection(camera, width, height, zoom);
  }

  List<Mark> marks() {
    return new Annotations(scene, projection(), pixelSize()).marks();
  }
}
