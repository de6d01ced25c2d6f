package orrery.io.export;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orrery.io.saved.run.EnumText;
import orrery.io.saved.run.RecipeEdits;
import orrery.notation.ChangeText;
import orrery.notation.ParameterPath;
import orrery.notation.SettingsText;
import orrery.plugin.Catalog;
import orrery.plugin.PluginType;
import orrery.plugin.Quantity;
import orrery.plugin.Settings;
import orrery.plugin.SettingsException;
import orrery.plugin.Terminator;
import orrery.run.Change;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.Slot;

/**
 * A recipe or a run as the {@code layout} command that repeats it, quoted for this system's shell.
 */
public final class CommandText {
  private static final List<String> PROGRAM = List.of("java", "-jar", "target/orrery.jar");

  /** The application image's second launcher; on Windows only this one has a console. */
  private static final String CONSOLE_LAUNCHER = "orrery-console";

  private CommandText() {}

  /**
   * The command for a recipe.
   *
   * @param graph a path or an example's name
   * @param extraOptions other options, such as those of the reader or {@code --plugins DIR}
   */
  public static String of(String graph, Recipe recipe, Catalog catalog, String... extraOptions) {
    List<String> words = new ArrayList<>(program());
    words.addAll(arguments(graph, recipe, catalog));
    words.addAll(List.of(extraOptions));
    return Shell.current().join(words);
  }

  /** The command that ends at the very iteration at which this run did. */
  public static String of(String graph, Run run, Catalog catalog, String... extraOptions) {
    return of(graph, repeating(run, catalog), catalog, extraOptions);
  }

  /** A stop by the user or by a time limit is not repeatable, so an iteration limit replaces it. */
  static Recipe repeating(Run run, Catalog catalog) {
    Recipe recipe = run.recipe();
    int last = Math.max(0, run.lastIteration());
    boolean timed = false;
    for (Settings settings : recipe.terminators()) {
      Optional<PluginType<Terminator>> type = catalog.terminators().find(settings.id());
      timed |= type.isPresent() && type.get().create().needs().contains(Quantity.SECONDS);
    }
    if (timed) {
      return RecipeEdits.replacePlugins(recipe, Slot.Role.TERMINATOR, List.of())
          .withIterationLimit(last);
    }
    Outcome.Kind end = run.outcome().map(Outcome::kind).orElse(Outcome.Kind.USER);
    return end == Outcome.Kind.USER ? recipe.withIterationLimit(last) : recipe;
  }

  /** The words from {@code layout} on, unquoted. What is at its default is left out. */
  public static List<String> arguments(String graph, Recipe given, Catalog catalog) {
    Recipe recipe = resolvedIfPossible(given, catalog);
    Recipe defaultRecipe =
        resolvedIfPossible(Recipe.of("").withAlgorithm(recipe.algorithm()), catalog);
    List<String> words = new ArrayList<>();
    words.addAll(
        List.of("layout", graph.startsWith("-") && graph.length() > 1 ? "./" + graph : graph));
    words.addAll(List.of("-a", recipe.algorithm().id()));
    List<String> assignments = new ArrayList<>();
    addValues(recipe, Slot.ALGORITHM, catalog, assignments);
    for (Slot.Role role : List.of(Slot.Role.FORCE, Slot.Role.CONSTRAINT, Slot.Role.TERMINATOR)) {
      String option = "-" + EnumText.of(role).charAt(0);
      List<Settings> plugins = recipe.settings(role);
      if (!plugins.equals(defaultRecipe.settings(role))) {
        words.addAll(plugins.isEmpty() ? List.of(option, "none") : List.of());
        for (int index = 0; index < plugins.size(); index++) {
          Settings inline = addValues(recipe, new Slot(role, index), catalog, assignments);
          words.addAll(List.of(option, SettingsText.format(inline)));
        }
      }
    }
    assignments.forEach(assignment -> words.addAll(List.of("--set", assignment)));
    addIfNotDefault(
        words,
        "--stop-when",
        EnumText.of(recipe.stopWhen()),
        EnumText.of(defaultRecipe.stopWhen()));
    addIfNotDefault(
        words, "--start", EnumText.of(recipe.start()), EnumText.of(defaultRecipe.start()));
    addIfNotDefault(words, "--dim", recipe.dimensions(), defaultRecipe.dimensions());
    addIfNotDefault(
        words,
        "--max-iterations",
        recipe.iterationLimit().orElse(-1),
        defaultRecipe.iterationLimit().orElse(-1));
    words.addAll(List.of("--seed", Long.toString(recipe.seed())));
    for (Change change : recipe.changes()) {
      words.addAll(List.of("--at", ChangeText.format(change, recipe)));
    }
    return words;
  }

  /**
   * Returns the non-default values that can follow the id inline. The algorithm's values, and those
   * with a comma, are added to the {@code --set} assignments instead.
   */
  private static Settings addValues(
      Recipe recipe, Slot slot, Catalog catalog, List<String> assignments) {
    Settings settings = recipe.settings(slot);
    Map<String, String> defaults =
        slot.role()
            .pluginsIn(catalog)
            .find(settings.id())
            .map(type -> type.defaults().values())
            .orElse(Map.of());
    Settings inline = Settings.of(settings.id());
    for (Map.Entry<String, String> each : settings.values().entrySet()) {
      String value = each.getValue();
      if (value.equals(defaults.get(each.getKey()))) {
        continue;
      }
      if (slot.equals(Slot.ALGORITHM) || value.contains(",")) {
        assignments.add(new ParameterPath(slot, each.getKey()).format(recipe) + "=" + value);
      } else {
        inline = inline.with(each.getKey(), value);
      }
    }
    return inline;
  }

  private static void addIfNotDefault(
      List<String> words, String option, Object value, Object defaultRecipe) {
    if (!value.equals(defaultRecipe)) {
      words.addAll(List.of(option, value.toString()));
    }
  }

  /** If a plug-in is missing its defaults are unknown, so the command lists every stored value. */
  private static Recipe resolvedIfPossible(Recipe recipe, Catalog catalog) {
    try {
      return recipe.resolve(catalog);
    } catch (SettingsException e) {
      return recipe;
    }
  }

  /** How this very process was started, so that the command works from any folder. */
  private static List<String> program() {
    String launcher = System.getProperty("jpackage.app-path");
    if (launcher != null) {
      String name = CONSOLE_LAUNCHER + (launcher.endsWith(".exe") ? ".exe" : "");
      return List.of(Path.of(launcher).resolveSibling(name).toString());
    }
    String classPath = System.getProperty("java.class.path", "");
    boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
    return oneJar && Path.of(classPath).getFileName().toString().startsWith("orrery")
        ? List.of("java", "-jar", Path.of(classPath).toAbsolutePath().normalize().toString())
        : PROGRAM;
  }
}
