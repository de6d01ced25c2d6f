package orrery.cli.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.Rounded;
import orrery.io.graph.GraphFiles;
import orrery.io.graph.PositionCsv;
import orrery.io.report.table.MarkdownTable;

/** Lays graphs out with Orrery's algorithms and with sfdp, each as a whole process. */
final class LayoutBenchmark {

  private final ProcessRunner processes;
  private final Consumer<String> out;
  private final Consumer<String> warnings;

  LayoutBenchmark(ProcessRunner processes, Consumer<String> out, Consumer<String> warnings) {
    this.processes = processes;
    this.out = out;
    this.warnings = warnings;
  }

  /** A mesh, a solid, a tree and two networks, from small to as large as sfdp does in seconds. */
  List<Path> generatedGraphs() {
    return List.of(
        processes.generate("small-world", 100),
        processes.generate("tree", 3, 6),
        processes.generate("grid", 16, 16, 16),
        processes.generate("scale-free", 10_000),
        processes.generate("grid", 150, 100));
  }

  /** A graph that cannot be read or laid out gives a warning, and the others still run. */
  void run(List<Path> files, Benchmark.Plan plan) throws IOException {
    Optional<String> sfdpVersion = plan.withSfdp() ? Sfdp.version(processes) : Optional.empty();
    if (plan.withSfdp()) {
      out.accept(sfdpVersion.orElse("sfdp is not installed; install Graphviz to compare with it."));
    }
    Map<Path, Integer> sizes = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        sizes.put(file, GraphFiles.read(file).graph().nodeCount());
      } catch (InputException e) {
        warnings.accept("left out " + e.getMessage());
      }
    }
    if (sizes.isEmpty()) {
      throw new InputException("none of the graphs could be read");
    }
    int width = sizes.keySet().stream().mapToInt(file -> nameOf(file).length()).max().orElse(0);
    for (int dimensions : plan.dimensions()) {
      MarkdownTable table = MarkdownTable.begin(out, width, header(plan.algorithms(), dimensions));
      for (Path file : sizes.keySet().stream().sorted(Comparator.comparing(sizes::get)).toList()) {
        measureGraph(file, plan.algorithms(), dimensions, sfdpVersion.isPresent(), table);
      }
    }
  }

  private static List<String> header(List<String> algorithms, int dimensions) {
    int width = algorithms.stream().mapToInt(String::length).max().orElse(1);
    return List.of(
        "Graph, in " + dimensions + "D",
        "Nodes",
        String.format("%" + width + "s", "Method"),
        "Seconds",
        "sfdp / this",
        "Peak MB",
        "Stress",
        "Neighbourhood");
  }

  private void measureGraph(
      Path file, List<String> algorithms, int dimensions, boolean withSfdp, MarkdownTable table)
      throws IOException {
    Graph graph = GraphFiles.read(file).graph();
    Map<String, LayoutMeasurement> measurements = new LinkedHashMap<>();
    if (withSfdp) {
      measurements.put("sfdp", attempt(file, () -> Sfdp.run(graph, dimensions, processes)));
    }
    for (String algorithm : algorithms) {
      measurements.put(algorithm, attempt(file, () -> orrery(file, graph, algorithm, dimensions)));
    }
    double sfdpSeconds = measurements.getOrDefault("sfdp", LayoutMeasurement.NONE).cost().seconds();
    boolean first = true;
    for (Map.Entry<String, LayoutMeasurement> entry : measurements.entrySet()) {
      LayoutMeasurement measurement = entry.getValue();
      table.row(
          List.of(
              first ? nameOf(file) : "",
              first ? Rounded.fixed(graph.nodeCount(), 0) : "",
              entry.getKey(),
              Rounded.fixed(measurement.cost().seconds(), 2),
              Rounded.fixed(sfdpSeconds / measurement.cost().seconds(), 1),
              Rounded.fixed(measurement.cost().megabytes(), 0),
              Rounded.fixed(measurement.stress(), 5),
              Rounded.fixed(measurement.neighbourhood(), 3)));
      first = false;
    }
  }

  private LayoutMeasurement orrery(Path file, Graph graph, String algorithm, int dimensions)
      throws IOException {
    Path result = processes.file("layout.csv");
    ProcessCost cost = processes.layOut(file, algorithm, dimensions, result);
    return LayoutMeasurement.of(
        cost, graph, PositionCsv.read(result).layoutOf(graph, result.toString()));
  }

  private LayoutMeasurement attempt(Path file, LayoutProgram program) throws IOException {
    try {
      return program.run();
    } catch (InputException e) {
      warnings.accept(file + ": " + e.getMessage());
      return LayoutMeasurement.NONE;
    }
  }

  private static String nameOf(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*(\\.gz)?$", "");
  }

  private interface LayoutProgram {
    LayoutMeasurement run() throws IOException;
  }
}
