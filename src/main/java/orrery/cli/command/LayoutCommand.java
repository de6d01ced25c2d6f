package orrery.cli.command;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orrery.cli.option.ChartOptions;
import orrery.cli.option.GraphOptions;
import orrery.cli.option.LengthsOption;
import orrery.cli.option.MethodOptions;
import orrery.cli.option.OptionChecks;
import orrery.cli.option.OutputOptions;
import orrery.cli.option.PictureOptions;
import orrery.cli.option.PluginOptions;
import orrery.cli.option.RecipeOptions;
import orrery.cli.option.UsageException;
import orrery.cli.output.RunSummary;
import orrery.cli.output.RunWithProgress;
import orrery.cli.output.Terminal;
import orrery.experiment.metric.EdgeLengths;
import orrery.experiment.metric.MetricSelection;
import orrery.experiment.metric.Scores;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.ExportFormat.Need;
import orrery.io.export.OpenedFile;
import orrery.io.page.PageScoring;
import orrery.notation.UnusedInput;
import orrery.plugin.Catalog;
import orrery.plugin.Metric;
import orrery.plugin.PluginType;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes one run. */
@Command(
    name = "layout",
    description =
        "Lay a graph out, print why the run stopped and how good it is, and write the result.",
    footer = {
      "  orrery layout dodecahedron -o dodecahedron.png",
      "  orrery layout network.graphml --dim 2 --seed 7 -o positions.csv -o run.orrery",
      "  orrery layout - --recipe mine.recipe.json --json < edges.txt"
    })
public final class LayoutCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", description = GraphOptions.DESCRIPTION)
  String source = "";

  @Mixin MethodOptions method = new MethodOptions();
  @Mixin OutputOptions outputs = new OutputOptions();
  @Mixin ChartOptions chart = new ChartOptions();
  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--metrics",
      paramLabel = "ID",
      split = ",",
      description = "Measure only these. Default: all that apply; 'none' for none.")
  List<String> metrics = new ArrayList<>();

  @Mixin LengthsOption lengths = new LengthsOption();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. The layout does not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing but errors, and skip the metrics unless a page shows them.")
  boolean quiet;

  @Mixin RecipeOptions recipeOptions = new RecipeOptions();
  @Mixin PictureOptions pictures = new PictureOptions();
  @Mixin GraphOptions reading = new GraphOptions();

  @Override
  public void run(Terminal given) {
    Terminal terminal = quiet ? given.silenced() : given;
    OptionChecks.checkRange("--threads", threads, 1, 4096);
    if (json && outputs.takesStandardOutput()) {
      throw new UsageException("--json and '-o -' both need standard output; give -o a file");
    }
    List<ExportFormat> formats = outputs.check(EnumSet.allOf(Need.class));
    pictures.checkFiles(formats, 1);

    Catalog catalog = plugins.catalog(terminal);
    chart.check(formats, catalog);
    Recipe recipe =
        EdgeLengths.offer(lengths.get(), method.recipe(recipeOptions, catalog, terminal), catalog);
    List<PluginType<Metric>> wanted =
        quiet && formats.stream().noneMatch(it -> it.kind() == ExportFormat.Kind.PAGE)
            ? List.of()
            : MetricSelection.named(metrics, catalog);
    Graph graph = read(terminal);
    pictures.check(graph);
    pictures.judgeBy(lengths.get().name());
    EdgeLengths.check(lengths.get(), graph);
    if (!wanted.isEmpty()) {
      lengths.noteUnjudged(Stream.of(recipe), terminal);
    }

    RunOptions options =
        RunOptions.defaults()
            .withThreads(threads)
            .withRecording(
                chart.needsEveryIteration(catalog)
                    || formats.stream().anyMatch(ExportFormat::needsEveryIteration));
    try (RunWithProgress running = new RunWithProgress(graph, recipe, catalog, options, terminal)) {
      Run run = running.run();
      checkRewrite(graph, run.graph());
      List<String> unused =
          UnusedInput.of(graph, recipe, catalog).stream().map(UnusedInput::withFlags).toList();
      unused.forEach(note -> terminal.note("note: " + note));
      // A page needs the metrics too, and they are measured once for both.
      Map<Integer, Scores> measured = new HashMap<>();
      PageScoring scoring =
          new PageScoring(
              catalog,
              lengths.get(),
              (same, last) ->
                  measured.computeIfAbsent(
                      last,
                      absent ->
                          RunSummary.measure(
                              run.graph(),
                              run.layout(),
                              wanted,
                              lengths.get(),
                              threads,
                              terminal)));
      InterruptGuard.completeAndWrite(running, outputs, given, () -> write(run, scoring, terminal));
      if (!quiet) {
        print(
            new RunSummary(run, scoring.scores().apply(run, run.lastIteration())).withNotes(unused),
            terminal);
      }
    }
  }

  private Graph read(Terminal terminal) {
    try (OpenedFile opened = reading.open(source, terminal)) {
      List<String> notes = new ArrayList<>();
      Graph graph = reading.prepare(source, opened, notes::add);
      outputs.checkRewrite(opened, graph);
      notes.forEach(note -> terminal.note("note: " + note));
      return graph;
    }
  }

  /** A method may lay out another graph than it is given, such as an order's covers. */
  private void checkRewrite(Graph given, Graph laidOut) {
    if (laidOut.nodeCount() != given.nodeCount()
        || laidOut.edgeCount() != given.edgeCount()
        || !laidOut.nodeAttributes().keySet().containsAll(given.nodeAttributes().keySet())
        || !laidOut.edgeAttributes().keySet().containsAll(given.edgeAttributes().keySet())) {
      outputs.refuseRewrite("what this method leaves out of the graph");
    }
  }

  private void write(Run run, PageScoring scoring, Terminal terminal) {
    Outcome outcome = run.outcome().orElseThrow();
    if (outcome.isFailure()) {
      String saved = outputs.writeIncomplete(run, "failed", terminal);
      if (json && !quiet) {
        terminal.printJson(new RunSummary(run, Scores.NONE).json());
      }
      throw new InputException(
          "stopped at iteration " + run.lastIteration() + ": " + outcome.message() + saved,
          run.failure().orElse(null));
    }
    Export export =
        pictures
            .export(run, run.lastIteration(), scoring.catalog())
            .withScoring(scoring)
            .withChart(
                chart.of(
                    run, run.lastIteration(), scoring.catalog(), lengths.get(), threads, terminal));
    outputs.write(
        lengths.get().name().isEmpty() ? export : export.withLengths(lengths.get()), terminal);
  }

  @Override
  public Optional<String> rewritableParameter() {
    return Optional.of("GRAPH");
  }

  @Override
  public List<String> furtherHelp() {
    return OutputOptions.help(EnumSet.allOf(Need.class));
  }

  private void print(RunSummary summary, Terminal terminal) {
    if (json) {
      terminal.printJson(summary.json());
    } else {
      summary.lines().forEach(outputs.takesStandardOutput() ? terminal::note : terminal::print);
      if (outputs.isEmpty() && terminal.showsProgress()) {
        terminal.note(
            "note: nothing was saved; add -o FILE, such as -o layout.csv or -o layout.png");
      }
    }
  }
}
