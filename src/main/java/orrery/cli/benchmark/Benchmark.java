package orrery.cli.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import orrery.graph.InputException;
import orrery.io.Rounded;
import orrery.io.Version;
import orrery.io.report.table.MarkdownTable;

/** Runs the chosen measurements and prints each as a Markdown table. */
public final class Benchmark {
  /** What can be measured. */
  public enum Part {
    LAYOUTS,
    REPULSION,
    GROWTH,
    RECORDING,
    FRAMES
  }

  /**
   * What to measure.
   *
   * @param parts the measurements
   * @param graphs the files for {@link Part#LAYOUTS}; if there are none, graphs are generated
   * @param algorithms the algorithms to time on them, as {@code id:key=value}
   * @param dimensions each gets a table of layouts
   * @param withSfdp whether sfdp runs too, if it is installed
   * @param runs how often a process is timed
   */
  public record Plan(
      Set<Part> parts,
      List<Path> graphs,
      List<String> algorithms,
      List<Integer> dimensions,
      boolean withSfdp,
      int runs) {}

  /** The algorithms that are made for large graphs. */
  public static final List<String> DEFAULT_ALGORITHMS = List.of("stress", "balanced", "multilevel");

  private Benchmark() {}

  /** Gives lines of the result to {@code out} as they come. */
  public static void run(Plan plan, Consumer<String> out, Consumer<String> warnings) {
    out.accept(
        String.format(
            Locale.ROOT,
            "Orrery %s, Java %s, %s on %s, %d cores",
            Version.current(),
            System.getProperty("java.version"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors()));
    try (ProcessRunner processes = new ProcessRunner(plan.runs())) {
      for (Part part : EnumSet.copyOf(plan.parts())) {
        switch (part) {
          case LAYOUTS -> {
            LayoutBenchmark layouts = new LayoutBenchmark(processes, out, warnings);
            List<Path> graphs = plan.graphs().isEmpty() ? layouts.generatedGraphs() : plan.graphs();
            layouts.run(graphs, plan);
          }
          case REPULSION -> RepulsionBenchmark.run(out);
          case GROWTH -> growth(plan.algorithms(), processes, out);
          case RECORDING -> RecordingBenchmark.run(processes, out);
          case FRAMES -> FrameRateBenchmark.run(out);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "the benchmark could not go on ("
              + e.getMessage()
              + "); it needs room in "
              + System.getProperty("java.io.tmpdir"),
          e);
    }
  }

  private static void growth(List<String> algorithms, ProcessRunner processes, Consumer<String> out)
      throws IOException {
    Map<Integer, Path> grids = new LinkedHashMap<>();
    for (int side : new int[] {100, 316, 1000}) {
      grids.put(side * side, processes.generate("grid", side, side));
    }
    for (String algorithm : algorithms) {
      MarkdownTable table =
          MarkdownTable.begin(
              out,
              0,
              List.of(algorithm + " on a square grid, 4 GB heap", "Seconds", "Growth", "Peak MB"));
      double previous = Double.NaN;
      for (Map.Entry<Integer, Path> grid : grids.entrySet()) {
        ProcessCost cost =
            processes.layOut(grid.getValue(), algorithm, 3, processes.file("layout.csv"), "-Xmx4g");
        table.row(
            List.of(
                Rounded.fixed(grid.getKey(), 0) + " nodes",
                Rounded.fixed(cost.seconds(), 2),
                Rounded.fixed(cost.seconds() / previous, 1),
                Rounded.fixed(cost.megabytes(), 0)));
        previous = cost.seconds();
      }
    }
  }
}
