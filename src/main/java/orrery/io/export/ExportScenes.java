package orrery.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import orrery.io.graph.input.ReadNote;
import orrery.io.picture.GifWriter;
import orrery.io.picture.Picture;
import orrery.io.picture.PngWriter;
import orrery.io.picture.Sheet;
import orrery.io.picture.VectorWriter;
import orrery.io.world.GlbWriter;
import orrery.io.world.VrmlLook;
import orrery.io.world.VrmlWriter;

/** Gives the writers of pictures, animations and 3D formats the scenes and cameras of an export. */
final class ExportScenes {

  private ExportScenes() {}

  static List<ReadNote> png(Export export, OutputStream out) throws IOException {
    ExportSheets sheets = ExportSheets.of(export, PictureSettings.PICTURE);
    PngWriter.write(sheets.still(), out, export.progress());
    return notes(sheets, sheets.still().missingLetters());
  }

  /** Its text stays text, so the fonts that matter are the reader's. */
  static List<ReadNote> svg(Export export, OutputStream out) throws IOException {
    ExportSheets sheets = ExportSheets.of(export, PictureSettings.PICTURE);
    VectorWriter.svg(sheets.still(), out, export.progress());
    return sheets.notes();
  }

  static List<ReadNote> pdf(Export export, OutputStream out) throws IOException {
    ExportSheets sheets = ExportSheets.of(export, PictureSettings.PICTURE);
    Sheet sheet = sheets.still();
    VectorWriter.pdf(sheet, out, export.progress());
    return notes(sheets, VectorWriter.missingInPdf(sheet));
  }

  static List<ReadNote> animation(Export export, OutputStream out) throws IOException {
    PictureSettings settings = export.settings();
    ExportSheets sheets = ExportSheets.of(export, PictureSettings.FILM);
    int last = export.lastAnimatedIteration();
    int frames = last == 0 ? settings.frames() : Math.min(settings.frames(), last + 1);
    IntFunction<Sheet> sheetAt =
        frame ->
            last == 0
                ? sheets.orbited(2 * Math.PI * frame / frames)
                : sheets.replayed(iterationOf(frame, frames, last));
    GifWriter.write(frames, settings.framesPerSecond(), sheetAt, out, export.progress());
    return notes(sheets, sheets.still().missingLetters());
  }

  /** The iteration that a frame shows. Frames are densest at the start, where a run moves most. */
  static int iterationOf(int frame, int frames, int lastIteration) {
    double fraction = frames == 1 ? 1 : (double) frame / (frames - 1);
    return frame + (int) Math.round((lastIteration + 1 - frames) * fraction * fraction);
  }

  static void vrml(Export export, OutputStream out) throws IOException {
    Picture view = worldView(export);
    VrmlWriter.write(view.scene(), view.camera(), VrmlLook.named(export.settings().look()), out);
  }

  static void gltf(Export export, OutputStream out) throws IOException {
    Picture view = worldView(export);
    GlbWriter.write(view.scene(), view.camera(), out);
  }

  /** The scene and camera of a world, whose viewer may have any proportions. */
  static Picture worldView(Export export) {
    PictureSettings square = export.settings().withSize(1, 1);
    return ExportSheets.of(export.withSettings(square), square).still().panels().get(0).picture();
  }

  private static List<ReadNote> notes(ExportSheets sheets, Optional<String> missingLetters) {
    return Stream.concat(
            sheets.notes().stream(), missingLetters.map(ExportScenes::boxesNote).stream())
        .toList();
  }

  private static ReadNote boxesNote(String missingLetters) {
    return ReadNote.of(
        missingLetters + ", which are drawn as boxes; install a font that has them, or write SVG.");
  }
}
