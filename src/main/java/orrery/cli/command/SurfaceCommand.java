package orrery.cli.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orrery.cli.option.ChartOptions;
import orrery.cli.option.GraphOptions;
import orrery.cli.option.OptionChecks;
import orrery.cli.option.OutputOptions;
import orrery.cli.option.PictureOptions;
import orrery.cli.option.UsageException;
import orrery.cli.output.ProgressBar;
import orrery.cli.output.RunWithProgress;
import orrery.cli.output.Terminal;
import orrery.cli.output.TwoColumnText;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.export.ExportFormat;
import orrery.io.export.ExportFormat.Need;
import orrery.io.saved.run.EnumText;
import orrery.kernel.SelfIntersections;
import orrery.network.surface.HandleOptions;
import orrery.network.surface.Surface;
import orrery.network.surface.mesh.MeshSize;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.run.Outcome;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Embeds an ordered set in a surface, and lays that out if there is a file to write. */
@Command(
    name = "surface",
    description =
        "Put an ordered set on a closed surface with few handles, print its genus and size, and write its layout.",
    footer = {
      "  orrery surface k33 --refine 3 -o torus.png -o torus.obj",
      "  orrery surface dependencies.dot --merge-cycles --seed 7 --json"
    })
public final class SurfaceCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", description = GraphOptions.DESCRIPTION)
  String source = "";

  @Option(
      names = "--refine",
      paramLabel = "N",
      description = "Make four triangles of each, 0 to 5 times. Default: 0.")
  int refinements;

  @Mixin OutputOptions outputs = new OutputOptions();
  @Mixin ChartOptions chart = new ChartOptions();

  @Option(names = "--seed", paramLabel = "N", description = "Decides the search. Default: 1.")
  long seed = 1;

  @Option(names = "--reverse", description = "An edge from a to b means a > b.")
  boolean reverse;

  @Option(names = "--merge-cycles", description = "Make one element of each cycle's nodes.")
  boolean mergeCycles;

  @Option(
      names = "--quiet-handles",
      description = "Handle nodes do not repel the others, but are repelled by them.")
  boolean quietHandles;

  @Option(names = "--round-body", description = "Pull the nodes that are on no handle to a sphere.")
  boolean roundBody;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin PictureOptions pictures = new PictureOptions();
  @Mixin GraphOptions reading = new GraphOptions();

  @Override
  public void run(Terminal terminal) {
    OptionChecks.checkRange("--refine", refinements, 0, Surface.MAX_REFINEMENTS);
    if (json && outputs.takesStandardOutput()) {
      throw new UsageException("--json and '-o -' both need standard output; give -o a file");
    }
    List<ExportFormat> formats = outputs.check(EnumSet.allOf(Need.class));
    pictures.checkFiles(formats, 1);

    chart.check(formats, Catalog.builtIn());
    Graph order = reading.read(source, terminal);
    Surface surface;
    Optional<Graph> mesh;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      surface = Surface.of(order, reverse, mergeCycles, seed, refinements, bar::show);
      mesh =
          outputs.isEmpty() ? Optional.empty() : Optional.of(surface.mesh(refinements, bar::show));
    }

    MeshSize size = surface.size(refinements);
    JsonObject result = new JsonObject();
    result.addProperty("vertices", size.vertices());
    result.addProperty("triangles", size.triangles());
    result.addProperty("genus", surface.genus());
    result.addProperty("embedding", EnumText.of(surface.source()));
    result.addProperty("seed", seed);
    List<String> lines = new ArrayList<>();
    lines.add(TwoColumnText.row("surface", surface.genusSummary()));
    lines.add(
        TwoColumnText.row(
            "mesh", size.vertices() + " vertices, " + size.triangles() + " triangles"));
    if (mesh.isPresent()) {
      boolean recorded =
          chart.needsEveryIteration(Catalog.builtIn())
              || formats.stream().anyMatch(ExportFormat::needsEveryIteration);
      layOutAndWrite(mesh.get(), recorded, terminal)
          .forEach(
              (key, count) -> {
                result.addProperty(key, count);
                lines.add(TwoColumnText.row(key, count.toString()));
              });
    }
    if (json) {
      terminal.printJson(result);
    } else {
      lines.forEach(outputs.takesStandardOutput() ? terminal::note : terminal::print);
    }
  }

  @Override
  public List<String> furtherHelp() {
    return OutputOptions.help(EnumSet.allOf(Need.class));
  }

  /** Returns the counts to report, by name. */
  private Map<String, Integer> layOutAndWrite(Graph mesh, boolean recorded, Terminal terminal) {
    pictures.check(mesh);
    Catalog catalog = Catalog.builtIn();
    Recipe recipe = new HandleOptions(quietHandles, roundBody).recipe(seed);
    RunOptions options = RunOptions.defaults().withRecording(recorded);
    try (RunWithProgress running = new RunWithProgress(mesh, recipe, catalog, options, terminal)) {
      Run run = running.run();
      InterruptGuard.completeAndWrite(
          running,
          outputs,
          terminal,
          () -> {
            Outcome outcome = run.outcome().orElseThrow();
            if (outcome.isFailure()) {
              throw new InputException(
                  "the layout failed: "
                      + outcome.message()
                      + outputs.writeIncomplete(run, "failed", terminal),
                  run.failure().orElse(null));
            }
            outputs.write(
                pictures
                    .export(run, run.lastIteration(), catalog)
                    .withChart(
                        chart.of(
                            run,
                            run.lastIteration(),
                            catalog,
                            EdgeAttribute.NONE,
                            Runtime.getRuntime().availableProcessors(),
                            terminal)),
                terminal);
          });
      Map<String, Integer> counts = new LinkedHashMap<>();
      counts.put("iterations", run.lastIteration());
      counts.put("piercings", SelfIntersections.count(mesh, run.layout()));
      return counts;
    }
  }
}
