package orrery.io.picture;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes a sheet as PNG. Rows are compressed as they are drawn, since ImageIO's writer wants an
 * image that it can ask for, and the largest would take 4 GB.
 */
public final class PngWriter {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte RGB = 2;
  private static final byte RGBA = 6;
  private static final int CHUNK_BYTES = 1 << 16;

  private final DataOutputStream out;
  private final Deflater deflater = new Deflater(4);
  private final byte[] compressed = new byte[CHUNK_BYTES];
  private int compressedCount;

  private PngWriter(OutputStream out) {
    this.out = new DataOutputStream(out);
  }

  /**
   * Leaves the stream open. {@code progress} is told the fraction written, and may throw to cancel.
   */
  public static void write(Sheet sheet, OutputStream out, DoubleConsumer progress)
      throws IOException {
    PngWriter writer = new PngWriter(out);
    try {
      writer.write(sheet, progress);
    } finally {
      writer.deflater.end();
    }
  }

  public static byte[] bytes(Picture picture) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      write(Sheet.of(picture), png, done -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  private void write(Sheet sheet, DoubleConsumer progress) throws IOException {
    out.write(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(sheet.width()).putInt(sheet.height());
    header.put((byte) 8).put(sheet.transparent() ? RGBA : RGB);
    chunk("IHDR", header.array(), header.capacity());
    // A row starts with its filter, which is 0 for none: line drawings compress best so.
    byte[] line = new byte[1 + sheet.width() * (sheet.transparent() ? 4 : 3)];
    new BitmapPainter()
        .draw(
            sheet,
            (pixels, top, rows) -> {
              for (int row = 0; row < rows; row++) {
                pack(pixels, row * sheet.width(), sheet.transparent(), line);
                deflater.setInput(line);
                while (!deflater.needsInput()) {
                  deflate();
                }
                progress.accept((top + row + 1.0) / sheet.height());
              }
            });
    deflater.finish();
    while (!deflater.finished()) {
      deflate();
    }
    chunk("IDAT", compressed, compressedCount);
    chunk("IEND", compressed, 0);
    out.flush();
  }

  private static void pack(int[] pixels, int first, boolean withAlpha, byte[] line) {
    for (int at = 1, from = first; at < line.length; from++) {
      line[at++] = (byte) (pixels[from] >> 16);
      line[at++] = (byte) (pixels[from] >> 8);
      line[at++] = (byte) pixels[from];
      if (withAlpha) {
        line[at++] = (byte) (pixels[from] >> 24);
      }
    }
  }

  private void deflate() throws IOException {
    if (compressedCount == CHUNK_BYTES) {
      chunk("IDAT", compressed, compressedCount);
      compressedCount = 0;
    }
    compressedCount += deflater.deflate(compressed, compressedCount, CHUNK_BYTES - compressedCount);
  }

  private void chunk(String type, byte[] data, int length) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data, 0, length);
    out.writeInt(length);
    out.write(name);
    out.write(data, 0, length);
    out.writeInt((int) checksum.getValue());
  }
}
