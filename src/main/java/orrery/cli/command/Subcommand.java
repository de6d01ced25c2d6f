package orrery.cli.command;

import java.util.List;
import java.util.Optional;
import orrery.cli.option.UsageException;
import orrery.cli.output.Terminal;
import orrery.graph.InputException;
import orrery.plugin.SettingsException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The base class of the commands. A command fails by throwing: an {@link InputException} gives exit
 * code 1, and a {@link UsageException} or {@link SettingsException} gives 2.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Show this help.")
  boolean help;

  public abstract void run(Terminal terminal);

  /** The label of the parameter whose file an output may replace with the same graph. */
  public Optional<String> rewritableParameter() {
    return Optional.empty();
  }

  /** Lines for the end of the help that an annotation cannot hold, as they come from a table. */
  public List<String> furtherHelp() {
    return List.of();
  }
}
