package orrery.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import orrery.experiment.error.StressErrors;
import orrery.io.graph.input.ReadNote;
import orrery.io.picture.GifWriter;
import orrery.io.picture.Picture;
import orrery.io.picture.PngWriter;
import orrery.io.picture.VectorWriter;
import orrery.io.report.FigureFile;
import orrery.io.report.plot.Figure;
import orrery.io.report.plot.ShepardPlot;
import orrery.io.world.GlbWriter;
import orrery.io.world.VrmlLook;
import orrery.io.world.VrmlWriter;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.scene.Primitives;
import orrery.render.shape.Extent;

/** Gives the writers of pictures, animations and 3D formats the scenes and cameras of an export. */
final class ExportScenes {
  /** A smaller plot has no room for its axes and its key. */
  private static final int MIN_PLOT_SIDE = 270;

  private ExportScenes() {}

  static List<ReadNote> png(Export export, OutputStream out) throws IOException {
    Picture picture = picture(export, export.settings().orSizeOf(PictureSettings.PICTURE));
    PngWriter.write(picture, out);
    return notes(export, picture, picture.missingLetters());
  }

  /** Its text stays text, so the fonts that matter are the reader's. */
  static List<ReadNote> svg(Export export, OutputStream out) throws IOException {
    Picture picture = picture(export, export.settings().orSizeOf(PictureSettings.PICTURE));
    VectorWriter.svg(picture, out);
    return notes(export, picture, Optional.empty());
  }

  static List<ReadNote> pdf(Export export, OutputStream out) throws IOException {
    Picture picture = picture(export, export.settings().orSizeOf(PictureSettings.PICTURE));
    VectorWriter.pdf(picture, out);
    return notes(export, picture, VectorWriter.missingInPdf(picture));
  }

  static List<ReadNote> shepard(Export export, Path file) {
    GraphScene scene = export.scene();
    PictureSettings size = export.settings().orSizeOf(PictureSettings.PLOT);
    List<ShepardPlot.Series> series = new ArrayList<>();
    for (Layer layer : scene.layers()) {
      StressErrors errors =
          StressErrors.of(layer.graph(), export.lengths().in(layer.graph()).orElse(null));
      series.add(
          ShepardPlot.Series.of(
              layer.name(), layer.style().nodeColour(), errors.measure(layer.layout())));
    }
    Figure figure =
        ShepardPlot.of(
            series,
            export.lengths(),
            Math.max(MIN_PLOT_SIDE, size.width() - 2 * FigureFile.MARGIN),
            Math.max(MIN_PLOT_SIDE, size.height() - 2 * FigureFile.MARGIN));
    FigureFile.write(figure, scene.background(), file);
    return FigureFile.missingLetters(figure, FigureFile.Format.of(file))
        .map(ExportScenes::boxesNote)
        .stream()
        .toList();
  }

  static List<ReadNote> animation(Export export, OutputStream out) throws IOException {
    PictureSettings settings = export.settings().orSizeOf(PictureSettings.FILM);
    Picture still = picture(export, settings);
    int last = export.lastAnimatedIteration();
    int frames = last == 0 ? settings.frames() : Math.min(settings.frames(), last + 1);
    IntFunction<Picture> pictureAt =
        frame -> {
          export.progress().accept((double) frame / frames);
          return last == 0
              ? orbited(export, still, 2 * Math.PI * frame / frames)
              : replayed(export, still, iterationOf(frame, frames, last));
        };
    GifWriter.write(frames, settings.framesPerSecond(), pictureAt, out);
    return notes(export, still, still.missingLetters());
  }

  /** The iteration that a frame shows. Frames are densest at the start, where a run moves most. */
  static int iterationOf(int frame, int frames, int lastIteration) {
    double fraction = frames == 1 ? 1 : (double) frame / (frames - 1);
    return frame + (int) Math.round((lastIteration + 1 - frames) * fraction * fraction);
  }

  static void vrml(Export export, OutputStream out) throws IOException {
    GraphScene scene = export.scene();
    VrmlWriter.write(
        scene,
        picture(export, scene, 1, 1).camera(),
        VrmlLook.named(export.settings().look()),
        out);
  }

  static void gltf(Export export, OutputStream out) throws IOException {
    GraphScene scene = export.scene();
    GlbWriter.write(scene, picture(export, scene, 1, 1).camera(), out);
  }

  private static Picture picture(Export export, PictureSettings size) {
    return picture(export, export.scene(), size.width(), size.height());
  }

  private static Picture picture(Export export, GraphScene scene, int width, int height) {
    Picture usual = new Picture(scene, Camera.framing(scene, width, height), width, height);
    return fitted(export, usual.with(export.orientation().of(usual)));
  }

  private static Picture fitted(Export export, Picture picture) {
    return export.fit().isEmpty()
        ? picture
        : picture.with(picture.camera().tightlyFitted(extent(export, picture), picture.freeArea()));
  }

  private static Extent extent(Export export, Picture picture) {
    Primitives shapes = picture.scene().primitives();
    return export.fit().equals(Optional.of(Export.Fit.ALL))
        ? shapes.wholeExtent()
        : shapes.extent();
  }

  /** The camera keeps the last frame's orientation. */
  private static Picture replayed(Export export, Picture end, int iteration) {
    return fitted(
        export, new Picture(export.sceneAt(iteration), end.camera(), end.width(), end.height()));
  }

  private static Picture orbited(Export export, Picture still, double radians) {
    return still.with(
        still.camera().orbited(radians, 0).fitted(extent(export, still), still.freeArea()));
  }

  private static List<ReadNote> notes(
      Export export, Picture picture, Optional<String> missingLetters) {
    Optional<ReadNote> far =
        export
            .fit()
            .flatMap(fitted -> picture.farNodes())
            .map(finding -> ReadNote.of(finding, "--fit all shows every node"));
    return Stream.concat(far.stream(), missingLetters.map(ExportScenes::boxesNote).stream())
        .toList();
  }

  private static ReadNote boxesNote(String missingLetters) {
    return ReadNote.of(
        missingLetters + ", which are drawn as boxes; install a font that has them, or write SVG.");
  }
}
