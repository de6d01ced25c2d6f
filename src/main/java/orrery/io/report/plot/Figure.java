package orrery.io.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A plot as plain shapes, back to front. Colours are ARGB; y runs down. */
public record Figure(String title, double width, double height, List<Figure.Part> parts) {
  /** Stands for the text colour of the page or the theme. */
  public static final int TEXT_COLOUR = 0;

  public static final double FONT_SIZE = 12;

  /** A translucent grey, visible on dark and light backgrounds. */
  static final int GRID = 0x40808890;

  /** One shape. */
  public sealed interface Part
      permits Stroke, Polyline, Rect, Dot, Polygon, Caption, UprightCaption {}

  /**
   * A line through points, given by the x and y of each in turn.
   *
   * @param dashes the lengths of a dash and of a gap; empty for a solid line
   */
  public record Polyline(List<Double> points, int colour, double width, List<Double> dashes)
      implements Part {}

  /** Text that is read upwards, centred on a point. */
  public record UprightCaption(double x, double y, String text, int colour) implements Part {}

  /** A straight line. */
  public record Stroke(double x1, double y1, double x2, double y2, int colour, double width)
      implements Part {}

  /** A filled rectangle. */
  public record Rect(double x, double y, double width, double height, int colour) implements Part {}

  /** A filled circle. */
  public record Dot(double x, double y, double radius, int colour) implements Part {}

  /** A filled polygon, given by the x and y of each corner in turn. */
  public record Polygon(List<Double> corners, int colour) implements Part {}

  /** Text whose middle is at the height y. */
  public record Caption(double x, double y, String text, Anchor anchor, int colour)
      implements Part {}

  /** The horizontal alignment of a caption relative to its x. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  public Figure {
    parts = List.copyOf(parts);
  }

  static int withOpacity(int colour, double opacity) {
    return (int) (255 * opacity) << 24 | (colour & 0xFFFFFF);
  }

  /** This figure with another under it, and so much room between them. */
  Figure over(Figure lower, double gap) {
    List<Part> both = new ArrayList<>(parts);
    lower.parts.forEach(part -> both.add(lowered(part, height + gap)));
    return new Figure(title, Math.max(width, lower.width), height + gap + lower.height, both);
  }

  private static Part lowered(Part part, double by) {
    if (part instanceof Stroke it) {
      return new Stroke(it.x1, it.y1 + by, it.x2, it.y2 + by, it.colour, it.width);
    } else if (part instanceof Polyline it) {
      return new Polyline(lowered(it.points, by), it.colour, it.width, it.dashes);
    } else if (part instanceof Rect it) {
      return new Rect(it.x, it.y + by, it.width, it.height, it.colour);
    } else if (part instanceof Dot it) {
      return new Dot(it.x, it.y + by, it.radius, it.colour);
    } else if (part instanceof Polygon it) {
      return new Polygon(lowered(it.corners, by), it.colour);
    } else if (part instanceof UprightCaption it) {
      return new UprightCaption(it.x, it.y + by, it.text, it.colour);
    }
    Caption it = (Caption) part;
    return new Caption(it.x, it.y + by, it.text, it.anchor, it.colour);
  }

  private static List<Double> lowered(List<Double> points, double by) {
    return IntStream.range(0, points.size()).mapToObj(at -> points.get(at) + at % 2 * by).toList();
  }
}
