package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import orrery.io.XmlText;
import orrery.render.annotation.Mark;

/** Draws as SVG, with text that can be searched and edited. */
public final class SvgCanvas implements VectorCanvas {
  /** Stands for the text colour of the HTML page around the SVG. */
  public static final int CURRENT_COLOUR = 0;

  private final Appendable out;
  private boolean hasGradient;
  private int ids;

  private SvgCanvas(Appendable out) {
    this.out = out;
  }

  /** Writes a file as UTF-8 and leaves the stream open. */
  public static void write(
      double width, double height, Consumer<VectorCanvas> drawing, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    SvgElement root =
        root(width, height)
            .with("width", width)
            .with("height", height)
            .with("xmlns", "http://www.w3.org/2000/svg")
            .with("xmlns:xlink", "http://www.w3.org/1999/xlink")
            .with("font-family", "sans-serif");
    SvgCanvas canvas = new SvgCanvas(text);
    canvas.within(root, "svg", () -> drawing.accept(canvas));
    text.flush();
  }

  /** An element for an HTML page, whose font and width it takes. */
  public static String inline(String title, double width, double height, Consumer<Canvas> drawing) {
    StringBuilder text = new StringBuilder();
    SvgElement root =
        root(width, height).with("role", "img").with("aria-label", XmlText.escape(title));
    SvgCanvas canvas = new SvgCanvas(text);
    canvas.within(root, "svg", () -> drawing.accept(canvas));
    return text.toString();
  }

  /** Unless told not to, ImageMagick outlines every shape in black. */
  private static SvgElement root(double width, double height) {
    return new SvgElement("svg")
        .with("viewBox", "0 0 " + Decimals.of(width) + " " + Decimals.of(height))
        .with("fill", "none")
        .with("stroke", "none")
        .with("stroke-linejoin", "round");
  }

  @Override
  public void fill(Shape shape, int colour) {
    add(SvgElement.of(shape).filled(colour).emptyTag());
  }

  @Override
  public void stroke(Shape shape, double width, Cap cap, int colour) {
    SvgElement line = SvgElement.of(shape).stroked(colour, width);
    add((cap == Cap.ROUND ? line.with("stroke-linecap", "round") : line).emptyTag());
  }

  @Override
  public void face(Shape polygon, int colour) {
    add(SvgElement.of(polygon).filled(colour).stroked(colour, SEAM_WIDTH).emptyTag());
  }

  @Override
  public void ball(Ellipse2D circle, int colour, double strength) {
    if (!hasGradient) {
      hasGradient = true;
      addGradient();
    }
    fill(circle, colour);
    // ImageMagick would paint the gradient black.
    String style = "fill:url(#ball);fill-opacity:" + Decimals.of(strength);
    add(SvgElement.of(circle).styled(style, "fill", "none").emptyTag());
  }

  private void addGradient() {
    SvgElement gradient =
        new SvgElement("radialGradient")
            .with("id", "ball")
            .with("cx", BallGradient.CENTRE_X)
            .with("cy", BallGradient.CENTRE_Y)
            .with("r", BallGradient.RADIUS)
            .with("fx", BallGradient.FOCUS_X)
            .with("fy", BallGradient.FOCUS_Y);
    add("<defs>" + gradient.startTag());
    addStop(0, "#fff", BallGradient.OPACITY);
    addStop(BallGradient.HIGHLIGHT_END, "#fff", 0);
    addStop(BallGradient.SHADOW_START, "#000", 0);
    addStop(1, "#000", BallGradient.OPACITY);
    add("</radialGradient></defs>\n");
  }

  private void addStop(double offset, String colour, double opacity) {
    add(
        new SvgElement("stop")
            .with("offset", offset)
            .with("stop-color", colour)
            .with("stop-opacity", opacity)
            .emptyTag());
  }

  @Override
  public void text(Mark.Text text) {
    add(afterHalo(text).withText(text.text()));
  }

  /** One element, so that a search finds the label across its lines. */
  @Override
  public void text(Mark.Wrapped label) {
    String whole = XmlText.escape(label.whole().replace('\n', ' '));
    add(afterHalo(label.lines().get(0)).with("aria-label", whole).startTag().strip());
    if (label.isCut()) {
      add(new SvgElement("title").withText(label.whole()).strip());
    }
    for (Mark.Text line : label.lines()) {
      add(
          new SvgElement("tspan")
              .with("x", line.x())
              .with("y", line.y())
              .withText(line.text())
              .strip());
    }
    add("</text>\n");
  }

  /**
   * Writes a text's halo and returns the element for the text. The halo is a stroked reference to
   * that element: not every renderer has paint-order, and a copy would be found and edited twice.
   */
  private SvgElement afterHalo(Mark.Text text) {
    SvgElement element = new SvgElement("text");
    if (text.halo() != NO_HALO) {
      String id = newId("label");
      element.with("id", id);
      add(
          new SvgElement("use")
              .with("xlink:href", "#" + id)
              .with("aria-hidden", "true")
              .stroked(text.halo(), text.haloWidth())
              .emptyTag());
    }
    return element
        .with("x", text.x())
        .with("y", text.y())
        .with("font-size", text.size())
        .with("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT))
        .filled(text.colour());
  }

  @Override
  public void transformed(AffineTransform transform, Runnable drawing) {
    within(
        new SvgElement("g").with("transform", "matrix(" + Decimals.of(transform) + ")"),
        "g",
        drawing);
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    String id = newId("clip");
    within(
        new SvgElement("clipPath").with("id", id),
        "clipPath",
        () -> add(SvgElement.of(area).emptyTag()));
    // ImageMagick 6 would keep what lies outside the clip; it skips a rule such as this.
    add(new SvgElement("style").withText("g.in-" + id + "{clip-path:url(#" + id + ")}"));
    within(new SvgElement("g").with("class", "in-" + id), "g", drawing);
  }

  private String newId(String kind) {
    ids++;
    return kind + ids;
  }

  private void within(SvgElement element, String name, Runnable content) {
    add(element.startTag());
    content.run();
    add("</" + name + ">\n");
  }

  private void add(String markup) {
    try {
      out.append(markup);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
