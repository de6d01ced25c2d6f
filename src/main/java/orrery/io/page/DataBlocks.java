package orrery.io.page;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.zip.DeflaterOutputStream;

/**
 * A page's data as one zlib stream, which data.js reads: blocks of numbers and of JSON, then an
 * index in JSON, then the index's length as four bytes. A block that repeats is stored once, so a
 * frame costs only what changes in it.
 */
final class DataBlocks {
  /** Data that compress better than this still count, as the browser must hold them in memory. */
  private static final int MAX_COMPRESSION = 12;

  private static final Gson GSON = new Gson();

  /**
   * A run of bytes in the stream.
   *
   * @param delta whether its numbers are differences, in zigzag code
   */
  record Block(int at, int length, boolean delta) {}

  private record Content(ByteBuffer bytes, boolean delta) {}

  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final DeflaterOutputStream stream = new DeflaterOutputStream(compressed, true);
  private final Map<Content, Block> stored = new HashMap<>();
  private int length;

  Block numbers(int count, IntUnaryOperator numberAt) {
    return store(bytePlanes(count, numberAt), false);
  }

  /** For numbers that tend to lie near the one before, such as indices and coordinates. */
  Block differences(int count, IntUnaryOperator numberAt) {
    return store(
        bytePlanes(
            count,
            at -> {
              int difference =
                  numberAt.applyAsInt(at) - (at == 0 ? 0 : numberAt.applyAsInt(at - 1));
              return (difference << 1) ^ (difference >> 31);
            }),
        true);
  }

  Block json(Object value) {
    return store(GSON.toJson(value).getBytes(StandardCharsets.UTF_8), false);
  }

  /** The compressed size so far, in bytes. */
  long cost() {
    return Math.max(compressed.size(), length / MAX_COMPRESSION);
  }

  /** Ends the stream with its index. */
  byte[] finish(Object index) throws IOException {
    byte[] json = GSON.toJson(index).getBytes(StandardCharsets.UTF_8);
    try (stream) {
      stream.write(json);
      stream.write(ByteBuffer.allocate(Integer.BYTES).putInt(json.length).array());
    }
    return compressed.toByteArray();
  }

  /** All lowest bytes, then all second bytes and so on: the high ones are alike, and compress. */
  private static byte[] bytePlanes(int count, IntUnaryOperator numberAt) {
    byte[] planes = new byte[Integer.BYTES * count];
    for (int at = 0; at < count; at++) {
      int number = numberAt.applyAsInt(at);
      for (int plane = 0; plane < Integer.BYTES; plane++) {
        planes[plane * count + at] = (byte) (number >> (Byte.SIZE * plane));
      }
    }
    return planes;
  }

  private Block store(byte[] bytes, boolean delta) {
    return stored.computeIfAbsent(
        new Content(ByteBuffer.wrap(bytes), delta),
        absent -> {
          try {
            stream.write(bytes);
            stream.flush();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          length += bytes.length;
          return new Block(length - bytes.length, bytes.length, delta);
        });
  }
}
