package orrery.render.annotation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;

/** Words for what a picture fails to show, shared by the window and the files. */
public final class HiddenContent {
  private static final int MAX_SCRIPTS = 3;

  private HiddenContent() {}

  /** Such as "3 far nodes are out of view"; empty if all that lie outside the bulk are in view. */
  public static Optional<String> farNodes(GraphScene scene, ScreenProjection projection) {
    Primitives shapes = scene.primitives();
    long count =
        shapes.farNodes().stream()
            .filter(point -> !projection.shows(shapes.points().get(point)))
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%,d far %s out of view",
                count,
                count == 1 ? "node is" : "nodes are"));
  }

  /** Such as "The font lacks letters of 2 labels (Han, Thai)"; empty if it has all in the marks. */
  public static Optional<String> missingLetters(List<Mark> marks, IntPredicate fontHas) {
    Set<String> scripts = new LinkedHashSet<>();
    int labels = 0;
    for (Mark mark : marks) {
      List<String> missing =
          Mark.flattened(List.of(mark)).stream()
              .flatMapToInt(
                  line -> line instanceof Mark.Text it ? it.text().codePoints() : IntStream.empty())
              .filter(letter -> isVisible(letter) && !fontHas.test(letter))
              .mapToObj(HiddenContent::scriptOf)
              .toList();
      scripts.addAll(missing);
      labels += missing.isEmpty() ? 0 : 1;
    }
    if (labels == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "The font lacks letters of "
            + (labels == 1 ? "1 label (" : labels + " labels (")
            + scripts.stream().limit(MAX_SCRIPTS).collect(Collectors.joining(", "))
            + (scripts.size() > MAX_SCRIPTS ? " and others)" : ")"));
  }

  /** Joiners and variation selectors are not drawn, so no font needs them. */
  private static boolean isVisible(int letter) {
    return letter > ' '
        && Character.getType(letter) != Character.FORMAT
        && (letter & ~0xF) != 0xFE00;
  }

  private static String scriptOf(int letter) {
    Character.UnicodeScript script = Character.UnicodeScript.of(letter);
    return switch (script) {
      case COMMON, INHERITED, UNKNOWN -> "symbols";
      default ->
          script.name().charAt(0)
              + script.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }
}
