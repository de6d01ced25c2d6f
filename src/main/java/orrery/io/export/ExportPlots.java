package orrery.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import orrery.experiment.error.StressErrors;
import orrery.io.export.ExportFormat.Kind;
import orrery.io.export.ExportFormat.Need;
import orrery.io.graph.input.ReadNote;
import orrery.io.report.PlotFile;
import orrery.io.report.plot.Plot;
import orrery.io.report.plot.ShepardPlot;
import orrery.render.scene.Layer;

/** Writes an export's plots: the Shepard diagram of its layouts, and the chart of its run. */
final class ExportPlots {
  private ExportPlots() {}

  /** Their rows in the table of formats, where they must precede those of .csv and .png. */
  static List<ExportFormat> formats() {
    List<ExportFormat> rows = new ArrayList<>();
    for (String extension : PlotFile.EXTENSIONS) {
      rows.add(row("Shepard diagram", "shepard", extension, Need.SCENE, ExportPlots::shepard));
    }
    for (String extension : PlotFile.EXTENSIONS) {
      // Not "chart": org.chart.png is a likely name for a picture.
      rows.add(row("Chart", "run-chart", extension, Need.CHART, Export::chart));
    }
    return rows;
  }

  /** As {@link orrery.io.report.FigureFile} takes it. */
  static int background(Export export) {
    Backdrop backdrop = export.plotBackdrop();
    int colour = backdrop.colour() == 0 ? export.scene().background() : backdrop.colour();
    return backdrop.transparent() ? colour & 0xFFFFFF : colour;
  }

  static Plot shepard(Export export) {
    List<ShepardPlot.Series> series = new ArrayList<>();
    for (Layer layer : export.scene().layers()) {
      StressErrors errors =
          StressErrors.of(layer.graph(), export.lengths().in(layer.graph()).orElse(null));
      series.add(
          ShepardPlot.Series.of(
              layer.name(), layer.style().nodeColour(), errors.measure(layer.layout())));
    }
    return new ShepardPlot(series, export.lengths());
  }

  private static ExportFormat row(
      String title, String kind, String extension, Need need, Function<Export, Plot> plot) {
    return new ExportFormat(
        title + " as " + extension.toUpperCase(Locale.ROOT),
        List.of(kind + "." + extension),
        extension.equals(PlotFile.NUMBERS) ? Kind.DATA : Kind.PLOT,
        need,
        (export, file) -> write(plot.apply(export), export, file));
  }

  private static List<ReadNote> write(Plot plot, Export export, Path file) {
    PictureSettings size = export.settings().orSizeOf(PictureSettings.PLOT);
    return PlotFile.write(
            plot, size.width(), size.height(), background(export), file, export.meter()::write)
        .map(ReadNote::of)
        .stream()
        .toList();
  }
}
