package orrery.render.raster;

import java.util.List;
import orrery.graph.Point;
import orrery.render.Arrowheads;
import orrery.render.Block;
import orrery.render.Placement;
import orrery.render.Solid;
import orrery.render.Spot;

/** Draws boxes and arrowheads as triangles. */
final class SolidPainter implements Painter {
  /** An arrowhead whose radius is less than this, in points of the screen, is lost in its line. */
  private static final double SMALLEST_HEAD = 0.9;

  private static final double LARGE_HEAD = 5;
  private static final Solid SMALL_CONE = Solid.cone(6);
  private static final Solid LARGE_CONE = Solid.cone(20);

  private final ProjectedScene view;
  private final List<Block> blocks;
  private final Arrowheads heads;

  SolidPainter(ProjectedScene view) {
    this.view = view;
    blocks = view.shapes.blocks();
    heads = view.shapes.arrowheads();
  }

  /** The arrowheads, and then the boxes. */
  @Override
  public int count() {
    return heads.count() + blocks.size();
  }

  @Override
  public void locate(int shape, Bins bins) {
    if (shape >= heads.count() || headSize(shape) >= SMALLEST_HEAD * view.pixelSize) {
      Placement placement = placement(shape);
      Outline outline = new Outline();
      // Two opposite sides hold all eight corners of the cube, which also holds the cone.
      for (int side : new int[] {0, 12}) {
        for (Point vertex : Solid.CUBE.vertices().subList(side, side + 4)) {
          outline.add(view.lens.project(placement.position(vertex)));
        }
      }
      outline.putInto(bins, shape);
    }
  }

  @Override
  public void paint(int shape, Band band) {
    boolean head = shape < heads.count();
    Solid solid = !head ? Solid.CUBE : headSize(shape) < LARGE_HEAD ? SMALL_CONE : LARGE_CONE;
    int colour = head ? heads.colour(shape) : blocks.get(shape - heads.count()).colour();
    Placement placement = placement(shape);
    Placement turn = placement.turnOnly();
    Corner[] corners = new Corner[solid.vertices().size()];
    for (int at = 0; at < corners.length; at++) {
      Point position = placement.position(solid.vertices().get(at));
      corners[at] = Corner.of(view.lens, position, turn.position(solid.normals().get(at)), colour);
    }
    for (int at = 0; at < solid.corners().size(); at += 3) {
      Corner a = corners[solid.corners().get(at)];
      Corner b = corners[solid.corners().get(at + 1)];
      Corner c = corners[solid.corners().get(at + 2)];
      if (Spot.area(a.spot(), b.spot(), c.spot()) < 0) {
        Facet.draw(view, band, a, b, c);
      }
    }
  }

  private double headSize(int head) {
    return heads.radius(head) * view.scale(heads.target(head));
  }

  private Placement placement(int shape) {
    return shape < heads.count()
        ? heads.placement(shape)
        : Placement.filling(blocks.get(shape - heads.count()).box());
  }
}
