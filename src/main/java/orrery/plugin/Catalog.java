package orrery.plugin;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The plug-ins that a run can use. Immutable. A broken plug-in is left out and reported. */
public final class Catalog {
  private static final String ID = "[a-z0-9]+(-[a-z0-9]+)*";

  private final PluginList<LayoutMethod> algorithms;
  private final PluginList<Force> forces;
  private final PluginList<Constraint> constraints;
  private final PluginList<Terminator> terminators;
  private final PluginList<Metric> metrics;
  private final List<String> problems = new ArrayList<>();

  private static final class BuiltIn {
    static final Catalog CATALOG = new Catalog().with(PluginType.BUILT_IN, BuiltInIndex.classes());
  }

  private Catalog() {
    algorithms = new PluginList<>(LayoutMethod.class, "algorithm", this::hintFor);
    forces = new PluginList<>(Force.class, "force", this::hintFor);
    constraints = new PluginList<>(Constraint.class, "constraint", this::hintFor);
    terminators = new PluginList<>(Terminator.class, "terminator", this::hintFor);
    metrics = new PluginList<>(Metric.class, "metric", this::hintFor);
  }

  private Catalog(Catalog original) {
    algorithms = original.algorithms.copy(this::hintFor);
    forces = original.forces.copy(this::hintFor);
    constraints = original.constraints.copy(this::hintFor);
    terminators = original.terminators.copy(this::hintFor);
    metrics = original.metrics.copy(this::hintFor);
    problems.addAll(original.problems);
  }

  /** The plug-ins that come with Orrery. */
  public static Catalog builtIn() {
    return BuiltIn.CATALOG;
  }

  /** A copy with further plug-in classes. An invalid one is listed in {@link #problems()}. */
  public Catalog with(Class<?>... pluginClasses) {
    return with("", pluginClasses);
  }

  /** As {@link #with(Class...)}, giving the classes a {@link PluginType#codeDigest()}. */
  public Catalog with(String codeDigest, Class<?>... pluginClasses) {
    Catalog extended = new Catalog(this);
    for (Class<?> candidate : pluginClasses) {
      extended.addOrReport(candidate, codeDigest);
    }
    return extended;
  }

  /**
   * A copy with the plug-ins in a jar or a class folder.
   *
   * @param loader a class loader that has {@code jarOrFolder} on its class path
   */
  public Catalog withPluginsIn(Path jarOrFolder, ClassLoader loader) {
    return withPluginsIn(jarOrFolder, loader, "");
  }

  /**
   * As {@link #withPluginsIn(Path, ClassLoader)}, giving them a {@link PluginType#codeDigest()}.
   */
  public Catalog withPluginsIn(Path jarOrFolder, ClassLoader loader, String codeDigest) {
    Catalog extended = new Catalog(this);
    extended.addAnnotated(jarOrFolder, loader, codeDigest);
    return extended;
  }

  /** This catalog with one more line among its {@link #problems()}. */
  public Catalog withProblem(String problem) {
    Catalog extended = new Catalog(this);
    extended.problems.add(problem);
    return extended;
  }

  /** The algorithms and presets. */
  public PluginList<LayoutMethod> algorithms() {
    return algorithms;
  }

  /** The algorithm that is {@linkplain Plugin#defaultFor() declared} the default for a use. */
  public PluginType<LayoutMethod> defaultAlgorithm(Plugin.DefaultFor use) {
    return algorithms.stream().filter(type -> type.isDefaultFor(use)).findFirst().orElseThrow();
  }

  /** The forces. */
  public PluginList<Force> forces() {
    return forces;
  }

  /** The constraints. */
  public PluginList<Constraint> constraints() {
    return constraints;
  }

  /** The terminators. */
  public PluginList<Terminator> terminators() {
    return terminators;
  }

  /** The metrics. */
  public PluginList<Metric> metrics() {
    return metrics;
  }

  /** A line for each plug-in that could not be loaded, with its name and the cause. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  private List<PluginList<?>> lists() {
    return List.of(algorithms, forces, constraints, terminators, metrics);
  }

  /** Why a list may lack this id, as the start of a sentence; empty if nothing is known. */
  private String hintFor(String id) {
    return lists().stream()
        .filter(list -> list.find(id).isPresent())
        .findFirst()
        .map(list -> "that is one of the " + list.noun() + "s; ")
        .orElse(problems.isEmpty() ? "" : "mend the plug-in that did not load, or ");
  }

  private void addAnnotated(Path jarOrFolder, ClassLoader loader, String codeDigest) {
    try {
      for (String name : PluginScanner.annotatedClasses(jarOrFolder)) {
        try {
          Class<?> candidate = Class.forName(name, false, loader);
          if (candidate.isAnnotationPresent(Plugin.class)) {
            addOrReport(candidate, codeDigest);
          }
        } catch (ClassNotFoundException | RuntimeException | LinkageError e) {
          report(jarOrFolder + ": ", name, e);
        }
      }
    } catch (IOException e) {
      problems.add(jarOrFolder + ": it cannot be read (" + e.getMessage() + "); build it again");
    }
  }

  private void addOrReport(Class<?> candidate, String codeDigest) {
    try {
      add(candidate, codeDigest);
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      String place = PluginScanner.locationOf(candidate).map(path -> path + ": ").orElse("");
      report(place, candidate.getName(), e);
    }
  }

  private void report(String place, String className, Throwable failure) {
    String cause = describe(failure).replaceAll("\\R", " ");
    problems.add(place + "the plug-in " + className + " is left out: " + cause);
  }

  private void add(Class<?> candidate, String codeDigest) throws ReflectiveOperationException {
    Plugin declared = candidate.getAnnotation(Plugin.class);
    if (declared == null || !declared.id().matches(ID)) {
      throw new SettingsException("it needs @Plugin with an id of lower-case words and hyphens");
    }
    for (PluginList<?> list : lists()) {
      if (list.offer(candidate, codeDigest)) {
        return;
      }
    }
    throw new SettingsException(
        "it must implement Algorithm, Preset, Force, Constraint, Terminator or Metric");
  }

  private static String describe(Throwable failure) {
    if (failure instanceof SettingsException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof NoSuchMethodException) {
      return "it needs a constructor without arguments";
    }
    if (failure instanceof UnsupportedClassVersionError) {
      return "it was built for a newer Java; compile it with --release 17";
    }
    if (failure instanceof NoClassDefFoundError) {
      return "it needs " + failure.getMessage() + "; put that class's jar beside it";
    }
    boolean wraps =
        failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError;
    Throwable thrown = wraps && failure.getCause() != null ? failure.getCause() : failure;
    return thrown
        + Arrays.stream(thrown.getStackTrace())
            .filter(frame -> wraps && frame.getModuleName() == null)
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
  }
}
