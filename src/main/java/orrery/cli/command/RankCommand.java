package orrery.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import orrery.cli.option.GoalOptions;
import orrery.cli.option.GraphOptions;
import orrery.cli.option.MethodListOptions;
import orrery.cli.option.OptionChecks;
import orrery.cli.option.PluginOptions;
import orrery.cli.option.RecipeOptions;
import orrery.cli.option.ResultFiles;
import orrery.cli.option.UsageException;
import orrery.cli.output.ProgressBar;
import orrery.cli.output.RankingJson;
import orrery.cli.output.Terminal;
import orrery.cli.output.TwoColumnText;
import orrery.experiment.NamedRecipe;
import orrery.experiment.engine.EngineSettings;
import orrery.experiment.goal.Budget;
import orrery.experiment.goal.Goal;
import orrery.experiment.goal.Problem;
import orrery.experiment.metric.Measure;
import orrery.experiment.rank.Entrant;
import orrery.experiment.rank.EntrantRuns;
import orrery.experiment.rank.Entrants;
import orrery.experiment.rank.Evidence;
import orrery.experiment.rank.Race;
import orrery.experiment.rank.Ranking;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.Rounded;
import orrery.io.export.LayoutFile;
import orrery.io.plugins.process.ProcessWorker;
import orrery.io.report.gallery.GalleryReport;
import orrery.io.report.gallery.RankingText;
import orrery.io.report.plot.TradeOffPlot;
import orrery.io.report.table.TableFormat;
import orrery.io.saved.run.RecipeJson;
import orrery.plugin.Catalog;
import orrery.plugin.PluginType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the best method for graphs. */
@Command(
    name = "rank",
    description = "Find the best method: race them all, and rank them by a goal.",
    footer = {
      "  orrery rank network.gexf -o gallery.html -o best.recipe.json",
      "  orrery rank network.gexf --goal neighbours --dim 2 --layout gephi.gexf --budget 10",
      "  orrery rank grid tree -a FIRST -a SECOND --runs 10 --json"
    })
public final class RankCommand extends Subcommand {
  /** The part of the budget that is left for drawing a report's pictures. */
  private static final double FOR_PICTURES = 0.05;

  private static final String TRADE_OFF = "tradeoff";

  @Mixin GoalOptions aim = new GoalOptions();
  @Mixin MethodListOptions methods = new MethodListOptions();

  @Option(
      names = "--layout",
      paramLabel = "FILE",
      description = "A finished layout to compete too; may be repeated.")
  List<Path> layouts = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Give each method N seeds, in place of a budget; the result then repeats.")
  @Nullable Integer runs;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "With --runs, the most time for one run. Default: 300.")
  @Nullable Double timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 1.")
  int firstSeed = 1;

  @Mixin ResultFiles outputs = new ResultFiles();

  @Option(
      names = "--plot",
      paramLabel = "X,Y",
      split = ",",
      hideParamSyntax = true,
      description =
          "The two measures of a .tradeoff file: metrics or seconds. Default: those of distances and neighbours.")
  List<String> plotted = new ArrayList<>();

  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing but errors.")
  boolean quiet;

  @Mixin RecipeOptions recipeOptions = new RecipeOptions();
  @Mixin GraphOptions reading = new GraphOptions();

  @Override
  public void run(Terminal given) {
    Terminal terminal = quiet ? given.silenced() : given;
    Budget budget = aim.start(given);
    checkArguments();
    Catalog catalog = plugins.catalog(terminal);
    List<NamedRecipe> field = field(catalog, terminal);
    int dimensions = dimensionsOf(field);
    Goal goal = aim.goal(dimensions, catalog);
    Problem problem = aim.problem(dimensions, reading, terminal);
    List<Measure> measured =
        new ArrayList<>(Measure.including(problem.metricsFor(goal, catalog), catalog));
    measured.remove(Measure.ITERATIONS);
    plotted.forEach(id -> ResultFiles.plotted(id, measured));
    aim.lengths().noteUnjudged(field.stream().map(NamedRecipe::recipe), terminal);
    EngineSettings engine = ProcessWorker.settings(catalog, plugins.folders());
    Race race =
        new Race(
            problem,
            entrants(field, problem, terminal),
            goal,
            firstSeed,
            timeLimit == null ? engine : engine.withTimeLimit(timeLimit),
            aim.threads());

    try (SignalAsInterrupt signal = new SignalAsInterrupt()) {
      Ranking ranking = Ranking.of(race(race, budget, terminal), goal);
      signal.workIsDone(outputs);
      ranking.skipped().forEach(each -> given.trace(each.skipped().orElseThrow().trace()));
      if (json && !quiet) {
        terminal.printJson(RankingJson.of(ranking));
      }
      if (ranking.places().isEmpty()) {
        EntrantRuns first = ranking.skipped().get(0);
        throw new InputException(
            "no method could be ranked; "
                + first.name()
                + ": "
                + first.skipped().orElseThrow().reason()
                + (first.skipped().orElseThrow().tooSlow() ? "; allow more time" : ""));
      }
      if (!json && !quiet) {
        print(ranking, terminal);
      }
      write(ranking, catalog, terminal);
      outputs.finish(given);
    }
  }

  @Override
  public List<String> furtherHelp() {
    return List.of(
        "",
        "Output formats:",
        "  .html is the gallery, and .recipe.json the winner's settings.",
        "  .md, .tex and .csv have the table. NAME.tradeoff.png is a plot of two measures;",
        "  .svg and .pdf will do too, and .csv has its numbers.");
  }

  private void checkArguments() {
    outputs.check(
        ResultFiles.HTML,
        ResultFiles.RECIPE,
        ".md",
        ".tex",
        ".csv",
        ".tradeoff.png",
        ".tradeoff.svg",
        ".tradeoff.pdf");
    if (!plotted.isEmpty() && (plotted.size() != 2 || outputs.plots(TRADE_OFF).isEmpty())) {
      throw new UsageException(
          "--plot takes two measures for a plot, as in '--plot seconds,stress -o NAME.tradeoff.pdf'");
    }
    if (runs != null) {
      OptionChecks.checkRange("--runs", runs, 1, 10_000);
    }
    if (runs != null && aim.hasBudget()) {
      throw new UsageException("--runs takes the place of --budget; give only one of them");
    }
    if (runs == null && timeLimit != null) {
      throw new UsageException("--time-limit goes with --runs; a budget sets its own limits");
    }
  }

  private List<NamedRecipe> field(Catalog catalog, Terminal terminal) {
    List<NamedRecipe> named = methods.methods(catalog, terminal);
    return named.isEmpty()
        ? Entrants.withoutRepeats(
            MethodListOptions.withOptions(
                Entrants.general(catalog, PluginType::id), recipeOptions, catalog),
            catalog)
        : NamedRecipe.distinct(
            MethodListOptions.withOptions(named, recipeOptions, catalog), catalog);
  }

  private static int dimensionsOf(List<NamedRecipe> field) {
    if (field.stream().map(method -> method.recipe().dimensions()).distinct().count() > 1) {
      throw new UsageException(
          "some recipes are 2D and some 3D, which cannot be compared; add --dim 2 or --dim 3");
    }
    return field.get(0).recipe().dimensions();
  }

  private List<Entrant> entrants(List<NamedRecipe> field, Problem problem, Terminal terminal) {
    if (!layouts.isEmpty() && problem.graphs().size() > 1) {
      throw new UsageException("--layout is a layout of one graph; name only that one");
    }
    Graph graph = problem.graphs().get(0).graph();
    List<Entrant> entrants = new ArrayList<>();
    field.forEach(method -> entrants.add(Entrant.of(method.name(), method.recipe())));
    for (Path file : layouts.stream().distinct().toList()) {
      LayoutFile read = LayoutFile.read(file);
      entrants.add(Entrant.of(read.name(), read.positionsOf(graph)));
      read.mismatchWith(graph).ifPresent(note -> terminal.note("note: " + note));
    }
    return entrants;
  }

  private Evidence race(Race race, Budget budget, Terminal terminal) {
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Race.Listener listener =
          (soFar, done) -> bar.show(Rounded.count(soFar.runCount(), "run"), done);
      double seconds =
          budget.seconds() * (outputs.with(ResultFiles.HTML).isEmpty() ? 1 : 1 - FOR_PICTURES);
      return runs == null
          ? race.within(new Budget(budget.startNanos(), seconds), listener)
          : race.withSeeds(runs, listener);
    }
  }

  private void write(Ranking ranking, Catalog catalog, Terminal terminal) {
    outputs
        .with(ResultFiles.HTML)
        .forEach(
            file -> outputs.write(file, terminal, to -> GalleryReport.write(ranking, catalog, to)));
    outputs.writeTable(
        new TableFormat.Section(
            "Ranking",
            RankingText.table(ranking),
            RankingText.headline(ranking) + " " + RankingText.KEY),
        outputs.plots(TRADE_OFF),
        terminal);
    for (Path file : outputs.with(ResultFiles.RECIPE)) {
      outputs.write(file, terminal, to -> writeRecipe(ranking, to, terminal));
    }
    for (Path file : outputs.plots(TRADE_OFF)) {
      List<Measure> known = TradeOffPlot.measuresOf(ranking, catalog);
      List<Measure> axes =
          plotted.isEmpty()
              ? TradeOffPlot.usualAxes(known)
              : plotted.stream().map(id -> ResultFiles.plotted(id, known)).toList();
      outputs.writePlot(new TradeOffPlot(ranking, axes.get(0), axes.get(1)), file, terminal);
    }
  }

  private static void writeRecipe(Ranking ranking, Path file, Terminal terminal) {
    Ranking.Place best =
        ranking
            .bestMethod()
            .orElseThrow(
                () ->
                    new InputException(
                        file
                            + ": not written, as only given layouts were ranked; raise the budget"));
    RecipeJson.write(best.runs().typicalRecipe().orElseThrow(), file);
    if (best.rank() > 1) {
      terminal.note(
          "note: the winner is a given layout, so "
              + file
              + " has the best method, "
              + best.name());
    }
  }

  private static void print(Ranking ranking, Terminal terminal) {
    terminal.print(RankingText.headline(ranking));
    terminal.print("");
    RankingText.table(ranking).lines().forEach(terminal::print);
    terminal.print("");
    ranking
        .skipped()
        .forEach(
            each ->
                terminal.print(
                    "Left out: "
                        + each.name()
                        + ", "
                        + each.skipped().orElseThrow().reason()
                        + "."));
    TwoColumnText.paragraph(RankingText.KEY).forEach(terminal::print);
  }
}
