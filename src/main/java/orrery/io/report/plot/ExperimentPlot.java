package orrery.io.report.plot;

/** A plot of an experiment's results, whose height follows from its content. */
public interface ExperimentPlot extends Plot {
  /** For a page that names the graph, and says how to read the plot. */
  Figure figure(double width);

  /** Which graph it shows, and how to read it. */
  String caption();

  @Override
  default Figure standalone(double width, double height, int background) {
    return new PlotLegend(width).note(caption()).under(figure(width));
  }
}
