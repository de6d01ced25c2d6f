package orrery.io.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShading;
import orrery.render.annotation.Mark;
import orrery.render.style.Palette;

/** Draws as the operators of a PDF page. */
final class PdfCanvas implements VectorCanvas {
  /** Every disc is this path under a transform, which compresses far better than its own curves. */
  private static final String UNIT_DISC = PdfPaths.of(new Ellipse2D.Double(0, 0, 1, 1), 4);

  /** With these, the stops of the {@link BallGradient} fall on samples. */
  private static final int GRADIENT_STEPS = 20;

  private final Writer out;
  private final PdfObjects objects;
  private final PdfTypesetter typesetter;

  /** The operands that each operator of the graphics state was last given. */
  private final Map<String, String> state = new HashMap<>();

  PdfCanvas(Writer out, PdfObjects objects, PdfTypesetter typesetter) {
    this.out = out;
    this.objects = objects;
    this.typesetter = typesetter;
    set("j", "1");
  }

  @Override
  public void fill(Shape shape, int colour) {
    setColour("rg", colour);
    add(shape instanceof Ellipse2D disc ? disc(disc, "f") : PdfPaths.of(shape, 2) + "f");
  }

  @Override
  public void stroke(Shape shape, double width, Cap cap, int colour) {
    setStroke(width, cap, colour);
    add(PdfPaths.of(shape, 2) + "S");
  }

  @Override
  public void face(Shape polygon, int colour) {
    setColour("rg", colour);
    setStroke(SEAM_WIDTH, Cap.BUTT, colour);
    add(PdfPaths.of(polygon, 2) + "B");
  }

  /** An opaque shading for each colour: one shared soft mask would be slow to show and to print. */
  @Override
  public void ball(Ellipse2D circle, int colour, double strength) {
    long percent = Math.round(20 * strength) * 5;
    String name = "B" + Integer.toHexString(colour) + "-" + percent;
    setOpacity(0xFF);
    add(
        disc(
            circle,
            "W n "
                + objects.resource(COSName.SHADING, name, () -> shading(colour, percent / 100.0))
                + " sh"));
  }

  private COSDictionary shading(int colour, double strength) {
    ByteBuffer samples = ByteBuffer.allocate(3 * (GRADIENT_STEPS + 1));
    for (int step = 0; step <= GRADIENT_STEPS; step++) {
      int shade = BallGradient.over(colour, strength, (double) step / GRADIENT_STEPS);
      samples
          .put((byte) Palette.red(shade))
          .put((byte) Palette.green(shade))
          .put((byte) Palette.blue(shade));
    }
    COSStream function = objects.stream(samples.array(), null);
    function.setInt(COSName.FUNCTION_TYPE, 0);
    function.setItem(COSName.DOMAIN, PdfObjects.numbers(0, 1));
    function.setItem(COSName.RANGE, PdfObjects.numbers(0, 1, 0, 1, 0, 1));
    function.setItem(COSName.SIZE, PdfObjects.numbers(GRADIENT_STEPS + 1));
    function.setInt(COSName.BITS_PER_SAMPLE, Byte.SIZE);
    COSDictionary shading = new COSDictionary();
    shading.setInt(COSName.SHADING_TYPE, PDShading.SHADING_TYPE3);
    shading.setItem(COSName.COLORSPACE, COSName.DEVICERGB);
    shading.setItem(
        COSName.COORDS,
        PdfObjects.numbers(
            BallGradient.FOCUS_X,
            BallGradient.FOCUS_Y,
            0,
            BallGradient.CENTRE_X,
            BallGradient.CENTRE_Y,
            BallGradient.RADIUS));
    shading.setItem(COSName.EXTEND, new COSArray(List.of(COSBoolean.TRUE, COSBoolean.TRUE)));
    shading.setItem(COSName.FUNCTION, function);
    return shading;
  }

  private static String disc(Ellipse2D disc, String painting) {
    return String.join(
        " ",
        "q",
        Decimals.of(Math.max(0.01, disc.getWidth())),
        "0 0",
        Decimals.of(Math.max(0.01, disc.getHeight())),
        Decimals.of(disc.getX()),
        Decimals.of(disc.getY()),
        "cm",
        UNIT_DISC + painting,
        "Q");
  }

  @Override
  public void text(Mark.Text text) {
    List<PdfGlyph> glyphs;
    try {
      glyphs = typesetter.glyphs(text.text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (glyphs.isEmpty()) {
      return;
    }
    double unit = text.size() / PdfGlyph.UNITS;
    double left =
        text.x()
            - text.anchor().fraction()
                * unit
                * glyphs.stream().mapToDouble(PdfGlyph::advance).sum();
    if (text.halo() != NO_HALO) {
      transformed(
          new AffineTransform(unit, 0, 0, -unit, left, text.y()),
          () -> addHalo(glyphs, text.haloWidth() / unit, text.halo()));
    }
    setColour("rg", text.colour());
    StringBuilder operators =
        new StringBuilder("BT 1 0 0 -1 " + Decimals.of(left) + " " + Decimals.of(text.y()) + " Tm");
    String font = "";
    for (PdfGlyph glyph : glyphs) {
      if (!glyph.font().equals(font)) {
        operators
            .append(font.isEmpty() ? " " : "> Tj ")
            .append(glyph.font())
            .append(' ')
            .append(Decimals.of(text.size()))
            .append(" Tf <");
        font = glyph.font();
      }
      operators.append(glyph.code());
    }
    add(operators + "> Tj ET");
  }

  /** Strokes paths, since stroked text would be found and copied a second time. */
  private void addHalo(List<PdfGlyph> glyphs, double width, int colour) {
    setStroke(width, Cap.ROUND, colour);
    for (PdfGlyph glyph : glyphs) {
      add(
          (glyph.outline().isEmpty() ? "" : glyph.outline() + "S ")
              + "1 0 0 1 "
              + Decimals.of(glyph.advance())
              + " 0 cm");
    }
  }

  @Override
  public void transformed(AffineTransform transform, Runnable drawing) {
    within(Decimals.of(transform) + " cm", drawing);
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    within(PdfPaths.of(area, 2) + "W n", drawing);
  }

  private void within(String operators, Runnable drawing) {
    Map<String, String> saved = Map.copyOf(state);
    add("q " + operators);
    drawing.run();
    add("Q");
    state.clear();
    state.putAll(saved);
  }

  private void setStroke(double width, Cap cap, int colour) {
    setColour("RG", colour);
    set("w", Decimals.of(width));
    set("J", cap == Cap.ROUND ? "1" : "0");
  }

  private void setColour(String operator, int colour) {
    set(
        operator,
        String.join(
            " ",
            Decimals.of(Palette.red(colour) / 255.0, 3),
            Decimals.of(Palette.green(colour) / 255.0, 3),
            Decimals.of(Palette.blue(colour) / 255.0, 3)));
    setOpacity(colour >>> 24);
  }

  private void setOpacity(int alpha) {
    set(
        "gs",
        objects.resource(
            COSName.EXT_G_STATE,
            "A" + alpha,
            () -> {
              COSDictionary opacity = new COSDictionary();
              opacity.setFloat(COSName.CA, alpha / 255f);
              opacity.setFloat(COSName.CA_NS, alpha / 255f);
              return opacity;
            }));
  }

  private void set(String operator, String operands) {
    if (!operands.equals(state.put(operator, operands))) {
      add(operands + " " + operator);
    }
  }

  private void add(String operators) {
    try {
      out.append(operators).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
