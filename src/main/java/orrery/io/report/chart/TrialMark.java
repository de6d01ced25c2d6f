package orrery.io.report.chart;

/** The iteration at which a terminator, given by its name, would have stopped the run. */
public record TrialMark(String name, int iteration) {}
