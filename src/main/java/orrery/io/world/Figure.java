package orrery.io.world;

import java.util.stream.IntStream;
import orrery.graph.Point;
import orrery.render.Arrowheads;
import orrery.render.Block;
import orrery.render.GraphScene;
import orrery.render.NodeRef;
import orrery.render.Primitives;
import orrery.render.Segments;
import orrery.render.Spheres;

/** The kinds of figure in a scene. */
enum Figure {
  NODE("GraphNode", "nodes"),
  BOX("GraphBox", "boxes"),
  EDGE("GraphEdge", "edges"),
  JOINT("GraphJoint", "bends"),
  ARROWHEAD("GraphArrowhead", "arrowheads");

  /** The PROTO that draws one in VRML. */
  final String proto;

  /** What all of them together are called in a mesh file. */
  final String plural;

  Figure(String proto, String plural) {
    this.proto = proto;
    this.plural = plural;
  }

  int count(Primitives shapes) {
    return switch (this) {
      case NODE -> shapes.nodes().count();
      case BOX -> shapes.blocks().size();
      case EDGE -> shapes.edges().count();
      case JOINT -> shapes.joints().count();
      case ARROWHEAD -> shapes.arrowheads().count();
    };
  }

  /** The scene's figures of this kind, each made only when it is reached. */
  Iterable<Pose> in(GraphScene scene) {
    return () ->
        IntStream.range(0, count(scene.primitives()))
            .mapToObj(index -> pose(scene, index))
            .filter(Pose::hasVolume)
            .iterator();
  }

  private Pose pose(GraphScene scene, int index) {
    Primitives shapes = scene.primitives();
    return switch (this) {
      case NODE -> ball(shapes, shapes.nodes(), index, label(scene, shapes.nodes().centre(index)));
      case JOINT -> ball(shapes, shapes.joints(), index, "");
      case BOX -> {
        Block block = shapes.blocks().get(index);
        Point scale = block.box().size().times(0.5);
        yield new Pose(
            block.box().centre(),
            Quaternion.NONE,
            scale,
            block.colour(),
            label(scene, block.point()));
      }
      case EDGE -> {
        Segments edges = shapes.edges();
        Point from = shapes.points().get(edges.from(index));
        yield Pose.along(
            from, shapes.points().get(edges.to(index)), edges.radius(index), edges.colour(index));
      }
      case ARROWHEAD -> {
        Arrowheads heads = shapes.arrowheads();
        yield Pose.along(
            heads.base(index), heads.tip(index), heads.radius(index), heads.colour(index));
      }
    };
  }

  private static Pose ball(Primitives shapes, Spheres balls, int index, String name) {
    return Pose.round(
        shapes.points().get(balls.centre(index)), balls.radius(index), balls.colour(index), name);
  }

  private static String label(GraphScene scene, int point) {
    NodeRef node = scene.primitives().nodeAt(point);
    return scene.layers().get(node.layer()).graph().label(node.node());
  }
}
