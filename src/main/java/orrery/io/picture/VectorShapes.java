package orrery.io.picture;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import orrery.graph.Point;
import orrery.io.canvas.Canvas;
import orrery.io.canvas.VectorCanvas;
import orrery.render.camera.EdgeOpacity;
import orrery.render.camera.Fog;
import orrery.render.camera.Lighting;
import orrery.render.camera.NodeDiscs;
import orrery.render.camera.ScreenPoint;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.Primitives;
import orrery.render.shape.Arrowheads;
import orrery.render.shape.NodeBox;
import orrery.render.shape.Plane;
import orrery.render.shape.Points;
import orrery.render.shape.Segments;
import orrery.render.shape.Solid;
import orrery.render.shape.SolidTransform;
import orrery.render.shape.Spheres;
import orrery.render.shape.Triangles;
import orrery.render.style.Palette;

/** Draws a scene's shapes as vectors, sorted back to front (the painter's algorithm). */
final class VectorShapes {

  private static final double MIN_SHADED_RADIUS = 2.5;
  private static final double MIN_LINE_WIDTH = 0.02;
  private static final double MIN_OPACITY = 0.15;
  private static final Solid CONE = Solid.cone(8);

  private final VectorCanvas canvas;
  private final Primitives shapes;
  private final Points points;
  private final ScreenProjection projection;
  private final Fog fog;
  private final double pixelSize;
  private final EdgeOpacity edgeOpacity;
  private final NodeDiscs discs;
  private final SegmentPieces pieces;
  private final List<Item> items = new ArrayList<>();

  private record Item(Plane plane, double viewDepth, Runnable drawing) {
    Item(double viewDepth, Runnable drawing) {
      this(Plane.BACK, viewDepth, drawing);
    }
  }

  VectorShapes(Picture picture, VectorCanvas canvas) {
    this.canvas = canvas;
    shapes = picture.scene().primitives();
    points = shapes.points();
    projection = picture.projection();
    pieces = new SegmentPieces(shapes, projection);
    fog = new Fog(picture.scene(), projection);
    pixelSize = picture.pixelSize();
    edgeOpacity = EdgeOpacity.of(picture.scene(), projection, pixelSize);
    discs = NodeDiscs.of(picture.scene(), projection, pixelSize);
  }

  /** Tells {@code progress} the fraction of the shapes that is drawn. */
  void draw(DoubleConsumer progress) {
    double faceDepth = addFaces();
    addSegments(shapes.lines(), EdgeOpacity.ofLines(shapes, pixelSize), 0.6 * faceDepth);
    addSegments(shapes.edges(), edgeOpacity, faceDepth);
    addSpheres(shapes.joints(), NodeDiscs.PLAIN, false, faceDepth);
    addSpheres(shapes.nodes(), discs, true, 1.5 * faceDepth);
    for (NodeBox box : shapes.boxes()) {
      addSolid(Solid.CUBE, SolidTransform.filling(box.box()), box.colour());
    }
    Arrowheads heads = shapes.arrowheads();
    for (int head = 0; head < heads.count(); head++) {
      if (heads.radius(head) * projection.scale() > 0.5) {
        addSolid(CONE, heads.transform(head), heads.colour(head));
      }
    }
    items.sort(Comparator.comparing(Item::plane).thenComparingDouble(item -> -item.viewDepth()));
    for (int at = 0; at < items.size(); at++) {
      items.get(at).drawing().run();
      progress.accept((double) at / items.size());
    }
  }

  /**
   * Returns the faces' mean extent in depth, which is the depth bias for shapes that lie on them.
   */
  private double addFaces() {
    Triangles triangles = shapes.triangles();
    double depthSum = 0;
    for (int triangle = 0; triangle < triangles.count(); triangle++) {
      Point a = points.get(triangles.corner(triangle, 0));
      Point b = points.get(triangles.corner(triangle, 1));
      Point c = points.get(triangles.corner(triangle, 2));
      int colour = triangles.colourAt(triangles.corner(triangle, 0));
      colour = Palette.mix(colour, triangles.colourAt(triangles.corner(triangle, 1)), 1 / 2.0);
      colour = Palette.mix(colour, triangles.colourAt(triangles.corner(triangle, 2)), 1 / 3.0);
      int mean = colour;
      items.add(
          new Item(
              projection.viewDepth(a.plus(b).plus(c).times(1 / 3.0)),
              () -> drawFace(a, b, c, mean)));
      depthSum +=
          Math.abs(projection.viewDepth(a) - projection.viewDepth(b))
              + Math.abs(projection.viewDepth(b) - projection.viewDepth(c));
    }
    return depthSum / Math.max(1, triangles.count());
  }

  private void drawFace(Point a, Point b, Point c, int colour) {
    ScreenPoint p = projection.project(a);
    ScreenPoint q = projection.project(b);
    ScreenPoint r = projection.project(c);
    if (p.isVisible() && q.isVisible() && r.isVisible()) {
      Point normal = projection.toView(b.minus(a).cross(c.minus(a)).unit());
      int lit = fogged(Lighting.lit(colour, normal.z() < 0 ? normal.times(-1) : normal), a);
      canvas.face(
          Canvas.polygon(p.x(), p.y(), q.x(), q.y(), r.x(), r.y()), MarkPainter.opaque(lit));
    }
  }

  private void addSolid(Solid solid, SolidTransform transform, int colour) {
    items.add(
        new Item(
            projection.viewDepth(transform.origin()), () -> drawSolid(solid, transform, colour)));
  }

  private void drawSolid(Solid solid, SolidTransform transform, int colour) {
    List<Point> vertices = solid.vertices().stream().map(transform::apply).toList();
    for (int at = 0; at < solid.indices().size(); at += 3) {
      Point a = vertices.get(solid.indices().get(at));
      Point b = vertices.get(solid.indices().get(at + 1));
      Point c = vertices.get(solid.indices().get(at + 2));
      if (ScreenPoint.area(projection.project(a), projection.project(b), projection.project(c))
          < 0) {
        drawFace(a, b, c, colour);
      }
    }
  }

  private void addSpheres(Spheres spheres, NodeDiscs look, boolean shaded, double depthBias) {
    for (int sphere = 0; sphere < spheres.count(); sphere++) {
      Point centre = points.get(spheres.centre(sphere));
      ScreenPoint screenPoint = projection.project(centre);
      float radius = look.radius((float) (spheres.radius(sphere) * screenPoint.scale()));
      if (screenPoint.isVisible() && intersectsPicture(screenPoint, screenPoint, radius)) {
        Plane plane = spheres.plane(sphere);
        double haze = plane == Plane.HUBS ? 0 : fog.densityAt(projection.viewDepth(centre));
        int colour = Palette.mix(spheres.colour(sphere), fog.colour(), haze);
        boolean isBall =
            shaded && !Palette.isUnlit(spheres.colour(sphere)) && radius > MIN_SHADED_RADIUS;
        // Part of a hidden sphere may still show beside the face that hides its centre.
        double depth =
            pieces.hides(centre, spheres.radius(sphere))
                ? Double.MAX_VALUE
                : projection.viewDepth(centre) - spheres.radius(sphere) - depthBias;
        items.add(
            new Item(
                plane,
                depth,
                () ->
                    drawDisc(
                        screenPoint,
                        radius,
                        look.outline(radius, plane),
                        colour,
                        isBall ? 1 - haze : 0)));
      }
    }
  }

  private void drawDisc(
      ScreenPoint centre, double radius, double outline, int colour, double shading) {
    if (outline > 0) {
      canvas.fill(
          Canvas.circle(centre.x(), centre.y(), radius + outline),
          Canvas.withOpacity(fog.colour(), NodeDiscs.OUTLINE_OPACITY));
    }
    Ellipse2D circle = Canvas.circle(centre.x(), centre.y(), radius);
    if (shading > 0) {
      canvas.ball(circle, MarkPainter.opaque(colour), shading);
    } else {
      canvas.fill(circle, MarkPainter.opaque(colour));
    }
  }

  private void addSegments(Segments segments, EdgeOpacity opacity, double depthBias) {
    for (int segment = 0; segment < segments.count(); segment++) {
      Point from = trimmedEnd(segments.from(segment), segments.to(segment));
      Point to = trimmedEnd(segments.to(segment), segments.from(segment));
      for (SegmentPieces.Piece piece : pieces.of(from, to, segments.radius(segment))) {
        addPiece(piece, segments.radius(segment), segments.colour(segment), opacity, depthBias);
      }
    }
  }

  private void addPiece(
      SegmentPieces.Piece piece, double radius, int own, EdgeOpacity opacity, double depthBias) {
    Point from = piece.from();
    Point to = piece.to();
    ScreenPoint start = projection.project(from);
    ScreenPoint end = projection.project(to);
    if (start.isVisible() != end.isVisible()) {
      start = start.isVisible() ? start : projection.clipToNearPlane(to, from);
      end = end.isVisible() ? end : projection.clipToNearPlane(from, to);
    }
    double width =
        Math.max(MIN_LINE_WIDTH, opacity.width(radius, (start.scale() + end.scale()) / 2));
    if (start.isVisible() && intersectsPicture(start, end, width)) {
      Point middle = from.plus(to).times(0.5);
      Line2D line = new Line2D.Double(start.x(), start.y(), end.x(), end.y());
      int colour = fogged(opacity.shade(own, fog.colour()), middle);
      double alpha = opacity.alpha(own);
      // Viewers round a very low opacity away, so such a line is narrowed instead.
      double written = Math.max(MIN_OPACITY, alpha);
      double narrowed = Math.max(MIN_LINE_WIDTH, width * alpha / written);
      boolean translucent = Palette.isTranslucent(own);
      Canvas.Cap cap = translucent ? Canvas.Cap.BUTT : Canvas.Cap.ROUND;
      int paint = Canvas.withOpacity(colour, translucent ? written : 1);
      items.add(
          new Item(
              projection.viewDepth(middle) - depthBias,
              () -> canvas.stroke(line, narrowed, cap, paint)));
    }
  }

  /** Where a segment leaves its node's sphere, so that their drawing order hardly matters. */
  private Point trimmedEnd(int point, int other) {
    Point along = points.get(other).minus(points.get(point));
    double inside = shapes.boxes().isEmpty() ? shapes.nodeRadius(point) : 0;
    return points.get(point).plus(along.unit().times(Math.min(inside, along.length() / 2)));
  }

  private boolean intersectsPicture(ScreenPoint one, ScreenPoint other, double margin) {
    return Math.max(one.x(), other.x()) > -margin
        && Math.max(one.y(), other.y()) > -margin
        && Math.min(one.x(), other.x()) < projection.width() + margin
        && Math.min(one.y(), other.y()) < projection.height() + margin;
  }

  private int fogged(int colour, Point at) {
    return Palette.mix(colour, fog.colour(), fog.densityAt(projection.viewDepth(at)));
  }
}
