package orrery.ui.export;

import java.util.ArrayList;
import java.util.List;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.ui.common.Formats;

/**
 * Says what a format takes from the window, and how it differs from what is shown.
 *
 * @param runs how many runs are shown
 * @param fitted whether the user has neither panned nor zoomed
 */
public record ExportScope(int runs, boolean fitted, boolean galleryInFront, boolean editorOpen) {
  String describe(Export export, ExportFormat format) {
    List<String> sentences = new ArrayList<>();
    if (galleryInFront) {
      sentences.add(
          "This exports the view behind the gallery; Save report writes the gallery itself.");
    }
    sentences.add(content(export, format));
    if (editorOpen) {
      sentences.add("The editor's sketch is not exported; Save graph writes its positions.");
    }
    return String.join(" ", sentences);
  }

  private String content(Export export, ExportFormat format) {
    int panels = export.panelCount();
    String views =
        panels == 1
            ? "the view"
            : (panels < runs ? "the first " : "the ") + panels + " runs side by side";
    String camera =
        fitted
            ? ", fitted to the picture."
            : ", with your pan and zoom. Other proportions show more, never less.";
    return switch (format.kind()) {
      case PICTURE -> Formats.sentence(views) + camera;
      case FILM ->
          (export.lastAnimatedIteration() > 0 ? "The whole replay of " : "One full turn of ")
              + views
              + camera;
      case PAGE ->
          "One file for any browser, in which a reader turns, plays and searches all shown runs. It holds their metrics, their settings and all node attributes.";
      case PLOT ->
          "Drawn against graph distance, for all shown runs at the shown iteration."
              + (format.extensions().contains("shepard.png")
                  ? " Each side has up to three times as many pixels, for print."
                  : "");
      case WORLD ->
          format.extensions().contains("obj")
              ? "The shapes alone, without camera, labels or background."
              : "The shapes, seen in perspective from here, without legend, pins or selection rings. The preview is rough: a viewer lights them in its own way."
                  + (format.extensions().contains("glb")
                      ? " It has no background, and names in place of labels."
                      : "");
      case RUN -> "The selected run.";
      case DATA ->
          format.need() == ExportFormat.Need.RUN
              ? "The settings of the selected run."
              : format.need() == ExportFormat.Need.SCENE
                  ? "The graph distance and the drawn distance of each plotted pair of nodes, for all shown runs."
                  : runs == 0
                      ? "The graph, with the positions that are shown."
                      : "The selected run's graph at the shown iteration, with its own positions: not aligned or turned.";
    };
  }
}
