package orrery.render.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import orrery.render.camera.NodeDiscs;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.shape.Plane;
import orrery.render.shape.Spheres;

/**
 * A multi-threaded z-buffer rasteriser. The picture is split into horizontal bands, shapes are
 * binned by the bands that they touch, and each band is drawn by one thread, so the result does not
 * depend on the number of threads. An instance reuses its buffers, and draws one frame at a time.
 */
public final class Rasteriser {
  private final List<BandBins> spareBins = new ArrayList<>();
  private final Queue<Band> spareBands = new ConcurrentLinkedQueue<>();
  private float[] spareScreenPoints = new float[0];

  private record Batch(Painter painter, int firstShape, BandBins bins) {}

  /**
   * Fills the pixels, row by row from the top, with opaque ARGB colours. An interrupt leaves some
   * of them as they were.
   *
   * @param projection its size must be whole pixels
   * @param pixelSize picture pixels per logical screen pixel, which sets the minimum line width
   * @return the fraction of the edges drawn: 1 unless the quality's edge budget was exceeded
   */
  public synchronized double draw(
      GraphScene scene,
      ScreenProjection projection,
      double pixelSize,
      Quality quality,
      int[] pixels) {
    int width = (int) projection.width();
    PixelRows all =
        new PixelRows(pixels, 0, width, 0, (int) projection.height(), scene.background());
    return draw(scene, projection, pixelSize, quality, all);
  }

  /** Likewise for some of the rows, which are exactly those of the whole picture. */
  public synchronized double draw(
      GraphScene scene,
      ScreenProjection projection,
      double pixelSize,
      Quality quality,
      PixelRows rows) {
    int samples = quality.samples();
    int width = (int) projection.width();
    ScreenProjection supersampled = projection.enlarged(samples);
    ProjectedScene view =
        new ProjectedScene(
            scene, supersampled, pixelSize * samples, rows.backdrop(), spareScreenPoints);
    spareScreenPoints = view.screenPoints;
    int firstTop = rows.first() * samples / Band.HEIGHT * Band.HEIGHT;
    int bands = (rows.end() * samples - firstTop + Band.HEIGHT - 1) / Band.HEIGHT;
    SegmentPainter edges = SegmentPainter.ofEdges(view, quality.edgeBudget());
    List<Batch> batches = new ArrayList<>();
    addBatches(new FacePainter(view), batches);
    int faceBatches = batches.size();
    addBatches(new SolidPainter(view), batches);
    NodeDiscs discs = NodeDiscs.of(scene, supersampled, view.pixelSize);
    if (!scene.hasNodesInFront()
        || scene.layers().stream().anyMatch(it -> it.emphasis().dimsAny())) {
      addBatches(new SpherePainter(view, view.shapes.nodes(), discs, Plane.BACK), batches);
    }
    addBatches(new SpherePainter(view, view.shapes.joints(), NodeDiscs.PLAIN, Plane.BACK), batches);
    addBatches(edges, batches);
    int solidBatches = batches.size();
    addBatches(SegmentPainter.ofLines(view), batches);
    List<Integer> planeEnds = new ArrayList<>(List.of(batches.size()));
    for (Plane plane : scene.planes().subList(1, scene.planes().size())) {
      Spheres nodes = plane == Plane.HUBS ? view.shapes.nodes().hubs() : view.shapes.nodes();
      addBatches(new SpherePainter(view, nodes, discs, plane), batches);
      planeEnds.add(batches.size());
    }
    batches.parallelStream()
        .forEach(batch -> batch.bins.fill(batch.painter, batch.firstShape, view, firstTop, bands));

    spareBands.removeIf(band -> band.width != width * samples);
    AtomicInteger nextTop = new AtomicInteger(firstTop);
    Thread caller = Thread.currentThread();
    Runnable worker =
        () -> {
          Band band =
              Objects.requireNonNullElseGet(spareBands.poll(), () -> new Band(width * samples));
          int top;
          while ((top = nextTop.getAndAdd(Band.HEIGHT)) < rows.end() * samples
              && !caller.isInterrupted()) {
            band.clear(top, rows.backdrop());
            // Faces are opaque, so they go first, front to back. Lines go last, or dense edges
            // would hide them.
            paint(band, batches.subList(0, faceBatches), true);
            paint(band, batches.subList(faceBatches, solidBatches), false);
            paint(band, batches.subList(solidBatches, planeEnds.get(0)), false);
            for (int plane = 1; plane < planeEnds.size(); plane++) {
              band.clearDepths();
              paint(band, batches.subList(planeEnds.get(plane - 1), planeEnds.get(plane)), false);
            }
            band.resolve(samples, rows);
          }
          spareBands.add(band);
        };
    IntStream.range(0, threads(bands)).parallel().forEach(core -> worker.run());
    return edges.drawnFraction();
  }

  /** The most memory that the threads' own buffers take while so many rows are drawn. */
  public static long bufferBytes(int width, int rows, Quality quality) {
    long band = (long) (Integer.BYTES + Float.BYTES) * width * quality.samples() * Band.HEIGHT;
    return band * threads(rows * quality.samples() / Band.HEIGHT + 1);
  }

  private static int threads(int bands) {
    return Math.min(bands, Runtime.getRuntime().availableProcessors());
  }

  /** Draws the batches together, slice by slice. */
  private static void paint(Band band, List<Batch> batches, boolean nearFirst) {
    for (int step = 0; step < BandBins.SLICES; step++) {
      for (Batch batch : batches) {
        batch.bins.paint(batch.painter, band, nearFirst ? BandBins.SLICES - 1 - step : step);
      }
    }
  }

  private void addBatches(Painter painter, List<Batch> batches) {
    for (int first = 0; first < painter.count(); first += BandBins.CAPACITY) {
      if (spareBins.size() == batches.size()) {
        spareBins.add(new BandBins());
      }
      batches.add(new Batch(painter, first, spareBins.get(batches.size())));
    }
  }
}
