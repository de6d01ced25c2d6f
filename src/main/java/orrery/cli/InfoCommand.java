package orrery.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import orrery.io.export.Opened;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what a file holds. */
@Command(
    name = "info",
    description =
        "Describe a graph or a saved run, and say what was merged or ignored in reading it.",
    footer = {"  orrery info network.gexf", "  orrery info table.csv --separator semicolon --json"})
final class InfoCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", description = GraphOptions.DESCRIPTION)
  String source = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin GraphOptions reading = new GraphOptions();

  @Override
  void run(Terminal terminal) {
    try (Opened opened = reading.open(source, terminal)) {
      GraphFacts facts = new GraphFacts(opened.graph());
      Optional<RunSummary> run = opened.run().map(it -> new RunSummary(it, List.of(), terminal));
      if (json) {
        JsonObject result = facts.json();
        result.add("notes", JsonText.array(opened.notes()));
        run.ifPresent(summary -> result.add("run", summary.json()));
        terminal.printJson(result);
      } else {
        facts.lines().forEach(terminal::print);
        opened.notes().forEach(note -> terminal.print(Columns.row("note", note)));
        run.ifPresent(summary -> summary.lines().stream().skip(1).forEach(terminal::print));
      }
    }
  }
}
