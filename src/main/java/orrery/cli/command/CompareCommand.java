package orrery.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import orrery.cli.option.OptionChecks;
import orrery.cli.option.OutputOptions;
import orrery.cli.option.PictureOptions;
import orrery.cli.option.ReadingOptions;
import orrery.cli.option.UsageException;
import orrery.cli.output.Terminal;
import orrery.experiment.alignment.Alignment;
import orrery.experiment.alignment.AlignmentOptions;
import orrery.experiment.alignment.AlignmentOptions.Fit;
import orrery.experiment.alignment.NodeMatch;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.export.ExportFormat.Need;
import orrery.io.export.LayoutFile;
import orrery.io.export.OpenedFile;
import orrery.io.saved.run.EnumText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lays one layout over another, and says how far apart they are. */
@Command(
    name = "compare",
    description = "Lay B over A, matching nodes by id, and print how far apart they are.",
    footer = {
      "  orrery compare first.orrery second.orrery -o overlay.png --colour-by distance",
      "  orrery compare first.orrery second.orrery -o better.png --colour-by error",
      "  orrery compare first.orrery second.orrery --side-by-side -o both.svg",
      "  orrery compare ours.csv theirs.csv --scale --graph network.gml -o overlay.wrl",
      "  orrery compare ours.csv theirs.csv --align centre --json"
    })
public final class CompareCommand extends Subcommand {
  private static final Set<Need> OFFERS = EnumSet.complementOf(EnumSet.of(Need.RUN, Need.CHART));

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A saved run, a position CSV or a graph with coordinates. It stays in place.")
  Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "Likewise; it is moved onto A.")
  Path second = Path.of("");

  @Option(
      names = "--align",
      paramLabel = "HOW",
      description = "best (default): shift and turn; centre: only shift; none.")
  String align = "best";

  @Option(names = "--no-mirror", description = "The best fit may not mirror B.")
  boolean noMirror;

  @Option(names = "--scale", description = "The best fit may also resize B.")
  boolean scale;

  @Option(names = "--iteration-a", paramLabel = "K", description = "Default: A's last.")
  @Nullable Integer firstIteration;

  @Option(names = "--iteration-b", paramLabel = "K", description = "Default: B's last.")
  @Nullable Integer secondIteration;

  @Option(names = "--worst", paramLabel = "N", description = "List this many nodes. Default: 5.")
  int worst = 5;

  @Option(names = "--graph", paramLabel = "GRAPH", description = "The edges to draw with CSVs.")
  @Nullable String edges;

  @Option(names = "--side-by-side", description = "Draw A and B in captioned panels, not overlaid.")
  boolean sideBySide;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin OutputOptions outputs = new OutputOptions();
  @Mixin PictureOptions pictures = new PictureOptions();
  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  public void run(Terminal terminal) {
    Fit fit = OptionChecks.parse("--align", Fit.class, align.replace("center", "centre"));
    checkArguments(fit);
    try (OpenedFile a = LayoutFile.open(first);
        OpenedFile b = LayoutFile.open(second)) {
      outputs.checkRewrite(b, b.graph());
      if (b.graph().nodeAttributes().containsKey("distance")) {
        outputs.refuseRewrite("its attribute 'distance'");
      }
      compare(
          ComparedLayout.of(a, first, firstIteration),
          ComparedLayout.of(b, second, secondIteration),
          new AlignmentOptions(fit, !noMirror, scale),
          terminal);
    }
  }

  private void compare(
      ComparedLayout a, ComparedLayout b, AlignmentOptions options, Terminal terminal) {
    NodeMatch match = NodeMatch.byId(a.graph(), b.graph());
    if (match.size() == 0) {
      throw new InputException(
          first + " and " + second + " have no node id in common; compare layouts of one graph");
    }
    Alignment alignment = options.align(a.layout(), b.layout(), match);
    if (!outputs.isEmpty()) {
      write(a, b, options, alignment, terminal);
    }
    ComparisonSummary summary =
        new ComparisonSummary(a, b, EnumText.of(options.fit()), alignment, worst);
    if (json) {
      terminal.printJson(summary.json());
    } else {
      summary.lines().forEach(outputs.takesStandardOutput() ? terminal::note : terminal::print);
    }
  }

  @Override
  public Optional<String> rewritableParameter() {
    return Optional.of("B");
  }

  @Override
  public List<String> furtherHelp() {
    List<String> lines = new ArrayList<>(OutputOptions.help(OFFERS));
    lines.add(
        "  Pictures, pages and worlds show the overlay; the others get B moved, with each node's distance.");
    return lines;
  }

  private void checkArguments(Fit fit) {
    OptionChecks.checkRange("--worst", worst, 0, Integer.MAX_VALUE);
    if (scale && fit != Fit.BEST) {
      throw new UsageException("--scale is part of the best fit; drop it, or use --align best");
    }
    if (json && outputs.takesStandardOutput()) {
      throw new UsageException("--json and '-o -' both need standard output; give -o a file");
    }
    pictures.checkFiles(outputs.check(OFFERS), sideBySide ? 2 : 1);
  }

  private void write(
      ComparedLayout a,
      ComparedLayout b,
      AlignmentOptions options,
      Alignment alignment,
      Terminal terminal) {
    Graph either = a.graph().edgeCount() > 0 ? a.graph() : b.graph();
    Graph edgeSource = edges == null ? either : reading.read(edges, terminal);
    ComparedLayout fixed =
        a.withEdgesOf(edgeSource).withDistances(alignment.distancesOfFixed(a.graph().nodeCount()));
    ComparedLayout moved =
        b.withEdgesOf(edgeSource).withDistances(alignment.distancesOfMoving(b.graph().nodeCount()));
    pictures.check(moved.graph());
    pictures.judgeBy(a.lengths().equals(b.lengths()) ? a.lengths() : "");
    List<String> names = LayoutCaptions.of(first, firstIteration, second, secondIteration);
    outputs.write(
        new ComparisonExport(fixed, moved, names, options, sideBySide, pictures)
            .export(alignment.match()),
        terminal);
  }
}
