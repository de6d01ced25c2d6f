package orrery.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orrery.cli.option.OutputFiles;
import orrery.cli.option.OutputOptions;
import orrery.io.export.ExportFormat;
import orrery.io.graph.common.GraphFormat;
import orrery.io.graph.input.FileNames;
import orrery.io.graph.input.ReadOption;
import orrery.io.report.Phrases;
import orrery.io.saved.run.RunFile;
import orrery.network.generate.Generators;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/**
 * The table of options that have an effect only with something else. Without it they get a note and
 * not an error, as a script may pass the same options to every call.
 */
final class UnusedOptions {
  /**
   * One row.
   *
   * @param commands the names of the commands that it is about; empty for all
   * @param when ends the sentence "--option has no effect ..."
   */
  private record Rule(
      String commands, String options, String when, Predicate<UnusedOptions> isUsed) {}

  private static final String DRAWN = "png svg pdf gif html";
  private static final String WORLDS = " wrl glb obj";
  private static final String PLOTS =
      " shepard.png shepard.svg shepard.pdf run-chart.png run-chart.svg run-chart.pdf";
  private static final String TABLE_OPTIONS =
      "--separator --skip-lines --header --source-column --target-column --weight-column --decimal --rows --id-column";
  private static final String READING_OPTIONS =
      Stream.of(ReadOption.values()).map(ReadOption::flag).collect(Collectors.joining(" "));

  /** The first row that finds an option unused has its say. */
  private static final List<Rule> RULES =
      List.of(
          written(
              "--view --turn --tilt --fit",
              "a picture, film, page, .wrl or .glb",
              DRAWN + " wrl glb"),
          written("--labels", "a picture, film, page or .wrl", DRAWN + " wrl"),
          written("--grid", "a picture, film, page, .wrl or .glb", DRAWN + " wrl glb"),
          written(
              "--colour-by --size-by",
              "a picture, film, page, 3D world or .gexf",
              DRAWN + WORLDS + " gexf"),
          written(
              "--edge-width-by --edge-strength-by",
              "a picture, film, page or 3D world",
              DRAWN + WORLDS),
          written("--size", "a picture, film or plot", "png svg pdf gif" + PLOTS),
          written("--background", "a picture, film, page, plot or .wrl", DRAWN + " wrl" + PLOTS),
          // A plot and a world say for themselves that they cannot do these two.
          written("--no-legend", "a picture, film, page or .wrl", DRAWN + " wrl" + PLOTS),
          written("--side-by-side", "a picture, film or page", DRAWN + WORLDS),
          written("--frames", "a .gif or .html", "gif html"),
          written("--fps", "a .gif", "gif"),
          written("--look", "a .wrl", "wrl"),
          new Rule(
              "",
              "--edge-length --flip-y",
              "without a graph file or a table of positions among the outputs",
              UnusedOptions::writesCoordinates),
          new Rule(
              "surface compare",
              "--quiet-handles --round-body --graph",
              "without -o",
              call -> call.has("--output")),
          new Rule(
              "compare",
              "--no-mirror",
              "without --align best",
              call -> call.value("--align", "best").equalsIgnoreCase("best")),
          new Rule(
              "compare",
              READING_OPTIONS,
              "without --graph and -o, as it is about that graph",
              call -> call.has("--graph") && call.has("--output")),
          new Rule(
              "",
              READING_OPTIONS,
              "on an example or a saved run",
              call -> !call.graphFiles().isEmpty()),
          new Rule(
              "",
              TABLE_OPTIONS,
              "on a graph that is not a table",
              call -> call.mayRead(GraphFormat.TABLE)),
          new Rule(
              "",
              "--link-ends",
              "on a graph that is not JSON",
              call -> call.mayRead(GraphFormat.JSON)),
          new Rule(
              "layout tune",
              "--stop-when",
              "with a single -t",
              call -> call.values("--terminator").size() != 1),
          new Rule(
              "generate",
              "--seed",
              "on a kind that is not random",
              call -> Generators.named(call.parsed.matchedPositionalValue(0, "")).isRandom()),
          new Rule(
              "experiment",
              "--title --note",
              "without a .html report",
              call -> call.has("--bundled") || call.names(".html") || call.names(".htm")),
          new Rule(
              "experiment",
              "--fresh",
              "without a .csv file for the rows",
              call -> call.outputs.filter(files -> !files.rows().isEmpty()).isPresent()),
          new Rule(
              "experiment",
              "--threads",
              "with --merge, which runs nothing",
              call -> !call.has("--merge")),
          new Rule(
              "score",
              "--same-within",
              "with --json or a single layout",
              call -> !call.has("--json") && call.positionals("LAYOUT").size() > 1),
          new Rule(
              "list",
              "--markdown --plugins",
              "on the examples",
              call -> !call.positionals("WHAT").contains("examples")),
          new Rule("list", "--markdown", "with --json", call -> !call.has("--json")),
          new Rule(
              "benchmark",
              "--no-sfdp",
              "without the part 'layouts'",
              UnusedOptions::benchmarksLayouts));

  private final ParseResult parsed;
  private final Optional<OutputFiles> outputs;

  private UnusedOptions(ParseResult parsed, Optional<OutputFiles> outputs) {
    this.parsed = parsed;
    this.outputs = outputs;
  }

  /** A line for each row that finds options unused, in a call that has succeeded. */
  static List<String> notes(ParseResult parsed, Optional<OutputFiles> outputs) {
    UnusedOptions call = new UnusedOptions(parsed, outputs);
    Set<String> noted = new HashSet<>();
    List<String> notes = new ArrayList<>();
    for (Rule rule : RULES) {
      List<String> given =
          words(rule.options()).stream().filter(it -> call.has(it) && !noted.contains(it)).toList();
      boolean applies =
          rule.commands().isEmpty() || words(rule.commands()).contains(parsed.commandSpec().name());
      if (applies && !given.isEmpty() && !rule.isUsed().test(call)) {
        noted.addAll(given);
        notes.add(
            Phrases.list(given)
                + (given.size() == 1 ? " has" : " have")
                + " no effect "
                + rule.when());
      }
    }
    return notes;
  }

  /** Options that change only the formats whose usual extensions are given. */
  private static Rule written(String options, String formats, String extensions) {
    return new Rule(
        "",
        options,
        "without " + formats + " among the outputs",
        call ->
            call.formats().stream()
                .anyMatch(it -> words(extensions).contains(it.extensions().get(0))));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  private String value(String option, String usual) {
    return parsed.matchedOptionValue(option, usual);
  }

  private List<String> values(String option) {
    return has(option) ? parsed.matchedOption(option).stringValues() : List.of();
  }

  private List<String> positionals(String label) {
    return parsed.commandSpec().positionalParameters().stream()
        .filter(it -> it.paramLabel().equals(label))
        .map(ArgSpec::stringValues)
        .flatMap(List::stream)
        .toList();
  }

  private boolean names(String ending) {
    return values("--output").stream().anyMatch(it -> it.toLowerCase(Locale.ROOT).endsWith(ending));
  }

  private List<ExportFormat> formats() {
    return outputs.orElse(null) instanceof OutputOptions files ? files.formats() : List.of();
  }

  /** A world, a run and a log say for themselves that they keep the layout's own coordinates. */
  private boolean writesCoordinates() {
    return values("--output").contains("-")
        || formats().stream()
            .anyMatch(
                it ->
                    it.isGraphFile()
                        || words("orrery log" + WORLDS).contains(it.extensions().get(0)));
  }

  private boolean benchmarksLayouts() {
    return !has("--parts")
        || values("--parts").stream().anyMatch("layouts"::equalsIgnoreCase)
        || has("--dim")
        || !positionals("GRAPHS").isEmpty()
        || (has("--algorithm") && !values("--parts").stream().allMatch("growth"::equalsIgnoreCase));
  }

  /** The graphs that a reader of graph files was given. */
  private List<String> graphFiles() {
    return Stream.of(positionals("GRAPH"), positionals("RUN"), values("--graph"))
        .flatMap(List::stream)
        .filter(
            name -> name.equals("-") || (new File(name).exists() && !new File(name).isDirectory()))
        .filter(name -> !GraphFormat.extension(name).equals(RunFile.EXTENSION))
        .toList();
  }

  /** By the files' names; one that may hold any format counts as this one. */
  private boolean mayRead(GraphFormat format) {
    if (has(ReadOption.FORMAT.flag())) {
      return value(ReadOption.FORMAT.flag(), "").equalsIgnoreCase(format.name());
    }
    return graphFiles().stream()
        .anyMatch(
            name ->
                words("txt net").contains(FileNames.extension(name))
                    || GraphFormat.ofName(name).orElse(format) == format);
  }
}
