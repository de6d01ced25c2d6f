package orrery.render.raster;

import java.util.Arrays;
import orrery.graph.Point;
import orrery.render.camera.ScreenPoint;
import orrery.render.camera.ScreenProjection;
import orrery.render.shape.Extent;

/**
 * A batch of one painter's shapes, binned by the bands that they touch and by depth slice. Drawing
 * the slices back to front lets anti-aliased borders and transparent lines blend with what is
 * behind them.
 */
final class BandBins {
  static final int SLICES = 24;

  /** The maximum number of shapes in a batch. */
  static final int CAPACITY = 1 << 15;

  private final int[] firstBins = new int[CAPACITY];
  private final int[] lastBins = new int[CAPACITY];
  private int[] ends = new int[0];
  private int[] sorted = new int[0];
  private int firstShape;
  private float width;
  private int firstRow;
  private int endRow;
  private float farthest;
  private float slicesPerDepth;

  /**
   * Bins the painter's shapes, starting at {@code from}, for the bands from a row on, with a
   * counting sort.
   */
  void fill(Painter painter, int from, ProjectedScene view, int top, int bands) {
    firstRow = top;
    endRow = Math.min((int) view.projection.height(), top + bands * Band.HEIGHT);
    ends = new int[bands * SLICES];
    prepare(view);
    firstShape = from;
    int count = Math.min(CAPACITY, painter.count() - from);
    Arrays.fill(lastBins, 0, count, -1);
    for (int shape = from; shape < from + count; shape++) {
      painter.locate(shape, this);
    }
    int total = 0;
    for (int bin = 0; bin < ends.length; bin++) {
      int size = ends[bin];
      ends[bin] = total;
      total += size;
    }
    sorted = sorted.length >= total ? sorted : new int[total + total / 4];
    for (int at = 0; at < count; at++) {
      for (int bin = firstBins[at]; bin <= lastBins[at]; bin += SLICES) {
        sorted[ends[bin]++] = from + at;
      }
    }
  }

  /** Records a shape's bounding rectangle, in samples, and its depth. */
  void put(int shape, float left, float top, float right, float bottom, float depth) {
    if (right >= 0 && left < width && bottom >= firstRow && top < endRow) {
      int slice = Math.max(0, Math.min(SLICES - 1, (int) ((farthest - depth) * slicesPerDepth)));
      int first = (Math.max(firstRow, (int) top) - firstRow) / Band.HEIGHT * SLICES + slice;
      int last = (Math.min(endRow - 1, (int) bottom) - firstRow) / Band.HEIGHT * SLICES + slice;
      firstBins[shape - firstShape] = first;
      lastBins[shape - firstShape] = last;
      for (int bin = first; bin <= last; bin += SLICES) {
        ends[bin]++;
      }
    }
  }

  /** Draws the shapes of one slice of depth; slice 0 is the farthest. */
  void paint(Painter painter, Band band, int slice) {
    int bin = (band.top - firstRow) / Band.HEIGHT * SLICES + slice;
    int first = bin == 0 ? 0 : ends[bin - 1];
    band.prefetched += painter.prefetch(sorted, first, ends[bin]);
    for (int at = first; at < ends[bin]; at++) {
      painter.paint(sorted[at], band);
    }
  }

  private void prepare(ProjectedScene view) {
    ScreenProjection projection = view.projection;
    width = (float) projection.width();

    Extent extent = view.shapes.extent();
    Point step = projection.camera().forward().times(extent.radius());
    Point far = extent.centre().plus(step);
    Point near = extent.centre().minus(step);
    ScreenPoint nearest =
        projection.project(near).isVisible()
            ? projection.project(near)
            : projection.clipToNearPlane(far, near);
    farthest = (float) projection.project(far).depth();
    slicesPerDepth = (float) (SLICES / (farthest - nearest.depth()));
  }
}
