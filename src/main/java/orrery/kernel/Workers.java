package orrery.kernel;

import orrery.plugin.Context.RangeTask;

/** The threads of one run. */
public final class Workers implements AutoCloseable {
  private final int threads;

  public Workers(int threads) {
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  /** Runs the task on each range of {@code grain} indices under {@code count}, and waits. */
  public void forRanges(int count, int grain, RangeTask task) {
    for (int from = 0; from < count; from += grain) {
      task.run(from, Math.min(count, from + grain));
    }
  }

  @Override
  public void close() {}
}
