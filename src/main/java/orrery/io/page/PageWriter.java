package orrery.io.page;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import orrery.io.InputFiles;
import orrery.io.Version;
import orrery.io.XmlText;
import orrery.io.picture.BitmapPainter;
import orrery.io.picture.Sheet;
import orrery.render.style.Palette;

/** Writes runs as one HTML file that needs no server and makes no request. */
public final class PageWriter {
  private static final Pattern FIELD = Pattern.compile("\\{\\{(\\w+)}}");
  private static final String FIXED_COMPARISON =
      " Colours and attributes that compare the runs keep to the alignment that was exported.";
  private static final float STILL_QUALITY = 0.85f;

  private PageWriter() {}

  /** Leaves the stream open. The listener is told the fraction done, and may throw to cancel. */
  public static void write(
      Playback playback,
      PageScoring scoring,
      PageView view,
      DoubleConsumer progress,
      OutputStream out)
      throws IOException {
    PageFrame opening = playback.frameAt().apply(playback.opening());
    PageFrame last =
        playback.opening() == playback.length()
            ? opening
            : playback.frameAt().apply(playback.length());
    progress.accept(0);
    String facts = PageFacts.html(playback.runs(), scoring, last);
    PageData data = PageData.of(playback, opening, last, view, progress);
    String script = PageScript.text();
    int background = opening.overlay().background();
    Base64.Encoder base64 = Base64.getEncoder();
    Map<String, String> fields =
        Map.ofEntries(
            Map.entry("title", XmlText.escape(view.title())),
            Map.entry("style", InputFiles.bundledText(PageWriter.class, "page.css")),
            Map.entry(
                "colours",
                "--page:%s;--ink:%s;color-scheme:%s"
                    .formatted(
                        Palette.hex(background),
                        Palette.hex(Palette.foreground(background)),
                        Palette.isDark(background) ? "dark" : "light")),
            Map.entry("still", base64.encodeToString(jpeg(view.still()))),
            Map.entry("facts", facts),
            Map.entry(
                "thinning",
                thinning(playback, data.frameCount())
                    + (playback.runs().size() > 1 ? FIXED_COMPARISON : "")),
            Map.entry("version", XmlText.escape(Version.current())),
            Map.entry("data", base64.encodeToString(data.compressed())),
            Map.entry("script", script),
            Map.entry("hash", base64.encodeToString(sha256(script))));

    // One pass, so that a field's name in the user's text stays text.
    Writer page = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    String template = InputFiles.bundledText(PageWriter.class, "page.html");
    Matcher field = FIELD.matcher(template);
    int written = 0;
    while (field.find()) {
      page.append(template, written, field.start())
          .write(Objects.requireNonNull(fields.get(field.group(1))));
      written = field.end();
    }
    page.append(template, written, template.length()).flush();
  }

  private static String thinning(Playback playback, int frames) {
    if (playback.length() == 0) {
      return "Coordinates are rounded to about seven digits.";
    }
    String kept =
        frames > playback.length()
            ? "This page holds every iteration."
            : String.format(
                Locale.ROOT,
                "To stay small, this page holds %,d of the timeline's %,d frames, the last among them.",
                frames,
                playback.length() + 1);
    return kept
        + " Coordinates are rounded to a thousandth of the layout's radius, and in the last frame to about seven digits."
        + " The metrics were measured before rounding.";
  }

  /** As PNG, the picture of a network would take as much room as all its frames. */
  private static byte[] jpeg(Sheet still) throws IOException {
    BufferedImage opaque =
        new BufferedImage(still.width(), still.height(), BufferedImage.TYPE_INT_RGB);
    opaque.setRGB(
        0, 0, still.width(), still.height(), BitmapPainter.pixels(still), 0, still.width());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(STILL_QUALITY);
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(jpeg)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(opaque, null, null), settings);
    } finally {
      writer.dispose();
    }
    return jpeg.toByteArray();
  }

  private static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
