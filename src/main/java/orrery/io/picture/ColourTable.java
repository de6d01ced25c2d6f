package orrery.io.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orrery.render.style.Palette;

/**
 * The palette of a GIF: 255 colours and a transparent index. It is a variant of median cut
 * (Heckbert, "Color Image Quantization for Frame Buffer Display", 1982) that splits the cluster
 * with the largest squared error along one channel, at its mean. One palette for all frames keeps
 * static parts from flickering, and the background colour stays exact.
 */
final class ColourTable {
  /** The index for pixels that stay as they were in the frame before. */
  static final byte UNCHANGED = (byte) 255;

  private static final int BITS = 6;

  private final int[] colours = new int[256];
  private final short[] nearest = new short[1 << (3 * BITS)];
  private final int size;

  private record WeightedColour(int colour, double weight) {
    int channel(int shift) {
      return colour >> shift & 0xFF;
    }
  }

  private record Cluster(List<WeightedColour> entries, int mean, int widestShift, double error) {
    static Cluster of(List<WeightedColour> entries) {
      double weight = entries.stream().mapToDouble(WeightedColour::weight).sum();
      int mean = 0;
      int widestShift = 0;
      double largest = 0;
      for (int shift = 0; shift <= 16; shift += 8) {
        double sum = 0;
        double squares = 0;
        for (WeightedColour entry : entries) {
          sum += entry.weight * entry.channel(shift);
          squares += entry.weight * entry.channel(shift) * entry.channel(shift);
        }
        mean |= (int) Math.round(sum / weight) << shift;
        if (squares - sum * sum / weight > largest) {
          largest = squares - sum * sum / weight;
          widestShift = shift;
        }
      }
      return new Cluster(entries, mean, widestShift, entries.size() > 1 ? largest : 0);
    }

    Stream<Cluster> split() {
      int middle = mean >> widestShift & 0xFF;
      int highest = entries.stream().mapToInt(entry -> entry.channel(widestShift)).max().orElse(0);
      int cut = Math.min(middle, highest - 1);
      return entries.stream()
          .collect(Collectors.partitioningBy(entry -> entry.channel(widestShift) <= cut))
          .values()
          .stream()
          .filter(half -> !half.isEmpty())
          .map(Cluster::of);
    }
  }

  /** How often each colour occurs in some frames. */
  static final class Histogram {
    private final long[] counts = new long[1 << (3 * BITS)];
    private final int[] representatives = new int[counts.length];

    void add(int[] pixels, int count) {
      for (int at = 0; at < count; at++) {
        counts[cell(pixels[at])]++;
        representatives[cell(pixels[at])] = pixels[at];
      }
    }
  }

  ColourTable(int background, Histogram frames) {
    long[] counts = frames.counts;
    int[] representatives = frames.representatives;
    // Weighting by the square root lets small details, such as labels, compete with large areas.
    List<WeightedColour> entries =
        IntStream.range(0, counts.length)
            .filter(cell -> counts[cell] > 0)
            .mapToObj(
                cell -> new WeightedColour(representatives[cell], Math.sqrt((double) counts[cell])))
            .toList();
    PriorityQueue<Cluster> clusters =
        new PriorityQueue<>(Comparator.comparingDouble(Cluster::error).reversed());
    clusters.add(Cluster.of(entries));
    for (int splits = 0; splits < colours.length - 3 && clusters.element().error > 0; splits++) {
      clusters.remove().split().forEach(clusters::add);
    }
    colours[0] = background;
    size = clusters.size() + 1;
    for (int index = 1; index < size; index++) {
      colours[index] = clusters.remove().mean;
    }
    Arrays.fill(nearest, (short) -1);
    nearest[cell(background)] = 0;
  }

  /** Stores the index of the nearest colour for each of the first pixels, from an offset on. */
  void index(int[] pixels, int count, byte[] indices, int offset) {
    for (int at = 0; at < count; at++) {
      int cell = cell(pixels[at]);
      if (nearest[cell] < 0) {
        nearest[cell] = search(pixels[at]);
      }
      indices[offset + at] = (byte) nearest[cell];
    }
  }

  BufferedImage image(byte[] indices, int width, int height) {
    IndexColorModel model =
        new IndexColorModel(
            8, colours.length, colours, 0, false, UNCHANGED & 0xFF, DataBufferByte.TYPE_BYTE);
    WritableRaster raster =
        Raster.createInterleavedRaster(
            new DataBufferByte(indices, indices.length),
            width,
            height,
            width,
            1,
            new int[] {0},
            null);
    return new BufferedImage(model, raster, false, null);
  }

  private short search(int pixel) {
    short best = 0;
    int minDistance = Integer.MAX_VALUE;
    for (short index = 0; index < size; index++) {
      int red = Palette.red(pixel) - Palette.red(colours[index]);
      int green = Palette.green(pixel) - Palette.green(colours[index]);
      int blue = Palette.blue(pixel) - Palette.blue(colours[index]);
      int distance = 3 * red * red + 4 * green * green + 2 * blue * blue;
      if (distance < minDistance) {
        minDistance = distance;
        best = index;
      }
    }
    return best;
  }

  private static int cell(int pixel) {
    int drop = 8 - BITS;
    return Palette.red(pixel) >> drop << (2 * BITS)
        | Palette.green(pixel) >> drop << BITS
        | Palette.blue(pixel) >> drop;
  }
}
