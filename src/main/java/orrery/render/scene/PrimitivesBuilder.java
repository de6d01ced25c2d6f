package orrery.render.scene;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import orrery.graph.Point;
import orrery.plugin.Guide;
import orrery.render.shape.Extent;
import orrery.render.shape.Points;
import orrery.render.shape.Projection;

/** Turns a scene's layers, guides and displacement lines into primitives. */
final class PrimitivesBuilder {
  /** A guide that reaches beyond this many layout radii is left out of the scene's extent. */
  private static final double MAX_FRAMED_GUIDE_RADII = 3;

  /** The depth, as a fraction of the diagonal, up to which a layout still counts as a drawing. */
  private static final double MAX_DRAWING_DEPTH = 0.15;

  private PrimitivesBuilder() {}

  /** Fills primitives whose nodes are already placed, and returns their extent. */
  static Extent fill(Primitives shapes, GraphScene scene, @Nullable ShapeCache earlier) {
    Points points = shapes.points();
    int nodePoints = points.count();
    Extent ofNodes = shapes.bulk().extent(points, shapes.placed());
    double radius =
        scene.layers().stream()
            .mapToDouble(layer -> DefaultSizes.nodeRadius(layer, ofNodes.radius()))
            .average()
            .orElse(ofNodes.radius() / 50);
    double margin = radius;
    boolean reused = shapes.cache().reuseOrReserve(earlier, radius);
    for (int index = 0; index < scene.layers().size(); index++) {
      LayerShapes layerShapes = new LayerShapes(shapes, scene, index);
      if (layerShapes.layer().layout().routing().isPresent()) {
        new RoutedShapes(layerShapes, layerShapes.layer().layout().routing().get()).add();
        margin = Math.max(margin, 0.5);
      } else if (SurfaceShapes.appliesTo(layerShapes.layer())) {
        new SurfaceShapes(layerShapes).add(ofNodes.radius());
      } else if (reused) {
        new NetworkShapes(layerShapes, scene.guides(), radius).addOnlyPoints();
      } else {
        new NetworkShapes(layerShapes, scene.guides(), radius).add();
      }
      shapes.endLayer(index);
    }
    shapes.cache().endLayers();
    BitSet framed = (BitSet) shapes.placed().clone();
    framed.set(nodePoints, points.count());
    boolean stray = !shapes.farNodes().isEmpty();
    if (stray) {
      framed.andNot(shapes.bulk().outside(points, framed));
    }
    GuideShapes guides = new GuideShapes(shapes, scene.background(), radius);
    for (Guide guide : scene.guides()) {
      int first = points.count();
      guides.add(guide);
      boolean near =
          IntStream.range(first, points.count())
              .mapToDouble(point -> points.get(point).minus(ofNodes.centre()).length())
              .allMatch(distance -> distance < MAX_FRAMED_GUIDE_RADII * ofNodes.radius());
      framed.set(first, points.count(), near);
    }
    shapes.startDisplacementLines();
    scene.displacementLines().forEach(lines -> guides.add(lines, scene.hasNodesInFront()));
    Extent all = framed.nextSetBit(nodePoints) < 0 ? ofNodes : Extent.of(points, framed);
    all = stray ? all.union(ofNodes) : all;
    boolean routed = !shapes.boxes().isEmpty();
    return all.padded(
        margin,
        routed ? Projection.PERSPECTIVE : ofNodes.naturalProjection(),
        !routed && isYDownDrawing(scene, ofNodes));
  }

  /** A layout with real depth is seen from above like any other, so that z stays up. */
  private static boolean isYDownDrawing(GraphScene scene, Extent ofNodes) {
    Point size = ofNodes.box().size();
    return !scene.layers().isEmpty()
        && "down".equals(scene.layers().get(0).graph().properties().get("y-axis"))
        && size.z() <= MAX_DRAWING_DEPTH * size.length();
  }
}
