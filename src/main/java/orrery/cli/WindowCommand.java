package orrery.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A call without a command. */
@Command(
    name = "orrery",
    customSynopsis = {"orrery [--plugins DIR]... [FILE]", "       orrery COMMAND [OPTIONS]"},
    description =
        "A workbench for experimenting with 3D graph layout. With no command it opens the window.",
    commandListHeading = "%nCommands (each has its own --help):%n",
    footer = {
      "  orrery dodecahedron",
      "  orrery layout network.graphml -o network.png",
      "",
      "Exit code: 0 on success, 1 for input that cannot be used, 2 for a wrong call."
    })
final class WindowCommand extends Subcommand {
  private final Commands.WindowOpener window;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A graph, a run, a workspace or an example's name.")
  List<String> files = new ArrayList<>();

  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  WindowCommand(Commands.WindowOpener window) {
    this.window = window;
  }

  @Override
  void run(Terminal terminal) {
    window.open(files.isEmpty() ? null : files.get(0), plugins.folders());
  }
}
