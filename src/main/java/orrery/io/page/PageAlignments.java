package orrery.io.page;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import orrery.experiment.alignment.AlignmentOptions;
import orrery.experiment.alignment.LayoutSizes;
import orrery.experiment.alignment.NodeMatch;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.io.saved.run.EnumText;
import orrery.render.shape.Vectors;

/** The ways in which a reader can lay a run over the first, as transforms. */
final class PageAlignments {
  /** The key of the transform that the run had when it was exported. */
  static final String EXPORTED = "exported";

  private static final String SAME_SIZE = "+size";
  private static final List<AlignmentOptions.Fit> FITS =
      List.of(AlignmentOptions.Fit.CENTRE, AlignmentOptions.Fit.BEST);
  private static final double TOLERANCE = 1e-7;

  private PageAlignments() {}

  /**
   * By key: {@code centre} and {@code best}, each also with {@code +size}, and {@code exported}.
   */
  static Map<String, SimilarityTransform> of(
      Layout fixed,
      Layout moving,
      NodeMatch match,
      AlignmentOptions options,
      SimilarityTransform exported) {
    Map<String, SimilarityTransform> transforms = new LinkedHashMap<>();
    for (AlignmentOptions.Fit fit : FITS) {
      SimilarityTransform aligned =
          fixed.equals(moving)
              ? SimilarityTransform.IDENTITY
              : new AlignmentOptions(fit, options.mayMirror(), options.mayScale())
                  .align(fixed, moving, match)
                  .transform();
      transforms.put(EnumText.of(fit), aligned);
      transforms.put(
          EnumText.of(fit) + SAME_SIZE, LayoutSizes.equalised(aligned, fixed, moving, match));
    }
    transforms.put(EXPORTED, exported);
    // A run that failed may have positions that are not numbers.
    transforms.replaceAll(
        (key, it) ->
            Arrays.stream(it.toNumbers()).allMatch(Double::isFinite)
                ? it
                : SimilarityTransform.IDENTITY);
    return transforms;
  }

  /**
   * The key that puts every run where it was exported, preferring the given fit.
   *
   * @param radius that of the scene, as a scale for shifts
   */
  static String shown(
      List<Map<String, SimilarityTransform>> runs, AlignmentOptions.Fit preferred, double radius) {
    return FITS.stream()
        .sorted(Comparator.comparing(fit -> fit != preferred))
        .flatMap(fit -> Stream.of(EnumText.of(fit), EnumText.of(fit) + SAME_SIZE))
        .filter(key -> runs.stream().allMatch(run -> isExported(run, key, radius)))
        .findFirst()
        .orElse(EXPORTED);
  }

  private static boolean isExported(
      Map<String, SimilarityTransform> run, String key, double radius) {
    SimilarityTransform own = Objects.requireNonNull(run.get(key));
    SimilarityTransform undo = Objects.requireNonNull(run.get(EXPORTED)).inverse();
    return Stream.of(Point.ORIGIN, Vectors.X, Vectors.Y, Vectors.Z)
        .map(corner -> corner.times(radius))
        .allMatch(
            point -> own.apply(undo.apply(point)).minus(point).length() <= TOLERANCE * radius);
  }
}
