package orrery.io.report.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import orrery.experiment.Results;
import orrery.experiment.RunKey;
import orrery.experiment.RunResult;
import orrery.graph.InputException;
import orrery.io.OutputPaths;
import orrery.io.Retries;

/** A CSV file that takes each row as its run finishes, so that a killed experiment can go on. */
public final class ResultsJournal implements AutoCloseable {
  private final Path path;
  private final ResultsCsv csv;
  // Unlike a channel, this is not closed by the interrupt that cancels an experiment.
  private final RandomAccessFile file;
  private final Map<RunKey, RunResult> rows = new LinkedHashMap<>();

  private ResultsJournal(Path path, ResultsCsv csv, RandomAccessFile file, boolean afresh)
      throws IOException {
    this.path = path;
    this.csv = csv;
    this.file = file;
    if (!lock()) {
      throw new InputException(
          path + ": another experiment is writing to it; give each shard a file of its own");
    }
    byte[] bytes = new byte[Math.toIntExact(file.length())];
    file.readFully(bytes);
    List<RunResult> stored = ResultsReader.parseOwn(csv, bytes, path.toString(), afresh);
    if (ResultsReader.otherReleases(stored).isPresent()) {
      throw InputException.at(
          path.toString(),
          0,
          "rows from another release cannot be resumed; merge them for a report, or choose another file");
    }
    new Results(csv.experiment(), stored).all().forEach(run -> rows.put(run.key(), run));
    file.setLength(afresh ? 0 : ResultsReader.wholeLines(bytes));
    if (file.length() == 0) {
      file.write(csv.header().getBytes(UTF_8));
    }
  }

  /**
   * Creates the file, or takes it up without a torn last line. A file that holds anything else is
   * left as it is, with an {@link InputException}.
   *
   * @param afresh whether to throw away the rows of this or any other experiment
   */
  public static ResultsJournal open(Path path, ResultsCsv csv, boolean afresh) {
    OutputPaths.checkWritable(path);
    try {
      RandomAccessFile file = Retries.briefly(() -> new RandomAccessFile(path.toFile(), "rw"));
      try {
        return new ResultsJournal(path, csv, file, afresh);
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /** The rows that the file has. */
  public List<RunResult> rows() {
    return List.copyOf(rows.values());
  }

  /** Writes a run's row, unless the file has one that did not lack time or memory. */
  public void append(RunResult run) {
    try {
      RunResult earlier = rows.get(run.key());
      if (earlier == null || (earlier.isWorthRetrying() && !earlier.equals(run))) {
        rows.put(run.key(), run);
        long end = file.getFilePointer();
        Retries.briefly(
            () -> {
              // A failed attempt may have written a part of the line.
              file.seek(end);
              file.write(csv.line(run).getBytes(UTF_8));
              return run;
            });
      }
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private boolean lock() {
    try {
      // A byte beyond the end, so that on Windows others can still read the rows.
      return file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Many clusters' file systems have no locks, which is no reason to refuse the work.
      return true;
    }
  }

  private static InputException unwritable(Path path, IOException failure) {
    return new InputException(
        path
            + ": not written ("
            + failure.getMessage()
            + "); its rows are kept, so close any program that has it open, check the disk's free space, and start again to resume",
        failure);
  }
}
