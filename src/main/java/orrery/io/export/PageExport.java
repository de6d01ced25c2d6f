package orrery.io.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import orrery.experiment.alignment.AlignmentOptions;
import orrery.experiment.alignment.SimilarityTransform;
import orrery.io.graph.input.ReadNote;
import orrery.io.page.PageFrame;
import orrery.io.page.PageRun;
import orrery.io.page.PageScoring;
import orrery.io.page.PageView;
import orrery.io.page.PageWriter;
import orrery.io.page.Playback;
import orrery.io.picture.Sheet;
import orrery.plugin.Catalog;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;

/** Gives the writer of web pages the runs, camera and still picture of an export. */
final class PageExport {
  private static final PictureSettings STILL = PictureSettings.DEFAULT.withSize(1200, 900);
  private static final AlignmentOptions ALIGNMENT =
      new AlignmentOptions(AlignmentOptions.Fit.CENTRE, true, false);

  private PageExport() {}

  /** The page's title is the file's name. */
  static List<ReadNote> write(Export export, Path file) {
    String title = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    PageScoring scoring =
        export
            .scoring()
            .orElseGet(
                () ->
                    PageScoring.of(
                        Catalog.builtIn(), export.lengths(), Catalog.builtIn().metrics()));
    export
        .meter()
        .write(
            file,
            out -> {
              Playback playback = playbackOf(export);
              PageWriter.write(
                  playback, scoring, viewOf(export, title, playback), export.progress(), out);
            });
    return List.of();
  }

  private static Playback playbackOf(Export export) throws IOException {
    if (export.playback().isPresent()) {
      return export.playback().get().restyled(export.settings()::applyTo);
    }
    GraphScene scene = export.scene();
    if (export.available().contains(ExportFormat.Need.RUN) && scene.layers().size() == 1) {
      int length = export.lastAnimatedIteration();
      return new Playback(
          List.of(new PageRun(export.run(), LayoutFile.recipeOf(export.run()))),
          length,
          length,
          at ->
              at == length
                  ? PageFrame.of(scene, export.iteration())
                  : PageFrame.of(export.sceneAt(at), at),
          ALIGNMENT);
    }
    List<PageRun> runs = new ArrayList<>();
    for (Layer layer : scene.layers()) {
      LayoutFile alone =
          new LayoutFile(layer.name(), layer.graph(), layer.layout(), Optional.empty());
      runs.add(new PageRun(alone.toRun(layer.graph()), Optional.empty()));
    }
    PageFrame frame =
        new PageFrame(
            scene,
            List.of(),
            Collections.nCopies(
                runs.size(), new PageFrame.Placement(0, SimilarityTransform.IDENTITY)),
            0);
    return new Playback(runs, 0, 0, at -> frame, ALIGNMENT);
  }

  private static PageView viewOf(Export export, String title, Playback playback) {
    PictureSettings settings = export.settings();
    Export opaque =
        export.withSettings(
            settings
                .withSize(STILL.width(), STILL.height())
                .withBackdrop(new Backdrop(settings.backdrop().colour(), false)));
    Sheet still = ExportSheets.of(opaque, STILL).still();
    List<ShownView> views = export.framing().views();
    int frames = Math.min(settings.frames(), playback.length() + 1);
    return new PageView(
        title,
        still.panels().get(0).picture().camera(),
        views.isEmpty() || views.get(0).fitted(),
        export.framing().fit() == Framing.Fit.ALL,
        IntStream.range(0, frames)
            .mapToObj(frame -> ExportScenes.iterationOf(frame, frames, playback.length()))
            .toList(),
        Math.max(1, (double) settings.frames() / PictureSettings.DEFAULT.frames()),
        still);
  }
}
