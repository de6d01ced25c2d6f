package orrery.io.report.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orrery.experiment.Experiment;
import orrery.graph.InputException;
import orrery.io.Version;
import orrery.io.export.CommandText;
import orrery.io.export.Shell;
import orrery.io.graph.table.CsvText;
import orrery.plugin.EdgeAttribute;
import orrery.run.Recipe;

/** Finds the graph and the variant of an experiment that a stored row belongs to. */
final class RowMatcher {
  /** A graph and a variant, by their indices. */
  record Place(int graph, int variant) {}

  /** Release 1.0.0 hashed a whole experiment with class files that no longer exist. */
  private static final Pattern FIRST_RELEASE = Pattern.compile("[0-9a-f]+-g(\\d{1,9})-v(\\d{1,9})");

  private final Experiment experiment;
  private final RowKeys keys;
  private final Map<String, List<Place>> byIdentity = new HashMap<>();

  /** For rows that hold these metrics. */
  RowMatcher(Experiment experiment, List<String> metrics) {
    this.experiment = experiment;
    keys = new RowKeys(experiment, metrics);
    for (int graph = 0; graph < experiment.graphs().size(); graph++) {
      for (int variant = 0; variant < experiment.variants().size(); variant++) {
        byIdentity
            .computeIfAbsent(keys.of(graph, variant).identity(), it -> new ArrayList<>())
            .add(new Place(graph, variant));
      }
    }
  }

  /**
   * The release that wrote a key.
   *
   * @throws IllegalArgumentException if the text is no key
   */
  static String releaseOf(String key) {
    return FIRST_RELEASE.matcher(key).matches()
        ? "1.0.0"
        : RowKeys.Key.parse(key).orElseThrow(IllegalArgumentException::new).release();
  }

  /**
   * Throws an {@link InputException}, without a file's name, if the row is not this experiment's.
   */
  Place placeOf(Map<String, String> row, long seed) {
    String text = cell(row, "key");
    Matcher first = FIRST_RELEASE.matcher(text);
    if (first.matches()) {
      return checked(
          new Place(Integer.parseInt(first.group(1)), Integer.parseInt(first.group(2))), row, seed);
    }
    RowKeys.Key key = RowKeys.Key.parse(text).orElseThrow(IllegalArgumentException::new);
    List<Place> places = byIdentity.getOrDefault(key.identity(), List.of());
    if (places.isEmpty()) {
      throw foreign(row, "its graph or its settings differ");
    }
    if (key.release().equals(Version.current())) {
      places =
          places.stream().filter(place -> keys.of(place.graph, place.variant).equals(key)).toList();
    }
    // Copies of one graph or one method have the same key, and are told apart by name.
    return places.stream()
        .max(Comparator.comparingInt(place -> namesInCommon(place, row)))
        .orElseThrow(
            () ->
                foreign(
                    row,
                    "the plug-in code, Orrery's build or the graph's attributes have changed since"));
  }

  private int namesInCommon(Place place, Map<String, String> row) {
    return (experiment.graphs().get(place.graph).name().equals(cell(row, "graph")) ? 1 : 0)
        + (experiment.variants().get(place.variant).name().equals(cell(row, "variant")) ? 1 : 0);
  }

  /** The row's graph must have the same file name, and its command the same settings. */
  private Place checked(Place place, Map<String, String> row, long seed) {
    if (place.graph >= experiment.graphs().size()
        || place.variant >= experiment.variants().size()) {
      throw foreign(row, "name all its graphs and methods, in the same order");
    }
    // The window named a graph without its file's extension.
    String name = fileName(experiment.graphs().get(place.graph).name());
    String stored = fileName(cell(row, "graph"));
    if (!name.equals(stored)
        && !(name.startsWith(stored + ".") && cell(row, "command").contains(name))) {
      throw foreign(row, "its graph has another name or place among the graphs");
    }
    Recipe recipe = experiment.variants().get(place.variant).recipe().withSeed(seed);
    List<String> words = CommandText.arguments("", recipe, experiment.catalog());
    // Release 1.0.0 quoted for a POSIX shell on every system.
    String settings = " " + Shell.POSIX.join(words.subList(2, words.size())) + " ";
    String command = cell(row, "command") + " ";
    if (!command.contains(settings)
        || command.contains(settings + "--at ")
        || !experiment.lengths().equals(EdgeAttribute.NONE)) {
      throw foreign(row, "its settings differ");
    }
    return place;
  }

  private static String fileName(String path) {
    return path.replaceFirst(".*[/\\\\]", "");
  }

  private static String cell(Map<String, String> row, String column) {
    return CsvText.unescapeFormula(row.getOrDefault(column, ""));
  }

  private static InputException foreign(Map<String, String> row, String cause) {
    return new InputException(
        "this row of "
            + cell(row, "variant")
            + " is not from the same experiment ("
            + cause
            + "); choose another file, or delete this one");
  }
}
