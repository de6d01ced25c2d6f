package orrery.render.annotation;

import java.util.ArrayList;
import java.util.List;
import orrery.render.camera.ScreenProjection;
import orrery.render.style.Legend;
import orrery.render.style.Palette;

/** Lays a scene's legends out on a panel in the picture's lower right corner. */
final class LegendMarks {
  private static final double FONT_SIZE = 11;
  private static final double ROW_HEIGHT = 17;
  private static final double PADDING = 9;
  private static final double INDENT = 16;
  private static final double BRIEF_INDENT = 42;
  private static final double RAMP_WIDTH = 120;
  private static final double RAMP_TEXT_GAP = 5;
  private static final int RAMP_STEPS = 40;

  /** A smaller picture has no room for legends that nobody asked for. */
  private static final double MIN_SIDE_FOR_BRIEF = 340;

  private final int background;
  private final int foreground;
  private final double pixelSize;
  private final List<Mark> marks = new ArrayList<>();
  private List<Legend> drawn = List.of();
  private double left;
  private double width;
  private double rowY;

  LegendMarks(int background, double pixelSize) {
    this.background = background;
    foreground = Palette.foreground(background);
    this.pixelSize = pixelSize;
  }

  /** The panel followed by its contents; empty if there is no legend or no room. */
  List<Mark> layOut(List<Legend> legends, ScreenProjection projection) {
    List<Legend> shown = new ArrayList<>(legends);
    if (Math.min(projection.width(), projection.height()) < MIN_SIDE_FOR_BRIEF * pixelSize) {
      shown.removeIf(Legend::isBrief);
    }
    while (!shown.isEmpty() && (height(shown) + 2 * PADDING) * pixelSize > projection.height()) {
      shown.remove(shown.size() - 1);
    }
    shown.removeIf(legend -> (width(legend) + 3 * PADDING) * pixelSize > projection.width());
    if (shown.isEmpty()) {
      return marks;
    }
    drawn = shown;
    width = shown.stream().mapToDouble(LegendMarks::width).max().orElseThrow() * pixelSize;
    double height = height(shown) * pixelSize;
    left = projection.width() - 2 * PADDING * pixelSize - width;
    double top = projection.height() - PADDING * pixelSize - height;
    int panel = Palette.mix(background, foreground, 0.06);
    double pad = PADDING * pixelSize;
    marks.add(new Mark.Panel(left - pad, top, width + 2 * pad, height, 6 * pixelSize, panel));
    rowY = top + pad / 2 + ROW_HEIGHT * pixelSize / 2;
    shown.forEach(this::add);
    return marks;
  }

  /** The legends for which {@link #layOut} found room. */
  List<Legend> drawn() {
    return drawn;
  }

  private static double height(List<Legend> legends) {
    int rows = 0;
    for (Legend legend : legends) {
      int body =
          legend.isBrief() ? 0 : legend.kind() == Legend.Kind.RAMP ? 2 : legend.entries().size();
      rows += body + (legend.title().isEmpty() ? 0 : 1);
    }
    return rows * ROW_HEIGHT + PADDING * (0.5 + 0.5 * legends.size());
  }

  private static double width(Legend legend) {
    double widest = TextMetrics.width(TextMetrics.oneLine(legend.title()), FONT_SIZE);
    if (legend.isBrief()) {
      return BRIEF_INDENT + widest;
    }
    for (Legend.Entry entry : legend.entries()) {
      widest =
          Math.max(
              widest, INDENT + TextMetrics.width(TextMetrics.oneLine(entry.text()), FONT_SIZE));
    }
    return Math.max(widest, legend.kind() == Legend.Kind.RAMP ? rampWidth(legend.entries()) : 0);
  }

  /** Wide enough that a text along the ramp keeps clear of those at its ends. */
  private static double rampWidth(List<Legend.Entry> stops) {
    int last = stops.size() - 1;
    double[] widths =
        stops.stream().mapToDouble(stop -> TextMetrics.width(stop.text(), FONT_SIZE)).toArray();
    double needed = RAMP_WIDTH;
    for (int at = 1; at < last; at++) {
      if (widths[at] > 0) {
        double half = widths[at] / 2 + RAMP_TEXT_GAP;
        needed =
            Math.max(
                needed,
                last * Math.max((widths[0] + half) / at, (widths[last] + half) / (last - at)));
      }
    }
    return Math.min(needed, 2 * RAMP_WIDTH);
  }

  private void add(Legend legend) {
    if (!legend.title().isEmpty()) {
      double indent = legend.isBrief() ? BRIEF_INDENT * pixelSize : 0;
      addText(
          legend.title(),
          left + indent,
          Mark.Anchor.START,
          Palette.mix(foreground, background, 0.3));
      rowY += legend.isBrief() ? 0 : ROW_HEIGHT * pixelSize;
    }
    switch (legend.kind()) {
      case RAMP -> addRamp(legend.entries());
      case BRIEF_COLOURS, BRIEF_SIZES -> addBrief(legend);
      default -> addRows(legend);
    }
    rowY += PADDING / 2 * pixelSize;
  }

  private void addBrief(Legend legend) {
    List<Legend.Entry> entries = legend.entries();
    for (int at = entries.size() - 1; at >= 0; at--) {
      addDisc(4.5 + 26.0 * at / Math.max(3, entries.size() - 1), 4.5, entries.get(at).colour());
    }
    for (int at = 0; at < 3 && legend.kind() == Legend.Kind.BRIEF_SIZES; at++) {
      addDisc(3 + at * (8 + 2.5 * at), 2 + 2 * at, Palette.MISSING);
    }
    rowY += ROW_HEIGHT * pixelSize;
  }

  private void addRows(Legend legend) {
    for (int at = 0; at < legend.entries().size(); at++) {
      Legend.Entry entry = legend.entries().get(at);
      switch (legend.kind()) {
        case SIZES -> addDisc(5, 2 + 4.5 * at, entry.colour());
        case WIDTHS -> addStroke(1 + 3 * at, entry.colour());
        case STRENGTHS -> addStroke(2, Palette.mix(background, foreground, 0.25 + 0.6 * at));
        default -> addDisc(5, 4.5, entry.colour());
      }
      addText(entry.text(), left + INDENT * pixelSize, Mark.Anchor.START, foreground);
      rowY += ROW_HEIGHT * pixelSize;
    }
  }

  private void addDisc(double indent, double radius, int colour) {
    if (colour != Legend.NO_COLOUR) {
      marks.add(
          new Mark.Disc(
              left + indent * pixelSize,
              rowY,
              radius * pixelSize,
              Palette.visibleOn(background, colour)));
    }
  }

  private void addStroke(double thickness, int colour) {
    marks.add(
        new Mark.Line(
            left + pixelSize, rowY, left + 10 * pixelSize, rowY, thickness * pixelSize, colour));
  }

  private void addRamp(List<Legend.Entry> stops) {
    int[] colours = stops.stream().mapToInt(Legend.Entry::colour).toArray();
    double thickness = 8 * pixelSize;
    double step = (width - thickness) / RAMP_STEPS;
    for (int at = 0; at < RAMP_STEPS; at++) {
      double x = left + thickness / 2 + at * step;
      int colour = Palette.visibleOn(background, Palette.along(at / (RAMP_STEPS - 1.0), colours));
      marks.add(new Mark.Line(x, rowY, x + step, rowY, thickness, colour));
    }
    rowY += ROW_HEIGHT * pixelSize;
    for (int at = 0; at < stops.size(); at++) {
      Mark.Anchor anchor =
          at == 0
              ? Mark.Anchor.START
              : at == stops.size() - 1 ? Mark.Anchor.END : Mark.Anchor.MIDDLE;
      if (!stops.get(at).text().isEmpty()) {
        addText(stops.get(at).text(), left + width * at / (stops.size() - 1), anchor, foreground);
      }
    }
    rowY += ROW_HEIGHT * pixelSize;
  }

  private void addText(String text, double x, Mark.Anchor anchor, int colour) {
    int halo = Palette.mix(background, foreground, 0.055);
    double baseline = rowY + 0.35 * FONT_SIZE * pixelSize;
    marks.add(
        new Mark.Text(
            TextMetrics.oneLine(text), x, baseline, FONT_SIZE * pixelSize, anchor, colour, halo));
  }
}
