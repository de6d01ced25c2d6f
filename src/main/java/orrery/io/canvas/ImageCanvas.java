package orrery.io.canvas;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import orrery.render.annotation.Mark;

/** Draws on an image, anti-aliased. */
public final class ImageCanvas implements Canvas {
  static {
    // Otherwise the first drawing call would connect to a display, which may be named but not
    // there.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final Graphics2D graphics;
  private final Typeface typeface;

  private final int clearHalo;

  private ImageCanvas(Graphics2D graphics, Typeface typeface, int clearHalo) {
    this.clearHalo = clearHalo;
    this.graphics = graphics;
    this.typeface = typeface;
  }

  public static void draw(BufferedImage image, Typeface typeface, Consumer<Canvas> drawing) {
    draw(image, typeface, new Rectangle(image.getWidth(), image.getHeight()), NO_HALO, drawing);
  }

  /**
   * Draws a picture that has this place in the image, and nothing outside it.
   *
   * @param clearHalo halos of this colour make the image transparent instead
   */
  public static void draw(
      BufferedImage image,
      Typeface typeface,
      Rectangle place,
      int clearHalo,
      Consumer<Canvas> drawing) {
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.clip(place);
      graphics.translate(place.x, place.y);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      drawing.accept(new ImageCanvas(graphics, typeface, clearHalo));
    } finally {
      graphics.dispose();
    }
  }

  @Override
  public void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour, true));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, double width, Cap cap, int colour) {
    int ends = cap == Cap.ROUND ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT;
    graphics.setColor(new Color(colour, true));
    graphics.setStroke(new BasicStroke((float) width, ends, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  @Override
  public void text(Mark.Text text) {
    if (text.text().isBlank()) {
      return;
    }
    Shape outline = typeface.outline(text.text().strip());
    double width = outline.getBounds2D().getMaxX() * text.size();
    double left = text.x() - text.anchor().fraction() * width;
    Shape placed =
        new AffineTransform(text.size(), 0, 0, text.size(), left, Math.rint(text.y()))
            .createTransformedShape(outline);
    if (text.halo() != NO_HALO) {
      graphics.setComposite(
          text.halo() == clearHalo ? AlphaComposite.DstOut : AlphaComposite.SrcOver);
      stroke(placed, text.haloWidth(), Cap.ROUND, text.halo());
      graphics.setComposite(AlphaComposite.SrcOver);
    }
    fill(placed, text.colour());
  }

  @Override
  public void transformed(AffineTransform transform, Runnable drawing) {
    AffineTransform before = graphics.getTransform();
    graphics.transform(transform);
    drawing.run();
    graphics.setTransform(before);
  }
}
