package orrery.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import orrery.cli.command.Subcommand;
import orrery.cli.option.OutputFiles;
import orrery.cli.output.Terminal;
import orrery.io.graph.input.ReadOption;
import orrery.io.world.VrmlLook;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Runs any command between the checks that all commands share. */
final class CheckedCall {
  private static final String OUTPUT = "--output";
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  /** The labels of arguments that may name a file, and are no {@link Path} as they may not. */
  private static final Set<String> FILE_LABELS = Set.of("GRAPH", "RUN", "FILE");

  private CheckedCall() {}

  static void run(ParseResult call, Terminal terminal) {
    Subcommand command = call.commandSpec().commandLine().getCommand();
    Optional<OutputFiles> outputs =
        call.commandSpec().mixins().values().stream()
            .map(CommandSpec::userObject)
            .filter(OutputFiles.class::isInstance)
            .map(OutputFiles.class::cast)
            .findFirst();
    outputs
        .filter(files -> !files.onDisk().isEmpty())
        .ifPresent(files -> files.checkAgainst(inputs(call, command)));
    try {
      command.run(terminal);
      outputs.ifPresent(files -> files.finish(terminal));
    } finally {
      outputs.ifPresent(files -> files.warnOfFailures(terminal));
    }
    if (!call.hasMatchedOption("--quiet")) {
      UnusedOptions.notes(call, outputs).forEach(note -> terminal.note("note: " + note));
    }
  }

  /** Every file that an argument names, so that a new option is guarded without being listed. */
  private static List<OutputFiles.Input> inputs(ParseResult call, Subcommand command) {
    // A forced direction replaces those of the file.
    Optional<String> rewritable =
        command
            .rewritableParameter()
            .filter(label -> !call.hasMatchedOption(ReadOption.DIRECTION.flag()));
    List<OutputFiles.Input> inputs = new ArrayList<>();
    for (ArgSpec argument : new LinkedHashSet<>(call.matchedArgs())) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      OutputFiles.Use use =
          switch (name) {
            case "--merge" -> OutputFiles.Use.MERGED_ROWS;
            case "--recipe" ->
                argument.isMultiValue() ? OutputFiles.Use.OTHER : OutputFiles.Use.RECIPE;
            default ->
                argument.isPositional() && rewritable.equals(Optional.of(argument.paramLabel()))
                    ? OutputFiles.Use.GRAPH
                    : OutputFiles.Use.OTHER;
          };
      for (String value : name.equals(OUTPUT) ? List.<String>of() : argument.stringValues()) {
        filesOf(argument, name, value)
            .forEach(file -> inputs.add(new OutputFiles.Input(file, use)));
      }
    }
    return inputs;
  }

  private static List<Path> filesOf(ArgSpec argument, String name, String value) {
    if (name.equals("--look")) {
      return VrmlLook.fileOf(value).stream().toList();
    }
    if (!FILE_LABELS.contains(argument.paramLabel())
        && !List.of(argument.auxiliaryTypes()).contains(Path.class)) {
      return List.of();
    }
    File file = new File(value);
    if (file.isDirectory()) {
      return Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0]))
          .filter(each -> each.getName().matches(".*\\.(java|jar)"))
          .map(File::toPath)
          .toList();
    }
    // Where standard input is redirected from a file, most systems show which.
    return value.equals("-")
        ? List.of(STANDARD_INPUT)
        : file.exists() ? List.of(file.toPath()) : List.of();
  }
}
