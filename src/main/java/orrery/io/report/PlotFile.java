package orrery.io.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import orrery.io.report.plot.Figure;
import orrery.io.report.plot.Plot;
import orrery.io.report.table.TableFormat;
import orrery.render.style.Palette;

/** Writes a plot as a figure, or its numbers as CSV, for the window and the command line. */
public final class PlotFile {
  /** The extension of a file of numbers. */
  public static final String NUMBERS = "csv";

  /** Without their dots. */
  public static final List<String> EXTENSIONS = List.of("png", "svg", "pdf", NUMBERS);

  /** The usual size, with the margins. */
  public static final int WIDTH = 640;

  public static final int HEIGHT = 480;

  /** A smaller plot has no room for its axes and its legend. */
  private static final int MIN_SIDE = 270;

  private PlotFile() {}

  /** The endings of the files of one kind of plot, such as ".box.png". */
  public static List<String> endings(String kind) {
    return EXTENSIONS.stream().map(extension -> "." + kind + "." + extension).toList();
  }

  /** At the usual size, on white. */
  public static Optional<String> write(Plot plot, Path file) {
    return write(plot, WIDTH, HEIGHT, Palette.LIGHT_BACKGROUND, file);
  }

  /** Writes the file whole or not at all. Returns a note if the fonts lack some of its letters. */
  public static Optional<String> write(
      Plot plot, int width, int height, int background, Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + NUMBERS)) {
      TableFormat.CSV.write(
          List.of(new TableFormat.Section(plot.name(), plot.numbers(), "")), file);
      return Optional.empty();
    }
    FigureFile.Format format = FigureFile.Format.of(file);
    Figure figure =
        plot.standalone(
            Math.max(MIN_SIDE, width - 2 * FigureFile.MARGIN),
            Math.max(MIN_SIDE, height - 2 * FigureFile.MARGIN),
            background);
    FigureFile.write(figure, background, file);
    return FigureFile.missingLetters(figure, format)
        .map(
            letters ->
                letters
                    + ", which are drawn as boxes; install a font that has them, or write SVG.");
  }
}
