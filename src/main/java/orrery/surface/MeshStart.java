package orrery.surface;

import java.util.List;
import java.util.random.RandomGenerator;
import orrery.graph.Layout;

/**
 * An unrefined mesh with the shape from which its layouts start. The shape is worked out once, at a
 * middling refinement, and serves every other: a coarser mesh has the first of its vertices, and a
 * finer one adds midpoints.
 */
final class MeshStart {
  /** As the sphere force expects of a radius that suits the graph. */
  private static final double AREA_A_VERTEX = 2.5;

  /** The middling refinement has at least so many triangles for each tube. */
  private static final int TRIANGLES_A_TUBE = 300;

  private static final int MOST_TRIANGLES = 40_000;

  /** All tries together inflate about this many triangles. */
  private static final int BUDGET = 130_000;

  private static final int ARRANGEMENTS = 6;

  private final Mesh base;
  private final Spine spine;
  private final Layout places;
  private final Layout inflated;

  private MeshStart(Mesh base, Spine spine, RandomGenerator random) {
    this.base = base;
    this.spine = spine;
    places = spine.arrange(random.nextLong());
    inflated = Inflation.of(spine.mesh(), spine.anchors(places), spine.onTubes(), random);
  }

  /**
   * Tries meshes, the likeliest first, with their tubes in several arrangements, and takes the one
   * that passes through itself least. With under two handles there is nothing to arrange.
   */
  static MeshStart best(List<Mesh> bases, RandomGenerator random) {
    Spine spine = spineOf(bases.get(0));
    MeshStart best = new MeshStart(bases.get(0), spine, random);
    MeshSize size = MeshSize.of(spine.mesh());
    long tries = Math.min(BUDGET / size.triangles(), (long) ARRANGEMENTS * bases.size());
    if (size.genus() < 2 || tries < ARRANGEMENTS) {
      return best;
    }
    int fewest = best.piercings();
    for (int tried = 1; tried < tries && fewest > 0; tried++) {
      Mesh base = bases.get(tried / ARRANGEMENTS);
      spine = tried % ARRANGEMENTS == 0 ? spineOf(base) : spine;
      MeshStart start = new MeshStart(base, spine, random);
      int piercings = start.piercings();
      if (piercings < fewest) {
        best = start;
        fewest = piercings;
      }
    }
    return best;
  }

  Mesh base() {
    return base;
  }

  Layout layout(int refinements) {
    Layout layout = new Layout((int) MeshSize.of(base).refined(refinements).vertices());
    double[][] axes = {inflated.x(), inflated.y(), inflated.z()};
    for (Mesh mesh = spine.mesh(); axes[0].length < layout.nodeCount(); ) {
      mesh = mesh.vertexCount() < axes[0].length ? mesh.refined(1) : mesh;
      for (int axis = 0; axis < axes.length; axis++) {
        axes[axis] = mesh.withMidpoints(axes[axis]);
      }
    }
    double radius = radius(refinements);
    for (int at = 0; at < layout.nodeCount(); at++) {
      layout.set(at, radius * axes[0][at], radius * axes[1][at], radius * axes[2][at]);
    }
    return layout;
  }

  Tubes tubes(int refinements) {
    double radius = radius(refinements);
    return new Tubes(spine.balls(places).stream().map(ball -> ball.times(radius)).toList(), radius);
  }

  private double radius(int refinements) {
    return Math.sqrt(
        AREA_A_VERTEX * MeshSize.of(base).refined(refinements).vertices() / spine.area());
  }

  private int piercings() {
    return Piercings.count(spine.mesh().corners(), inflated);
  }

  private static Spine spineOf(Mesh base) {
    MeshSize size = MeshSize.of(base);
    int times = 0;
    while (size.refined(times).triangles() < TRIANGLES_A_TUBE * (size.genus() + 1)
        && size.refined(times + 1).triangles() <= MOST_TRIANGLES) {
      times++;
    }
    return new Spine(base.refined(times));
  }
}
