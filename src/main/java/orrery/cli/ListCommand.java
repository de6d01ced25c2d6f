package orrery.cli;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import orrery.plugin.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the plug-ins and their parameters. */
@Command(
    name = "list",
    description = "List the plug-ins and their parameters.",
    footer = {
      "  orrery list",
      "  orrery list terminators",
      "  orrery list --plugins my-plugins --json"
    })
final class ListCommand extends Subcommand {
  @Parameters(
      paramLabel = "WHAT",
      arity = "0..1",
      description =
          "Only this plug-in, with each parameter explained, or only the algorithms, forces, constraints, terminators or metrics.")
  @Nullable String only;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--markdown", description = "Print a reference page in Markdown.")
  boolean markdown;

  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  void run(Terminal terminal) {
    Catalog catalog = plugins.catalog(terminal);
    PluginListing listing = new PluginListing(catalog);
    if (only != null) {
      listing = listing.narrowedTo(only);
    }
    if (json) {
      JsonObject result = listing.json();
      result.add("problems", JsonText.array(catalog.problems()));
      terminal.printJson(result);
    } else {
      (markdown ? listing.markdown() : listing.text(only != null)).forEach(terminal::print);
    }
  }
}
