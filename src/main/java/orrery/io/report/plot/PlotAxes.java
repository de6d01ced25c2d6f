package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import orrery.io.report.plot.Figure.Anchor;
import orrery.io.report.plot.Figure.Caption;
import orrery.io.report.plot.Figure.Stroke;

/**
 * The axes of a plot, with their grid, ticks and titles.
 *
 * @param upright whether the vertical axis' title runs along it; in a small plot it stands above
 */
record PlotAxes(
    ValueAxis across,
    ValueAxis up,
    String acrossTitle,
    String upTitle,
    boolean upright,
    double width) {
  /** The room under the horizontal axis, for its labels and its title. */
  static final double BOTTOM = 46;

  private static final double TICK = 4;
  private static final double MIN_UPRIGHT_WIDTH = 400;

  /** Places two axes in a figure of this size, leaving so much room free at its top. */
  static PlotAxes within(
      double width,
      double height,
      double free,
      ValueAxis across,
      String acrossTitle,
      ValueAxis up,
      String upTitle) {
    double bottom = height - BOTTOM;
    String title = up.titled(upTitle);
    boolean upright = width >= MIN_UPRIGHT_WIDTH && PlotText.width(title) <= bottom - free;
    double left =
        Math.rint(Math.max((upright ? 32 : 12) + up.widestLabel(), across.widestLabel() / 2));
    double right = Math.rint(width - Math.max(12, 2 + across.widestLabel() / 2));
    return new PlotAxes(
        across.between(left, right),
        up.between(Math.rint(bottom), free + (upright ? 10 : 28)),
        across.titled(acrossTitle),
        title,
        upright,
        width);
  }

  List<Figure.Part> parts() {
    List<Figure.Part> parts = frame();
    parts.addAll(horizontal(across, up.to(), up.from()));
    return parts;
  }

  /** All but the horizontal axis' ticks. */
  List<Figure.Part> frame() {
    List<Figure.Part> parts = new ArrayList<>();
    double left = across.from();
    double free = Double.POSITIVE_INFINITY;
    for (double tick : up.ticks()) {
      double y = up.pixel(tick);
      parts.add(new Stroke(left, y, across.to(), y, Figure.GRID, 1));
      if (y < free) {
        parts.add(ink(left - TICK, y, left, y));
        parts.add(caption(left - 7, y, ValueAxis.label(tick), Anchor.END));
        free = y - Figure.FONT_SIZE;
      }
    }
    parts.add(ink(left, up.to(), left, up.from()));
    parts.add(ink(left, up.from(), across.to(), up.from()));
    parts.add(title(acrossTitle, (left + across.to()) / 2, up.from(), width));
    parts.add(
        upright
            ? new Figure.UprightCaption(9, (up.from() + up.to()) / 2, upTitle, Figure.TEXT_COLOUR)
            : caption(2, 10, PlotText.elided(upTitle, width - 2), Anchor.START));
    return parts;
  }

  /** The grid and the ticks of a horizontal axis, labelled at even steps that leave room. */
  static List<Figure.Part> horizontal(ValueAxis axis, double top, double bottom) {
    List<Figure.Part> parts = new ArrayList<>();
    double[] xs = axis.ticks().stream().mapToDouble(axis::pixel).toArray();
    double closest =
        IntStream.range(1, xs.length).mapToDouble(at -> xs[at] - xs[at - 1]).min().orElse(1);
    int every = (int) Math.max(1, Math.ceil((axis.widestLabel() + 4) / closest));
    for (int at = 0; at < xs.length; at++) {
      parts.add(new Stroke(xs[at], top, xs[at], bottom, Figure.GRID, 1));
      if (at % every == 0) {
        parts.addAll(tick(xs[at], bottom, ValueAxis.label(axis.ticks().get(at))));
      }
    }
    return parts;
  }

  static List<Figure.Part> tick(double x, double bottom, String label) {
    return List.of(ink(x, bottom, x, bottom + TICK), caption(x, bottom + 14, label, Anchor.MIDDLE));
  }

  /** A horizontal axis' title, as near to its middle as the figure's width allows. */
  static Caption title(String title, double middle, double bottom, double width) {
    String shown = PlotText.elided(title, width);
    double half = PlotText.width(shown) / 2;
    return caption(
        Math.max(half, Math.min(width - half, middle)), bottom + 33, shown, Anchor.MIDDLE);
  }

  static Stroke ink(double x1, double y1, double x2, double y2) {
    return new Stroke(x1, y1, x2, y2, Figure.TEXT_COLOUR, 0.8);
  }

  static Caption caption(double x, double y, String text, Anchor anchor) {
    return new Caption(x, y, text, anchor, Figure.TEXT_COLOUR);
  }
}
