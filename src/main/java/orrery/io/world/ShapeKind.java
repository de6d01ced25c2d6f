package orrery.io.world;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import orrery.graph.Point;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;
import orrery.render.shape.Arrowheads;
import orrery.render.shape.NodeBox;
import orrery.render.shape.NodeRef;
import orrery.render.shape.Segments;
import orrery.render.shape.Spheres;
import orrery.render.style.Palette;

/** The kinds of solid shape in an exported scene. */
enum ShapeKind {
  NODE("GraphNode", "nodes"),
  BOX("GraphBox", "boxes"),
  EDGE("GraphEdge", "edges"),
  JOINT("GraphJoint", "bends"),
  ARROWHEAD("GraphArrowhead", "arrowheads");

  /** The PROTO that draws one in VRML. */
  final String proto;

  /** What all of them together are called in a mesh file. */
  final String plural;

  ShapeKind(String proto, String plural) {
    this.proto = proto;
    this.plural = plural;
  }

  int count(Primitives shapes) {
    return switch (this) {
      case NODE -> shapes.nodes().count();
      case BOX -> shapes.boxes().size();
      case EDGE -> shapes.edges().count();
      case JOINT -> shapes.joints().count();
      case ARROWHEAD -> shapes.arrowheads().count();
    };
  }

  /** The scene's shapes of this kind, created lazily. */
  Iterable<ShapeInstance> in(GraphScene scene) {
    return in(scene, point -> true);
  }

  /** Those of them that stand on chosen points. */
  Iterable<ShapeInstance> in(GraphScene scene, IntPredicate chosen) {
    return () ->
        IntStream.range(0, count(scene.primitives()))
            .filter(index -> chosen.test(point(scene.primitives(), index)))
            .mapToObj(index -> instance(scene, index))
            .filter(ShapeInstance::hasVolume)
            .iterator();
  }

  private int point(Primitives shapes, int index) {
    return switch (this) {
      case NODE -> shapes.nodes().centre(index);
      case BOX -> shapes.boxes().get(index).point();
      case EDGE -> shapes.edges().from(index);
      case JOINT -> shapes.joints().centre(index);
      case ARROWHEAD -> shapes.arrowheads().target(index);
    };
  }

  private ShapeInstance instance(GraphScene scene, int index) {
    Primitives shapes = scene.primitives();
    return switch (this) {
      case NODE ->
          sphere(shapes, shapes.nodes(), index, label(scene, shapes.nodes().centre(index)));
      case JOINT -> sphere(shapes, shapes.joints(), index, "");
      case BOX -> {
        NodeBox box = shapes.boxes().get(index);
        Point scale = box.box().size().times(0.5);
        yield new ShapeInstance(
            box.box().centre(),
            Quaternion.IDENTITY,
            scale,
            box.colour(),
            label(scene, box.point()));
      }
      case EDGE -> {
        Segments edges = shapes.edges();
        Point from = shapes.points().get(edges.from(index));
        // Viewers sort translucent shapes badly, so a faint edge is a thin one here.
        int colour = edges.colour(index);
        double radius = edges.radius(index) * Math.sqrt(Palette.opacity(colour));
        yield ShapeInstance.along(
            from, shapes.points().get(edges.to(index)), radius, colour | Palette.BLACK);
      }
      case ARROWHEAD -> {
        Arrowheads heads = shapes.arrowheads();
        yield ShapeInstance.along(
            heads.base(index), heads.tip(index), heads.radius(index), heads.colour(index));
      }
    };
  }

  private static ShapeInstance sphere(Primitives shapes, Spheres spheres, int index, String name) {
    return ShapeInstance.round(
        shapes.points().get(spheres.centre(index)),
        spheres.radius(index),
        spheres.colour(index),
        name);
  }

  private static String label(GraphScene scene, int point) {
    NodeRef node = scene.primitives().nodeAt(point);
    return scene.layers().get(node.layer()).graph().label(node.node());
  }
}
