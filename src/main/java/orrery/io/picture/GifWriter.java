package orrery.io.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import orrery.graph.InputException;

/** Writes an animated GIF that loops, with a pause on its last frame. */
public final class GifWriter {
  private static final String METADATA = "javax_imageio_gif_image_1.0";
  private static final int SAMPLED_FRAMES = 4;
  private static final int LAST_FRAME_HUNDREDTHS = 150;

  /** Browsers slow down an animation whose frames are shorter than this. */
  private static final int MIN_FRAME_HUNDREDTHS = 2;

  private GifWriter() {}

  /**
   * The memory that frames of this size take: two of them, and one compressed at 12 bits a pixel at
   * worst.
   */
  public static long bytesNeeded(int width, int height) {
    return BitmapPainter.bytesNeeded(width, height) + 7L * width * height / 2;
  }

  /**
   * Draws and writes one frame at a time, and leaves the stream open.
   *
   * @param frames opaque sheets of one size; a few are asked for twice, first to choose the colours
   * @param progress is told the fraction written, and may throw to cancel
   */
  public static void write(
      int frameCount,
      double framesPerSecond,
      IntFunction<Sheet> frames,
      OutputStream out,
      DoubleConsumer progress)
      throws IOException {
    if (frameCount < 1 || !(framesPerSecond > 0)) {
      throw new InputException("a film needs at least one frame, and a frame rate above 0");
    }
    Sheet first = frames.apply(0);
    int width = first.width();
    int[] sampled =
        IntStream.range(0, SAMPLED_FRAMES)
            .map(sample -> (int) ((frameCount - 1L) * sample / (SAMPLED_FRAMES - 1)))
            .distinct()
            .toArray();
    double allRows = (double) (sampled.length + frameCount) * first.height();
    AtomicLong rowsDrawn = new AtomicLong();
    BitmapPainter bitmap = new BitmapPainter();
    ColourTable.Histogram histogram = new ColourTable.Histogram();
    for (int frame : sampled) {
      bitmap.draw(
          frames.apply(frame),
          (pixels, top, rows) -> {
            progress.accept(rowsDrawn.addAndGet(rows) / allRows);
            histogram.add(pixels, rows * width);
          });
    }
    ColourTable table = new ColourTable(first.background(), histogram);
    int delay =
        (int) Math.max(MIN_FRAME_HUNDREDTHS, Math.min(60_000, Math.round(100 / framesPerSecond)));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      byte[] before = new byte[width * first.height()];
      byte[] spare = new byte[before.length];
      for (int frame = 0; frame < frameCount; frame++) {
        byte[] now = spare;
        bitmap.draw(
            frames.apply(frame),
            (pixels, top, rows) -> {
              progress.accept(rowsDrawn.addAndGet(rows) / allRows);
              table.index(pixels, rows * width, now, top * width);
            });
        BufferedImage image =
            table.image(frame == 0 ? now : changes(before, now), width, first.height());
        int shown = frame == frameCount - 1 ? Math.max(delay, LAST_FRAME_HUNDREDTHS) : delay;
        append(writer, image, frame == 0, shown);
        stream.flush();
        spare = before;
        before = now;
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  /**
   * Makes unchanged pixels transparent if enough of the drawing is unchanged, which compresses
   * better. It overwrites {@code before}.
   */
  private static byte[] changes(byte[] before, byte[] now) {

    int unchanged = 0;
    int changed = 0;
    for (int at = 0; at < before.length; at++) {
      if (before[at] == now[at]) {
        before[at] = ColourTable.UNCHANGED;
        unchanged += now[at] == 0 ? 0 : 1;
      } else {
        before[at] = now[at];
        changed++;
      }
    }
    return unchanged > changed / 2 ? before : now;
  }

  private static void append(ImageWriter writer, BufferedImage image, boolean first, int hundredths)
      throws IOException {
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), plain);
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", first ? "FALSE" : "TRUE");
    control.setAttribute("transparentColorIndex", String.valueOf(ColourTable.UNCHANGED & 0xFF));
    control.setAttribute("delayTime", String.valueOf(hundredths));
    if (first) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
    }
    metadata.mergeTree(METADATA, root);
    writer.writeToSequence(new IIOImage(image, null, metadata), plain);
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }
}
