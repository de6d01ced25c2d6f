package orrery.cli.command;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import orrery.cli.option.GoalOptions;
import orrery.cli.option.GraphOptions;
import orrery.cli.option.MethodOptions;
import orrery.cli.option.PluginOptions;
import orrery.cli.option.RecipeOptions;
import orrery.cli.option.ResultFiles;
import orrery.cli.option.UsageException;
import orrery.cli.output.ProgressBar;
import orrery.cli.output.RankingJson;
import orrery.cli.output.Terminal;
import orrery.experiment.goal.Budget;
import orrery.experiment.goal.Goal;
import orrery.experiment.tune.Tuner;
import orrery.experiment.tune.Tuning;
import orrery.graph.InputException;
import orrery.io.plugins.process.ProcessWorker;
import orrery.io.report.gallery.TuningText;
import orrery.io.report.table.TableFormat;
import orrery.io.saved.run.RecipeJson;
import orrery.plugin.Catalog;
import orrery.run.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tunes one method for graphs. */
@Command(
    name = "tune",
    description =
        "Search a method's values, forces and terminator for a goal, and confirm the result.",
    footer = {
      "  orrery tune network.gexf -a ID --goal distances -o tuned.recipe.json",
      "  orrery tune network.gexf --recipe best.recipe.json --set KEY=2 --budget 60 --json"
    })
public final class TuneCommand extends Subcommand {
  @Mixin GoalOptions aim = new GoalOptions();
  @Mixin MethodOptions method = new MethodOptions();
  @Mixin ResultFiles outputs = new ResultFiles();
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
    outputs.check(ResultFiles.RECIPE, ".md", ".tex", ".csv");
    if (!method.isGiven()) {
      throw new UsageException(
          "name the method to tune with -a or --recipe; 'orrery rank' finds the best");
    }
    Catalog catalog = plugins.catalog(terminal);
    Recipe recipe = method.recipe(recipeOptions, catalog, terminal);
    Goal goal = aim.goal(recipe.dimensions(), catalog);
    Tuner.Held held = recipeOptions.held(recipe, method.algorithmKeys(catalog), catalog);
    aim.lengths().noteUnjudged(Stream.of(recipe), terminal);
    Tuner.Request request =
        new Tuner.Request(
            aim.problem(recipe.dimensions(), reading, terminal), recipe, goal, held, aim.threads());

    try (SignalAsInterrupt signal = new SignalAsInterrupt()) {
      Tuning tuning;
      try (ProgressBar bar = new ProgressBar(terminal)) {
        tuning =
            Tuner.tune(
                request, ProcessWorker.settings(catalog, plugins.folders()), budget, bar::show);
      } catch (CancellationException e) {
        throw new InputException("interrupted before the first run was done", e);
      }
      signal.workIsDone(outputs);
      if (!quiet) {
        print(tuning, catalog, terminal);
      }
      outputs
          .with(ResultFiles.RECIPE)
          .forEach(
              file ->
                  outputs.write(
                      file, terminal, to -> RecipeJson.write(tuning.after().recipe(), to)));
      outputs.writeTable(
          new TableFormat.Section(
              "Tuning", TuningText.changes(tuning, catalog), TuningText.headline(tuning)),
          List.of(),
          terminal);
      outputs.finish(given);
    }
  }

  @Override
  public List<String> furtherHelp() {
    return List.of(
        "",
        "  Values given by --set or after an id are held, as are the forces of -f and the terminators of -t.",
        "",
        "Output formats:",
        "  .recipe.json is the tuned settings; .md, .tex and .csv have the table of changes.");
  }

  private void print(Tuning tuning, Catalog catalog, Terminal terminal) {
    if (json) {
      terminal.printJson(RankingJson.of(tuning));
      return;
    }
    terminal.print(TuningText.headline(tuning));
    TuningText.price(tuning).ifPresent(terminal::print);
    if (tuning.changedAnything()) {
      terminal.print("");
      TuningText.changes(tuning, catalog).lines().forEach(terminal::print);
    }
  }
}
