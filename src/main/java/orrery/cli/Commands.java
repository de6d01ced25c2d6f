package orrery.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import orrery.cli.command.BenchmarkCommand;
import orrery.cli.command.CompareCommand;
import orrery.cli.command.ExperimentCommand;
import orrery.cli.command.ExportCommand;
import orrery.cli.command.GenerateCommand;
import orrery.cli.command.InfoCommand;
import orrery.cli.command.LayoutCommand;
import orrery.cli.command.ListCommand;
import orrery.cli.command.RankCommand;
import orrery.cli.command.ScoreCommand;
import orrery.cli.command.StarterCommand;
import orrery.cli.command.Subcommand;
import orrery.cli.command.SurfaceCommand;
import orrery.cli.command.TuneCommand;
import orrery.cli.option.UsageException;
import orrery.cli.output.Terminal;
import orrery.graph.InputException;
import orrery.io.SystemPaths;
import orrery.io.Version;
import orrery.kernel.StackTraces;
import orrery.plugin.SettingsException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Picks the command, runs it, and turns each failure into one line and an exit code. */
public final class Commands {
  /** In the order of the help. */
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          ListCommand.class,
          InfoCommand.class,
          GenerateCommand.class,
          RankCommand.class,
          TuneCommand.class,
          LayoutCommand.class,
          ExportCommand.class,
          CompareCommand.class,
          ScoreCommand.class,
          ExperimentCommand.class,
          SurfaceCommand.class,
          StarterCommand.class,
          BenchmarkCommand.class);

  static final int INPUT_ERROR = 1;
  static final int USAGE_ERROR = 2;

  /** Opens the window and returns when it is closed. */
  @FunctionalInterface
  public interface WindowOpener {
    void open(@Nullable String file, List<Path> pluginFolders);
  }

  private Commands() {}

  /** Returns the exit code. */
  public static int execute(String[] arguments, Terminal terminal, WindowOpener window) {
    try {
      run(parse(withHelpAsOption(arguments), window), terminal);
      return 0;
    } catch (ParameterException e) {
      return fail(terminal, USAGE_ERROR, UsageMessages.describe(e), e);
    } catch (UsageException | SettingsException e) {
      return fail(terminal, USAGE_ERROR, e.getMessage(), e);
    } catch (InputException e) {
      return fail(terminal, INPUT_ERROR, e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String cure = "give Java more, as in 'java -Xmx" + (megabytes / 256 + 1) + "g -jar ...'";
      return fail(terminal, INPUT_ERROR, "memory ran out at " + megabytes + " MB; " + cure, e);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      String cure = "; 'java -Dorrery.trace=true -jar ...' shows where";
      return fail(terminal, INPUT_ERROR, "unexpected failure (" + e + ")" + cure, e);
    }
  }

  static List<String> names() {
    return ALL.stream().map(command -> command.getAnnotation(Command.class).name()).toList();
  }

  /** "help layout" is "layout --help". */
  private static String[] withHelpAsOption(String[] arguments) {
    if (arguments.length == 0 || !arguments[0].equals("help")) {
      return arguments;
    }
    return Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  /** With only the command that is called, as reading the others' options would slow each start. */
  private static ParseResult parse(String[] arguments, WindowOpener window) {
    int called = arguments.length == 0 ? -1 : names().indexOf(arguments[0]);
    return parser(window, called < 0 ? ALL : List.of(ALL.get(called))).parseArgs(arguments);
  }

  static CommandLine parser(WindowOpener window) {
    return parser(window, ALL);
  }

  private static CommandLine parser(
      WindowOpener window, List<Class<? extends Subcommand>> commands) {
    CommandLine parser = new CommandLine(new WindowCommand(window));
    commands.forEach(parser::addSubcommand);
    return parser
        .registerConverter(Path.class, SystemPaths::pathOf)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  private static void run(ParseResult parsed, Terminal terminal) {
    ParseResult called = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = called.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() || called.isUsageHelpRequested()) {
      terminal.print(HelpText.of(command));
    } else if (parsed.isVersionHelpRequested()) {
      terminal.print("Orrery " + Version.current());
    } else if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty()) {
      throw new UsageException(
          "the command comes first: orrery " + command.getCommandName() + " ...");
    } else {
      CheckedCall.run(called, terminal);
    }
  }

  private static int fail(Terminal terminal, int code, @Nullable String message, Throwable cause) {
    terminal.note("orrery: " + String.valueOf(message).replaceAll("\\R\\s*", " "));
    terminal.trace(StackTraces.of(cause));
    return code;
  }
}
