package orrery.render.raster;

import orrery.render.EdgeInk;
import orrery.render.Palette;
import orrery.render.Points;
import orrery.render.Segments;
import orrery.render.Spot;

/**
 * Draws segments as shaded tubes, or as smooth transparent lines where they are too thin for that.
 */
final class SegmentPainter implements Painter {
  private static final float WIDEST_LINE = 1.4f;

  /** A fainter line would be rounded away. */
  private static final float FAINTEST_LINE = 0.02f;

  private final Stage stage;
  private final Segments segments;
  private final EdgeInk ink;
  private final float lift;
  private final double drawnShare;
  private final int fade;

  private SegmentPainter(
      Stage stage, Segments segments, EdgeInk ink, double lift, double drawnShare) {
    this.stage = stage;
    this.segments = segments;
    this.ink = ink;
    this.lift = (float) lift;
    this.drawnShare = drawnShare;
    fade = (int) (256 * ink.fade());
  }

  /** Over the budget, some edges are left out and the others drawn stronger. */
  static SegmentPainter ofEdges(Stage stage, double budget) {
    EdgeInk ink = EdgeInk.of(stage.scene, stage.lens, stage.pixelSize);

    return new SegmentPainter(
        stage, stage.shapes.edges(), ink, 0, Math.min(1, budget / ink.work()));
  }

  /** Lines are lifted towards the eye, or the faces on which they lie would hide half of them. */
  static SegmentPainter ofLines(Stage stage) {
    double width = stage.pixelSize * (stage.shapes.triangles().count() > 0 ? 0.4 : 0.9);
    return new SegmentPainter(
        stage, stage.shapes.lines(), EdgeInk.hairline(width), 1.5 * stage.pixelSize, 1);
  }

  double drawnShare() {
    return drawnShare;
  }

  @Override
  public int count() {
    return segments.count();
  }

  @Override
  public void locate(int segment, Bins bins) {
    // A hash of the index picks the same edges in every frame, so the picture does not flicker.
    if (drawnShare < 1 && ((segment * 0x9E3779B9) >>> 8) > drawnShare * (1 << 24)) {
      return;
    }
    int from = segments.from(segment);
    int to = segments.to(segment);
    if (stage.scale(from) > 0 && stage.scale(to) > 0) {
      locate(segment, stage.spot(from), stage.spot(to), bins);
    } else if (stage.scale(from) > 0 || stage.scale(to) > 0) {
      locate(segment, end(from, to), end(to, from), bins);
    }
  }

  private void locate(int segment, Spot from, Spot to, Bins bins) {
    float reach = width(segment, from.scale() > to.scale() ? from.scale() : to.scale()) / 2 + 1.5f;
    float middleX = (float) (from.x() + to.x()) / 2;
    float middleY = (float) (from.y() + to.y()) / 2;
    float halfX = (float) Math.abs(from.x() - to.x()) / 2 + reach;
    float halfY = (float) Math.abs(from.y() - to.y()) / 2 + reach;
    float nearest = (float) (from.depth() + to.depth() - Math.abs(from.depth() - to.depth())) / 2;
    bins.put(segment, middleX - halfX, middleY - halfY, middleX + halfX, middleY + halfY, nearest);
  }

  @Override
  public float prefetch(int[] shapes, int from, int to) {
    float sum = 0;
    for (int at = from; at < to; at++) {
      sum += stage.prefetch(segments.from(shapes[at])) + stage.prefetch(segments.to(shapes[at]));
    }
    return sum;
  }

  @Override
  public void paint(int segment, Band band) {
    int from = segments.from(segment);
    int to = segments.to(segment);
    Stretch stretch = band.stretch;
    if (stage.scale(from) > 0 && stage.scale(to) > 0) {
      stretch.start(stage.x(from), stage.y(from), stage.depth(from) - lift, stage.fog(from));
      stretch.end(stage.x(to), stage.y(to), stage.depth(to) - lift, stage.fog(to));
      paint(segment, stage.scale(from), stage.scale(to), band);
    } else {
      Spot start = end(from, to);
      Spot end = end(to, from);
      stretch.start((float) start.x(), (float) start.y(), (float) start.depth(), stage.fog(start));
      stretch.end((float) end.x(), (float) end.y(), (float) end.depth(), stage.fog(end));
      paint(segment, (float) start.scale(), (float) end.scale(), band);
    }
  }

  private void paint(int segment, float startScale, float endScale, Band band) {
    float start = width(segment, startScale);
    float end = width(segment, endScale);
    int own = segments.colour(segment);
    int colour =
        fade == 0 || Palette.isUnlit(own) ? own : Palette.blend(own, stage.background, fade);
    if (start + end <= 2 * WIDEST_LINE || drawnShare < 1) {
      float width = (float) ((start + end) / 2 / drawnShare);
      width = width < FAINTEST_LINE ? FAINTEST_LINE : width < WIDEST_LINE ? width : WIDEST_LINE;
      ThinLine.draw(band, width, colour, stage.background);
    } else {
      float bulge = (startScale + endScale) / 2 * stage.inverseScale;
      Tube.draw(band, start / 2, end / 2, bulge, colour, stage.background);
    }
  }

  private float width(int segment, double scale) {
    return (float) ink.width(segments.radius(segment), scale);
  }

  /** A point's spot or, if it is cut away, the last one to be seen on the way to it. */
  private Spot end(int point, int other) {
    Points points = stage.shapes.points();
    return stage.scale(point) > 0
        ? stage.spot(point)
        : stage.lens.lastVisible(points.get(other), points.get(point));
  }
}
