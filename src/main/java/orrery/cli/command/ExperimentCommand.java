package orrery.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import orrery.cli.option.BundledArguments;
import orrery.cli.option.ExperimentFiles;
import orrery.cli.option.FactorOptions;
import orrery.cli.option.GraphOptions;
import orrery.cli.option.LengthsOption;
import orrery.cli.option.MarginOption;
import orrery.cli.option.OptionChecks;
import orrery.cli.option.PluginOptions;
import orrery.cli.option.RecipeOptions;
import orrery.cli.option.UsageException;
import orrery.cli.output.ExperimentSummary;
import orrery.cli.output.ProgressBar;
import orrery.cli.output.Terminal;
import orrery.cli.output.TwoColumnText;
import orrery.experiment.BundledExperiments;
import orrery.experiment.Experiment;
import orrery.experiment.ExperimentRunner;
import orrery.experiment.Results;
import orrery.experiment.RunKey;
import orrery.experiment.RunResult;
import orrery.experiment.Shard;
import orrery.experiment.Variant;
import orrery.experiment.engine.EngineSettings;
import orrery.graph.InputException;
import orrery.io.Rounded;
import orrery.io.plugins.process.ProcessWorker;
import orrery.io.report.HtmlReport;
import orrery.io.report.ResultTables;
import orrery.io.report.rows.ResultsCsv;
import orrery.io.report.rows.ResultsJournal;
import orrery.io.report.rows.ResultsReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs graphs × variants × seeds, and says which variant is better. */
@Command(
    name = "experiment",
    description = "Compare algorithms, terminators or values over many seeds.",
    footer = {
      "  orrery experiment grid tree -a FIRST -a SECOND --runs 30 -o runs.csv -o report.html",
      "  orrery experiment net.gml -a ID --sweep KEY=1,2,4 --shard 3/8 -o part-3.csv",
      "  orrery experiment net.gml -a ID --sweep KEY=1,2,4 --merge part-*.csv -o report.html"
    })
public final class ExperimentCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", arity = "0..*", description = GraphOptions.DESCRIPTION)
  List<String> sources = new ArrayList<>();

  @Mixin FactorOptions factors = new FactorOptions();

  @Mixin ExperimentFiles outputs = new ExperimentFiles();

  @Option(names = "--fresh", description = "Throw away the rows that the CSV file has.")
  boolean fresh;

  @Option(names = "--shard", paramLabel = "I/N", description = "Do only the I-th of N shares.")
  @Nullable String shard;

  @Option(
      names = "--merge",
      paramLabel = "CSV",
      arity = "1..*",
      description = "Take the rows from the shards' files instead of running.")
  List<Path> merged = new ArrayList<>();

  @Option(
      names = "--bundled",
      paramLabel = "NAME",
      preprocessor = BundledArguments.class,
      description = "Stands for the arguments of an experiment that comes with Orrery.")
  @Nullable String bundled;

  @Option(names = "--title", paramLabel = "TEXT", description = "The report's title.")
  @Nullable String title;

  @Option(names = "--note", paramLabel = "TEXT", description = "A paragraph under the title.")
  List<String> notes = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "End a run that takes longer, with the outcome timed-out. Default: none.")
  @Nullable Double timeLimit;

  @Mixin LengthsOption lengths = new LengthsOption();

  @Mixin MarginOption margin = new MarginOption();

  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing but errors.")
  boolean quiet;

  @Mixin RecipeOptions recipeOptions = new RecipeOptions();
  @Mixin GraphOptions reading = new GraphOptions();

  @Override
  public void run(Terminal given) {
    Terminal terminal = quiet ? given.silenced() : given;
    Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard);
    checkCall();
    Experiment experiment = plan(terminal);
    outputs.check(experiment);
    lengths.noteUnjudged(experiment.variants().stream().map(Variant::recipe), terminal);
    ResultsCsv csv = new ResultsCsv(experiment, plugins.folders());

    Results results =
        merged.isEmpty() ? resume(experiment, share, csv, terminal) : merge(experiment, csv);
    outputs.rows().forEach(file -> outputs.write(file, terminal, to -> csv.write(results, to)));
    List<RunKey> missing = results.missing(share);
    if (!missing.isEmpty()) {
      throw new InputException(MissingRuns.describe(experiment, missing, merged.size()));
    }
    List<String> remarks = new ArrayList<>(notes);
    ResultsReader.otherReleases(results.all())
        .ifPresent(
            remark -> {
              remarks.add(remark);
              terminal.note("note: " + remark);
            });
    List<String> failures = ResultTables.failures(results.all());
    boolean allFailed =
        !failures.isEmpty() && results.all().stream().allMatch(it -> it.outcome().isFailure());
    if (allFailed) {
      outputs.markIncomplete("failed");
    }
    String heading = title == null ? HtmlReport.titleOf(experiment) : title;
    for (Path file : outputs.reports()) {
      outputs.write(file, terminal, to -> HtmlReport.write(results, heading, remarks, to));
    }
    outputs.writeTablesAndPlots(results, terminal);
    results.all().stream().map(run -> run.details().trace()).distinct().forEach(given::trace);
    if (allFailed) {
      throw new InputException("no run succeeded; " + failures.get(0));
    }
    failures.stream().limit(5).forEach(terminal::warn);
    if (!quiet) {
      terminal.print(
          (shard == null ? "Done: " : "Shard " + shard + " is done: ")
              + ResultTables.tally(results)
              + ".");
      if (shard == null) {
        ExperimentSummary.lines(results).forEach(terminal::print);
      }
    }
  }

  @Override
  public List<String> furtherHelp() {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(
        TwoColumnText.wrapped(
            "",
            2,
            "The first -a is the baseline. Several -t are compared with each other, unless --stop-when combines them. -f, --set and"
                + " --sweep apply to the methods that can take them. Bundled experiments: "
                + String.join(", ", BundledExperiments.all().keySet())
                + "."));
    Collections.addAll(
        lines,
        "",
        "Tables and plots:",
        "  .md and .tex have the tables. NAME.box-plot.png and NAME.sweep-plot.png are plots;",
        "  .svg and .pdf will do too, and .csv has their numbers.");
    return lines;
  }

  private Experiment plan(Terminal terminal) {
    EngineSettings engine = ProcessWorker.settings(plugins.catalog(terminal), plugins.folders());
    Experiment.Builder plan =
        factors
            .plan(
                recipeOptions,
                timeLimit == null ? engine : engine.withTimeLimit(timeLimit),
                terminal)
            .lengths(lengths.get())
            .margin(margin.fraction());
    sources.forEach(source -> plan.graph(reading.named(source, terminal)));
    return plan.build();
  }

  private void checkCall() {
    OptionChecks.checkRange("--threads", threads, 1, 4096);
    if (sources.isEmpty()) {
      throw new UsageException("name the graphs first, as in 'orrery experiment GRAPH... -a ID'");
    }
    outputs.check();
    if (shard != null && outputs.rows().isEmpty()) {
      throw new UsageException("a shard needs a file for its rows; add -o with a .csv file");
    }
  }

  private Results merge(Experiment experiment, ResultsCsv csv) {
    List<RunResult> rows = new ArrayList<>();
    merged.forEach(file -> rows.addAll(ResultsReader.read(experiment, file)));
    rows.addAll(rowsIn(outputs.rows(), csv));
    return new Results(experiment, rows);
  }

  /** What these outputs hold already. Each is refused unless it is this experiment's. */
  private List<RunResult> rowsIn(List<Path> tables, ResultsCsv csv) {
    return tables.stream()
        .flatMap(file -> ResultsReader.readForReplacing(csv, file, fresh).stream())
        .toList();
  }

  private Results resume(Experiment experiment, Shard share, ResultsCsv csv, Terminal terminal) {
    List<RunResult> rows = new ArrayList<>();
    List<Path> tables = outputs.rows();
    if (tables.isEmpty()) {
      runMissing(new Results(experiment, rows), share, rows::add, terminal);
      return new Results(experiment, rows);
    }
    List<RunResult> inOthers = rowsIn(tables.subList(1, tables.size()), csv);
    if (ResultsReader.otherReleases(inOthers).isPresent()) {
      throw new InputException(
          "a further -o holds rows from another release, which cannot be resumed; choose another file");
    }
    try (ResultsJournal journal = ResultsJournal.open(tables.get(0), csv, fresh)) {
      inOthers.forEach(journal::append);
      if (!journal.rows().isEmpty()) {
        String kept = Rounded.count(journal.rows().size(), "row");
        terminal.note("note: " + tables.get(0) + " has " + kept + " already; --fresh starts anew");
      }

      runMissing(new Results(experiment, journal.rows()), share, journal::append, terminal);
      return new Results(experiment, journal.rows());
    }
  }

  private void runMissing(Results soFar, Shard share, Consumer<RunResult> keep, Terminal terminal) {
    List<RunKey> keys = soFar.withoutRetriable().missing(share);
    AtomicInteger done = new AtomicInteger();
    try (ProgressBar bar = new ProgressBar(terminal)) {
      new ExperimentRunner(soFar.experiment())
          .run(
              keys,
              threads,
              keep.andThen(
                  run ->
                      bar.show(
                          done.incrementAndGet() + " of " + keys.size() + " runs",
                          (double) done.get() / keys.size())));
    }
  }
}
