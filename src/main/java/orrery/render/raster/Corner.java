package orrery.render.raster;

import orrery.graph.Point;
import orrery.render.Lens;
import orrery.render.Palette;
import orrery.render.Spot;

/** A corner of a triangle to be drawn, with its normal in the picture's terms. */
record Corner(Point position, Spot spot, Point normal, int colour) {
  static Corner of(Lens lens, Point position, Point normal, int colour) {
    return new Corner(position, lens.project(position), lens.toView(normal), colour);
  }

  /** The last corner to be seen on the way to one that is cut away. */
  Corner cutTowards(Corner hidden, Lens lens) {
    double share = lens.visibleShare(position, hidden.position);
    Point cut = position.plus(hidden.position.minus(position).times(share));
    return new Corner(
        cut,
        lens.project(cut),
        normal.plus(hidden.normal.minus(normal).times(share)),
        Palette.mix(colour, hidden.colour, share));
  }
}
