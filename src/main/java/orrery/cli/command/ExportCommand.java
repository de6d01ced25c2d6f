package orrery.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import orrery.cli.option.ChartOptions;
import orrery.cli.option.GraphOptions;
import orrery.cli.option.OptionChecks;
import orrery.cli.option.OutputOptions;
import orrery.cli.option.PictureOptions;
import orrery.cli.option.PluginOptions;
import orrery.cli.option.UsageException;
import orrery.cli.output.Terminal;
import orrery.graph.Graph;
import orrery.graph.InputException;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.ExportFormat.Need;
import orrery.io.export.OpenedFile;
import orrery.io.graph.Coordinates;
import orrery.network.transform.PartLayouts;
import orrery.plugin.Catalog;
import orrery.run.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes what a file holds in other formats, without running anything. */
@Command(
    name = "export",
    description = "Write any iteration of a saved run in another format, or convert a graph.",
    footer = {
      "  orrery export run.orrery --iteration 40 -o positions.csv",
      "  orrery export run.orrery --labels -o last.svg -o replay.gif",
      "  orrery export run.orrery --edge-length 100 -o for-gephi.gexf",
      "  orrery export network.gml -o network.graphml"
    })
public final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "RUN", description = "A .orrery file, a coordinate log or a graph.")
  String source = "";

  @Option(
      names = "--iteration",
      paramLabel = "K",
      description = "0 is the start. Default: the last.")
  @Nullable Integer iteration;

  @Mixin OutputOptions outputs = new OutputOptions();
  @Mixin ChartOptions chart = new ChartOptions();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin PictureOptions pictures = new PictureOptions();
  @Mixin GraphOptions reading = new GraphOptions();

  @Override
  public void run(Terminal terminal) {
    if (outputs.isEmpty()) {
      throw new UsageException("say what to write, as in '-o positions.csv'");
    }
    List<ExportFormat> formats = outputs.check(EnumSet.allOf(Need.class));
    pictures.checkFiles(formats, 1);

    chart.checkWanted(formats);
    try (OpenedFile opened = reading.open(source, terminal)) {
      List<String> notes = new ArrayList<>();
      Graph graph = reading.prepare(source, opened, notes::add);
      outputs.checkRewrite(opened, graph);
      notes.forEach(note -> terminal.note("note: " + note));
      pictures.check(graph);
      Run run = opened.run().orElse(null);
      if (run == null) {
        write(ofGraph(graph), terminal);
      } else if (graph.sharesStructureWith(run.graph())) {
        writeRun(run.withGraph(graph), formats, terminal);
      } else {
        writePart(run, graph, formats, terminal);
      }
    }
  }

  @Override
  public Optional<String> rewritableParameter() {
    return Optional.of("RUN");
  }

  @Override
  public List<String> furtherHelp() {
    return OutputOptions.help(EnumSet.allOf(Need.class));
  }

  private void write(Export export, Terminal terminal) {
    outputs.check(export.available());
    outputs.write(export, terminal);
  }

  /** A run file or a recipe ends at the chosen iteration too. */
  private void writeRun(Run run, List<ExportFormat> formats, Terminal terminal) {
    int shown = shownIteration(run);
    Catalog catalog = plugins.catalog(terminal);
    Export export = charted(run, formats, catalog, terminal);
    if (shown == run.lastIteration() || formats.stream().noneMatch(it -> it.need() == Need.RUN)) {
      write(export, terminal);
      return;
    }
    outputs.refuseRewrite("the iterations after " + shown);
    try (Run early = ShortenedRun.of(run, shown)) {
      if (shown == 0 && !ShortenedRun.isRepeatedAtStart(early, catalog)) {
        terminal.note(
            "note: with a limit of 0 iterations the recipe leaves its start as it is given, so it may not repeat iteration 0; any later one it does");
      }
      outputs.write(export, Export.of(early, shown), terminal);
    } catch (IOException e) {
      throw new InputException(
          "the run's iterations fit neither in memory nor on disk; free some space", e);
    }
  }

  /** The nodes that are left stay where the run had them. */
  private void writePart(Run run, Graph part, List<ExportFormat> formats, Terminal terminal) {
    if (formats.stream()
        .anyMatch(format -> format.need() == Need.RUN || format.need() == Need.CHART)) {
      throw new UsageException(
          "--keep, --repeats and --weights give another graph than this run's, so it cannot be written as a run or a chart; 'orrery layout' makes a run of that graph");
    }
    PartLayouts layouts = new PartLayouts(run.graph(), part);
    if (formats.stream().noneMatch(ExportFormat::needsEveryIteration)) {
      write(pictures.export(part, layouts.of(run.layout(shownIteration(run)))), terminal);
      return;
    }
    try (Run film = layouts.of(run, shownIteration(run))) {
      write(ofRun(film, terminal), terminal);
    } catch (IOException e) {
      throw new InputException(
          "the film's iterations fit neither in memory nor on disk; free some space", e);
    }
  }

  private Export charted(Run run, List<ExportFormat> formats, Catalog catalog, Terminal terminal) {
    chart.check(formats, catalog);
    Export export = pictures.export(run, shownIteration(run), catalog);
    int threads = Runtime.getRuntime().availableProcessors();
    return export.withChart(
        chart.of(run, shownIteration(run), catalog, export.lengths(), threads, terminal));
  }

  private Export ofRun(Run run, Terminal terminal) {
    return pictures.export(run, shownIteration(run), plugins.catalog(terminal));
  }

  private int shownIteration(Run run) {
    int shown = iteration == null ? run.lastIteration() : iteration;
    OptionChecks.checkRange("--iteration", shown, 0, run.lastIteration());
    return shown;
  }

  /** A graph can be drawn only if it brings a position for every node. */
  private Export ofGraph(Graph graph) {
    if (iteration != null) {
      throw new InputException(
          source + ": this is a graph and has no iterations; name a saved run");
    }
    return Coordinates.firstMissing(graph).isPresent()
        ? pictures.export(graph)
        : pictures.export(graph, Coordinates.asLayout(graph));
  }
}
