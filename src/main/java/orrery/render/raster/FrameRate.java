package orrery.render.raster;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.render.Camera;
import orrery.render.GraphScene;
import orrery.render.Lens;

/**
 * How fast the CPU renderer shows a moving scene in a view of 900 by 700 pixels.
 *
 * @param orbiting frames a second while the camera turns around one scene
 * @param scrubbing frames a second when each frame also flattens a new scene
 * @param edgeShare the least share of the edges that a frame drew; under 1 only for a tangle
 */
public record FrameRate(double orbiting, double scrubbing, double edgeShare) {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 700;
  private static final int FRAMES_A_TURN = 60;

  /** Draws three whole turns as the window does: one to warm up, and one for each figure. */
  public static FrameRate measure(Graph graph, Layout layout) {
    Rasteriser rasteriser = new Rasteriser();
    GraphScene still = GraphScene.of(graph, layout);
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    Supplier<GraphScene> fresh = () -> GraphScene.of(graph, layout);
    turn(rasteriser, fresh, shares);
    double orbiting = turn(rasteriser, () -> still, shares);
    double scrubbing = turn(rasteriser, fresh, shares);
    return new FrameRate(orbiting, scrubbing, shares.getMin());
  }

  private static double turn(
      Rasteriser rasteriser, Supplier<GraphScene> scenes, DoubleConsumer edgeShares) {
    int[] pixels = new int[WIDTH * HEIGHT];
    long start = System.nanoTime();
    for (int frame = 0; frame < FRAMES_A_TURN; frame++) {
      GraphScene scene = scenes.get();
      Camera camera =
          Camera.HOME
              .orbited(2 * Math.PI * frame / FRAMES_A_TURN, 0)
              .closelyFitted(scene.primitives().extent(), WIDTH, HEIGHT);
      Lens lens = new Lens(camera, WIDTH, HEIGHT);
      edgeShares.accept(rasteriser.draw(scene, lens, 1, Quality.DRAFT, pixels));
    }
    return FRAMES_A_TURN * 1e9 / (System.nanoTime() - start);
  }
}
