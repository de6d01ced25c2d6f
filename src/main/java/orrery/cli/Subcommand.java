package orrery.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What every command has. A command fails by throwing: an {@link InputException} gives exit code 1,
 * and a {@link UsageException} or {@link SettingsException} gives 2.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Show this help.")
  boolean help;

  abstract void run(Terminal terminal);
}
