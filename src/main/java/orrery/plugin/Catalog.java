package orrery.plugin;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The plug-ins that a run can use. Immutable. A broken plug-in is left out and reported. */
public final class Catalog {
  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final PluginList<LayoutMethod> algorithms =
      new PluginList<>(LayoutMethod.class, "algorithm");
  private final PluginList<Force> forces = new PluginList<>(Force.class, "force");
  private final PluginList<Constraint> constraints =
      new PluginList<>(Constraint.class, "constraint");
  private final PluginList<Terminator> terminators =
      new PluginList<>(Terminator.class, "terminator");
  private final PluginList<Metric> metrics = new PluginList<>(Metric.class, "metric");
  private final List<Class<?>> classes = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private static final class BuiltIn {
    static final Catalog CATALOG = new Catalog(Discovery.builtInClasses(), List.of());
  }

  private Catalog(List<Class<?>> candidates, List<String> knownProblems) {
    problems.addAll(knownProblems);
    for (Class<?> candidate : candidates) {
      try {
        add(candidate);
        classes.add(candidate);
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        problems.add("the plug-in " + candidate.getName() + " is left out: " + describe(e));
      }
    }
  }

  /** The plug-ins that come with Orrery. */
  public static Catalog builtIn() {
    return BuiltIn.CATALOG;
  }

  /** This catalog and further plug-in classes. */
  public Catalog with(Class<?>... pluginClasses) {
    List<Class<?>> all = new ArrayList<>(classes);
    all.addAll(List.of(pluginClasses));
    return new Catalog(all, problems);
  }

  /** The algorithms and presets. */
  public PluginList<LayoutMethod> algorithms() {
    return algorithms;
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

  private void add(Class<?> candidate) throws ReflectiveOperationException {
    Plugin declared = candidate.getAnnotation(Plugin.class);
    if (declared == null || !ID.matcher(declared.id()).matches()) {
      throw new SettingsException("it needs @Plugin with an id of lower-case words and hyphens");
    }
    for (PluginList<?> list : List.of(algorithms, forces, constraints, terminators, metrics)) {
      if (list.offer(candidate)) {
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
    boolean wraps =
        failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError;
    return String.valueOf(wraps ? failure.getCause() : failure);
  }
}
