package orrery.cli.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import orrery.graph.Layout;
import orrery.io.Rounded;
import orrery.io.report.table.MarkdownTable;
import orrery.kernel.Shuffle;
import orrery.network.generate.Generators;
import orrery.plugin.Iteration;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;

/** Records a long run of a large graph in a separate JVM with a small heap, and reads it back. */
final class RecordingBenchmark {
  private static final int NODES = 100_000;
  private static final int ITERATIONS = 1000;

  private RecordingBenchmark() {}

  static void run(ProcessRunner processes, Consumer<String> out) throws IOException {
    ProcessCost cost =
        processes.once(
            "the recording", ProcessRunner.java("-Xmx1g", RecordingBenchmark.class.getName()));
    List<String> row = new ArrayList<>(List.of("1,000 iterations of 100,000 nodes"));
    // Java itself may print first, as it does of JAVA_TOOL_OPTIONS.
    String output = processes.output();
    row.addAll(List.of(output.substring(output.lastIndexOf('\n') + 1).split(" ", -1)));
    row.add(Rounded.fixed(cost.megabytes(), 0));
    List<String> header =
        List.of(
            "Recording, 1 GB heap",
            "Exact",
            "Store, ms",
            "Fetch, median ms",
            "99th centile",
            "Slowest",
            "Peak MB");
    MarkdownTable.begin(out, row.get(0).length(), header).row(row);
  }

  /** Prints the figures on one line. */
  public static void main(String[] arguments) throws IOException {
    Run.Builder builder = Run.builder(Generators.generate("path", NODES), Recipe.of("stress"));
    Layout layout = new Layout(NODES);
    long storing = 0;
    for (int index = 0; index <= ITERATIONS; index++) {
      fill(layout, index);
      long start = System.nanoTime();
      builder.add(new Iteration(index, false, Map.of()), layout);
      storing += System.nanoTime() - start;
    }
    try (Run run = builder.build(Outcome.of(Outcome.Kind.LIMIT, "measured"))) {
      double[] millis = new double[ITERATIONS + 1];
      boolean exact = true;
      for (int index : Shuffle.range(millis.length, new SplittableRandom(1))) {
        long start = System.nanoTime();
        Layout fetched = run.layout(index);
        millis[index] = (System.nanoTime() - start) / 1e6;
        fill(layout, index);
        exact &= fetched.isIdenticalTo(layout);
      }
      Arrays.sort(millis);
      System.out.println(
          DoubleStream.of(
                  storing / 1e6 / millis.length,
                  millis[ITERATIONS / 2],
                  millis[ITERATIONS * 99 / 100],
                  millis[ITERATIONS])
              .mapToObj(value -> Rounded.fixed(value, 1))
              .collect(Collectors.joining(" ", exact ? "yes " : "NO ", "")));
    }
  }

  private static void fill(Layout layout, int index) {
    RandomGenerator random = new SplittableRandom(index);
    for (int node = 0; node < NODES; node++) {
      layout.set(node, random.nextDouble(), random.nextDouble(), random.nextDouble());
    }
  }
}
