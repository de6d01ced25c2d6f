package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.geom.RoundRectangle2D;
import java.util.HexFormat;
import orrery.io.XmlText;
import orrery.render.style.Palette;

/** One element of an SVG file, written as text. */
final class SvgElement {
  /** The letter and the number of coordinates for each of a path iterator's kinds of segment. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private final String name;
  private final StringBuilder text = new StringBuilder();

  SvgElement(String name) {
    this.name = name;
    text.append('<').append(name);
  }

  /** The simplest element that has a shape. */
  static SvgElement of(Shape shape) {
    if (shape instanceof Ellipse2D it && Math.abs(it.getWidth() - it.getHeight()) < 1e-6) {
      return new SvgElement("circle")
          .with("cx", it.getCenterX())
          .with("cy", it.getCenterY())
          .with("r", it.getWidth() / 2);
    }
    if (shape instanceof Line2D it) {
      return new SvgElement("line")
          .with("x1", it.getX1())
          .with("y1", it.getY1())
          .with("x2", it.getX2())
          .with("y2", it.getY2());
    }
    if (shape instanceof RoundRectangle2D it) {
      return rect(it).with("rx", it.getArcWidth() / 2);
    }
    return shape instanceof Rectangle2D it
        ? rect(it)
        : new SvgElement("path").with("d", path(shape));
  }

  private static SvgElement rect(RectangularShape box) {
    return new SvgElement("rect")
        .with("x", box.getX())
        .with("y", box.getY())
        .with("width", box.getWidth())
        .with("height", box.getHeight());
  }

  private static String path(Shape shape) {
    StringBuilder data = new StringBuilder();
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(point);
      data.append(COMMANDS.charAt(kind));
      for (int at = 0; at < COORDINATES[kind]; at++) {
        data.append(at == 0 ? "" : " ").append(Decimals.of(point[at]));
      }
    }
    return data.toString();
  }

  SvgElement with(String attribute, double value) {
    return with(attribute, Decimals.of(value));
  }

  /** The value is the program's own and is not escaped. */
  SvgElement with(String attribute, String value) {
    text.append(' ').append(attribute).append("=\"").append(value).append('"');
    return this;
  }

  /**
   * A style, and an attribute for ImageMagick. By the standard the style wins, while ImageMagick
   * takes whichever comes last.
   */
  SvgElement styled(String style, String attribute, String fallback) {
    return with("style", style).with(attribute, fallback);
  }

  SvgElement filled(int colour) {
    return painted("fill", colour);
  }

  SvgElement stroked(int colour, double width) {
    return painted("stroke", colour).with("stroke-width", width);
  }

  /** ImageMagick 6 ignores opacities, and many editors refuse colours of eight digits. */
  private SvgElement painted(String part, int colour) {
    if (colour == SvgCanvas.CURRENT_COLOUR) {
      return with(part, "currentColor");
    }
    String hex = Palette.hex(colour);
    int alpha = colour >>> 24;
    return alpha == 0xFF
        ? with(part, hex)
        : styled(
            part + ":" + hex + ";" + part + "-opacity:" + Decimals.of(alpha / 255.0),
            part,
            hex + HexFormat.of().toHexDigits((byte) alpha));
  }

  /** The start tag alone. */
  String startTag() {
    return text + ">\n";
  }

  String emptyTag() {
    return text + "/>\n";
  }

  /** The element around a user's text. */
  String withText(String content) {
    return text + ">" + XmlText.escape(content) + "</" + name + ">\n";
  }
}
