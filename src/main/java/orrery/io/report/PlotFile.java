package orrery.io.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import orrery.graph.InputException;
import orrery.io.AtomicFile;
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

  private PlotFile() {}

  /** The endings of the files of one kind of plot, such as ".box-plot.png". */
  public static List<String> endings(String kind) {
    return EXTENSIONS.stream().map(extension -> "." + kind + "." + extension).toList();
  }

  /** At the usual size, on white. */
  public static Optional<String> write(Plot plot, Path file) {
    return write(plot, WIDTH, HEIGHT, Palette.LIGHT_BACKGROUND, file, AtomicFile::write);
  }

  /**
   * Returns a note if the fonts lack some of the plot's letters.
   *
   * @param background as {@link FigureFile} takes it
   * @param writer writes a file whole or not at all
   */
  public static Optional<String> write(
      Plot plot,
      int width,
      int height,
      int background,
      Path file,
      BiConsumer<Path, AtomicFile.Content> writer) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (EXTENSIONS.stream().noneMatch(extension -> name.endsWith("." + extension))) {
      throw InputException.at(
          file.toString(),
          0,
          "a plot cannot have this extension; use one of ." + String.join(" .", EXTENSIONS));
    }
    if (name.endsWith("." + NUMBERS)) {
      String text = TableFormat.CSV.text(plot.numbers());
      writer.accept(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      return Optional.empty();
    }
    FigureFile.Format format = FigureFile.Format.of(file);
    Figure figure = figure(plot, width, height, background);
    writer.accept(file, out -> FigureFile.write(figure, background, format, out));
    return FigureFile.missingLetters(figure, format)
        .map(
            letters ->
                letters
                    + ", which are drawn as boxes; install a font that has them, or write SVG.");
  }

  /** The figure that a file of this size holds. */
  public static Figure figure(Plot plot, int width, int height, int background) {
    return plot.standalone(
        width - 2 * FigureFile.MARGIN, height - 2 * FigureFile.MARGIN, background);
  }
}
