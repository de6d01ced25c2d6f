package orrery.io.report.plot;

import orrery.io.report.table.ReportTable;

/**
 * A plot that can be saved: its picture and its numbers. It is immutable, so any thread may ask.
 */
public interface Plot {
  /** A few words for the name of its file. */
  String name();

  /**
   * The figure with all that it needs in a paper: titled axes, and a legend that has every name in
   * full. It is larger than asked if those need the room.
   */
  Figure standalone(double width, double height, int background);

  /** What is plotted. */
  ReportTable numbers();
}
