package orrery.io.report.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import orrery.experiment.Experiment;
import orrery.experiment.RunKey;
import orrery.experiment.RunResult;
import orrery.experiment.ShapeSignature;
import orrery.experiment.engine.ResourceLimit;
import orrery.graph.InputException;
import orrery.io.InputFiles;
import orrery.io.Version;
import orrery.io.graph.table.CsvText;
import orrery.io.saved.run.EnumText;
import orrery.run.Outcome;

/**
 * Reads the rows that this or an earlier release wrote for an experiment, by their columns' names.
 */
public final class ResultsReader {
  private final Experiment experiment;
  private final String file;
  private final List<String> columns;
  private final RowMatcher matcher;

  private ResultsReader(Experiment experiment, String file, String header) {
    this.experiment = experiment;
    this.file = file;
    columns = recognises(header.getBytes(UTF_8)) ? cellsOf(header) : List.of();
    if (!columns.containsAll(List.of("seed", "outcome", "iterations", "message", "key"))) {
      throw notResults(file);
    }
    matcher = new RowMatcher(experiment, measuresIn(columns));
  }

  /** A file's whole rows. Throws an {@link InputException} if they are not this experiment's. */
  public static List<RunResult> read(Experiment experiment, Path file) {
    return InputFiles.read(file, in -> parse(experiment, in.readAllBytes(), file.toString()));
  }

  /** As {@link #read}; the name is for messages. A metric that the rows lack has no values. */
  public static List<RunResult> parse(Experiment experiment, byte[] bytes, String name) {
    List<String> lines =
        new String(bytes, 0, wholeLines(bytes), UTF_8).replaceFirst("^\uFEFF", "").lines().toList();
    if (lines.isEmpty()) {
      return List.of();
    }
    ResultsReader reader = new ResultsReader(experiment, name, lines.get(0));
    return IntStream.range(1, lines.size())
        .filter(at -> !lines.get(at).isBlank())
        .mapToObj(at -> reader.row(lines.get(at), at + 1))
        .toList();
  }

  /** The cells of a file's text, header first, for rows that no experiment can be matched to. */
  public static List<List<String>> cells(String text) {
    return text.lines()
        .map(line -> cellsOf(line).stream().map(CsvText::unescapeFormula).toList())
        .toList();
  }

  /** A warning if some rows are from another release, and so were checked less closely. */
  public static Optional<String> otherReleases(Collection<RunResult> rows) {
    List<String> releases =
        rows.stream()
            .map(run -> run.details().storedKey())
            .filter(key -> !key.isEmpty())
            .map(RowMatcher::releaseOf)
            .filter(release -> !release.equals(Version.current()))
            .distinct()
            .toList();
    return releases.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Rows by Orrery "
                + String.join(" and ", releases)
                + " were matched by their graphs and settings; the code and the attributes that made them cannot be checked.");
  }

  /**
   * The rows of a file that merged rows are about to replace; none if there is no such file.
   *
   * @param afresh whether to throw away the rows of this or any other experiment
   * @throws InputException if replacing it would lose anything else
   */
  public static List<RunResult> readForReplacing(ResultsCsv csv, Path file, boolean afresh) {
    if (!Files.exists(file)) {
      return List.of();
    }
    return InputFiles.read(file, in -> parseOwn(csv, in.readAllBytes(), file.toString(), afresh));
  }

  /** As {@link #parse}, for a file that is to be written to, and so must have the same columns. */
  static List<RunResult> parseOwn(ResultsCsv csv, byte[] bytes, String name, boolean afresh) {
    if (afresh && recognises(bytes)) {
      return List.of();
    }
    String text = new String(bytes, UTF_8);
    if (!text.startsWith(csv.header()) && !csv.header().startsWith(text)) {
      throw recognises(bytes)
          ? InputException.at(
              name,
              1,
              "these rows are not from the same experiment and release, as their columns differ; merge them for a report, or choose another file")
          : notResults(name);
    }
    return parse(csv.experiment(), bytes, name);
  }

  /** Whether a file exists, can be read, and holds the results of any experiment. */
  public static boolean holdsRows(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return recognises(in.readNBytes(String.join(",", ResultsCsv.BEFORE_SWEEPS).length()));
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether these are the results of any experiment. */
  private static boolean recognises(byte[] bytes) {
    byte[] start = String.join(",", ResultsCsv.BEFORE_SWEEPS).getBytes(UTF_8);
    return Arrays.equals(Arrays.copyOf(bytes, start.length), start);
  }

  /** How many bytes belong to whole lines: a kill may have torn the last one. */
  static int wholeLines(byte[] bytes) {
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] != '\n') {
      length--;
    }
    return length;
  }

  private static InputException notResults(String file) {
    return InputException.at(
        file,
        1,
        "these are not an experiment's rows as Orrery wrote them; choose a file that no other program has saved");
  }

  private RunResult row(String line, int number) {
    try {
      List<String> cells = cellsOf(line);
      if (cells.size() != columns.size()) {
        throw new IllegalArgumentException();
      }
      Map<String, String> row = new HashMap<>();
      // A metric may be named like a later column, which then wins.
      IntStream.range(0, cells.size()).forEach(at -> row.put(columns.get(at), cells.get(at)));
      return result(row, measuresIn(cells));
    } catch (InputException e) {
      throw InputException.at(file, number, String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      throw InputException.at(
          file, number, "this row is damaged; delete it, and its run is done again");
    }
  }

  /** The part of the header, or of a row, that holds the measures. */
  private List<String> measuresIn(List<String> cells) {
    return cells.subList(columns.indexOf("iterations"), columns.lastIndexOf("message"));
  }

  private RunResult result(Map<String, String> row, List<String> values) {
    UnaryOperator<String> cell = column -> row.getOrDefault(column, "");
    long seed = Long.parseLong(cell.apply("seed"));
    RowMatcher.Place place = matcher.placeOf(row, seed);
    RunKey key = new RunKey(place.graph(), place.variant(), seed);
    if (!experiment.contains(key)) {
      throw new InputException(
          "the seed "
              + seed
              + " is not among this experiment's; widen its seeds or choose another file");
    }
    Outcome.Kind kind =
        cell.apply("outcome").equals(ResourceLimit.TIME.id())
            ? Outcome.Kind.FAILED
            : EnumText.parse(Outcome.Kind.class, cell.apply("outcome"))
                .orElseThrow(IllegalArgumentException::new);
    List<String> measured = measuresIn(columns);
    return new RunResult(
        key,
        new Outcome(kind, cell.apply("stopped-by"), CsvText.unescapeFormula(cell.apply("message"))),
        experiment.measures().stream()
            .map(
                measure ->
                    measured.contains(measure.id())
                        ? values.get(measured.indexOf(measure.id()))
                        : "")
            .map(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
            .toList(),
        Optional.of(cell.apply("shape")).filter(text -> !text.isEmpty()).map(ShapeSignature::new),
        new RunResult.Details(
            EnumText.parse(RunResult.Start.class, cell.apply("start"))
                .orElse(RunResult.Start.UNKNOWN),
            cell.apply("derived-graph"),
            Stream.of(cell.apply("unmeasured").split(" ")).filter(id -> !id.isEmpty()).toList(),
            List.of(),
            cell.apply("key"),
            ""));
  }

  private static List<String> cellsOf(String line) {
    try (CSVParser parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
