package orrery.io.picture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import orrery.graph.Box;
import orrery.graph.Point;
import orrery.render.camera.FaceOcclusion;
import orrery.render.camera.ScreenPoint;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.Primitives;
import orrery.render.shape.NodeBox;

/**
 * Cuts segments into pieces that the painter's algorithm can sort. A whole segment has no one depth
 * beside a box or a large face, so it would show through them.
 */
final class SegmentPieces {
  /**
   * Segments times boxes and faces. Beyond this, the shapes are small enough to be sorted whole.
   */
  private static final long MAX_PAIRS = 5_000_000;

  private static final double PIXELS_PER_SAMPLE = 4;
  private static final int MAX_SAMPLES = 64;
  private static final int BISECTIONS = 5;

  /**
   * Among boxes, a piece is at most this long, in grid units, unless a segment then has too many.
   */
  private static final double MAX_LENGTH = 0.5;

  private static final int MAX_PIECES = 16;

  private final Primitives shapes;
  private final ScreenProjection projection;
  private final @Nullable FaceOcclusion faces;

  record Piece(Point from, Point to) {}

  SegmentPieces(Primitives shapes, ScreenProjection projection) {
    this.shapes = shapes;
    this.projection = projection;
    long solids = (long) shapes.boxes().size() + shapes.triangles().count();
    long pairs =
        solids * ((long) shapes.edges().count() + shapes.lines().count() + shapes.nodes().count());
    faces = solids > 0 && pairs <= MAX_PAIRS ? new FaceOcclusion(shapes, projection) : null;
  }

  /** Whether a sphere is known to have its centre in a box, or to lie behind a face. */
  boolean hides(Point centre, double radius) {
    if (faces == null) {
      return false;
    }
    for (NodeBox box : shapes.boxes()) {
      if (contains(box.box(), centre)) {
        return true;
      }
    }
    ScreenPoint at = projection.project(centre);
    return at.isVisible() && faces.hides(at, radius);
  }

  /** The pieces of a segment that nothing {@linkplain #hides hides}. */
  List<Piece> of(Point from, Point to, double radius) {
    if (faces == null) {
      return List.of(new Piece(from, to));
    }
    double pixels = to.minus(from).length() * projection.scale();
    int samples = (int) Math.min(MAX_SAMPLES, 1 + pixels / PIXELS_PER_SAMPLE);
    List<Piece> pieces = new ArrayList<>();
    Point start = hides(from, radius) ? null : from;
    for (int sample = 1; sample <= samples; sample++) {
      Point before = between(from, to, (sample - 1.0) / samples);
      Point at = between(from, to, (double) sample / samples);
      boolean hidden = hides(at, radius);
      if (hidden && start != null) {
        split(start, lastVisible(before, at, radius), pieces);
        start = null;
      } else if (!hidden && start == null) {
        start = lastVisible(at, before, radius);
      }
    }
    if (start != null) {
      split(start, to, pieces);
    }
    return pieces;
  }

  private Point lastVisible(Point visible, Point hidden, double radius) {
    Point near = visible;
    Point far = hidden;
    for (int step = 0; step < BISECTIONS; step++) {
      Point middle = between(near, far, 0.5);
      if (hides(middle, radius)) {
        far = middle;
      } else {
        near = middle;
      }
    }
    return near;
  }

  private void split(Point from, Point to, List<Piece> pieces) {
    int count =
        shapes.boxes().isEmpty()
            ? 1
            : (int) Math.min(MAX_PIECES, 1 + to.minus(from).length() / MAX_LENGTH);
    for (int piece = 0; piece < count; piece++) {
      pieces.add(
          new Piece(
              between(from, to, (double) piece / count), between(from, to, (piece + 1.0) / count)));
    }
  }

  private static Point between(Point from, Point to, double fraction) {
    return from.plus(to.minus(from).times(fraction));
  }

  private static boolean contains(Box box, Point point) {
    return box.min().x() < point.x()
        && point.x() < box.max().x()
        && box.min().y() < point.y()
        && point.y() < box.max().y()
        && box.min().z() < point.z()
        && point.z() < box.max().z();
  }
}
