package orrery.constraint;

import java.util.List;
import orrery.force.Axis;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.plugin.Context;
import orrery.plugin.Guide;
import orrery.plugin.NodeSet;
import orrery.plugin.Param;
import orrery.plugin.Plugin;

@Plugin(
    id = "frame",
    name = "Frame",
    description = "Keeps every node inside a cube or a sphere about the origin.",
    order = 11)
final class Frame extends Confining {
  enum Shape {
    BOX,
    SPHERE
  }

  @Param(label = "Shape", description = "A cube or a sphere; in 2D, a square or a circle.")
  Shape shape = Shape.BOX;

  @Param(
      label = "Size",
      description = "The distance from the origin to the wall.",
      min = 0.1,
      max = 1000,
      log = true)
  double size = 3;

  @Param(
      label = "At the wall",
      description =
          "A node slides along the wall, sticks where it struck until it is drawn inward, or bounces back by half of what was left of its move.")
  Confinement.Wall wall = Confinement.Wall.SLIDE;

  @Override
  Confinement confinement(Context context) {
    Enclosure space = shape == Shape.BOX ? cube(3) : new Enclosure.Ball(size);
    return new Confinement(space, wall, NodeSet.ALL.in(context.graph()));
  }

  @Override
  public List<Guide> guides(Layout layout) {
    return List.of(
        shape == Shape.BOX
            ? new Guide.Frame(cube(Axis.dimensionsOf(layout)).box())
            : new Guide.Sphere(Point.ORIGIN, size));
  }

  private Enclosure.Block cube(int dimensions) {
    return new Enclosure.Block(Point.ORIGIN, new Point(size, size, dimensions == 2 ? 0 : size));
  }
}
