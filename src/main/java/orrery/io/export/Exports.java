package orrery.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import orrery.graph.InputException;
import orrery.io.export.ExportFormat.Need;
import orrery.io.graph.input.ReadNote;
import orrery.io.saved.run.RunFile;
import orrery.render.style.Palette;
import orrery.run.Run;

/** Writes a file in the format of its extension, for {@code -o} and for the window's menu. */
public final class Exports {
  private static final List<ExportFormat> FORMATS = FormatTable.rows();

  private Exports() {}

  /** The formats that can be written from the available content, in listing order. */
  public static List<ExportFormat> formats(Set<Need> available) {
    return FORMATS.stream().filter(format -> available.contains(format.need())).toList();
  }

  /**
   * The format for a file's extension. Throws an {@link InputException} that lists the valid
   * extensions if there is none, or if it cannot be written from the available content.
   */
  public static ExportFormat formatOf(Path file, Set<Need> available) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String fault = "no format has this extension";
    for (ExportFormat format : FORMATS) {
      if (matches(format, name)) {
        if (available.contains(format.need())) {
          return format;
        }
        fault = "this format needs " + format.need().description;
        break;
      }
    }
    throw InputException.at(file.toString(), 0, fault + "; use one of " + extensions(available));
  }

  /**
   * Writes the file whole or not at all. Returns notes on what it leaves out, and on what other
   * tools will stumble over.
   */
  public static List<ReadNote> write(Export export, Path file) {
    ExportFormat format = formatOf(file, export.available());
    Optional<PictureSizes.Refusal> refusal =
        PictureSizes.refusal(format, export.settings(), export.panelCount());
    if (refusal.isPresent()) {
      throw InputException.at(file.toString(), 0, refusal.get().message());
    }
    boolean world = format.kind() == ExportFormat.Kind.WORLD;
    List<ReadNote> notes =
        new ArrayList<>(format.saver().save(world ? export.selectedPanel() : export, file));
    notes.addAll(caveats(export, format));
    return notes;
  }

  /** What the format cannot do of what was asked for, which is known before it is written. */
  public static List<ReadNote> caveats(Export export, ExportFormat format) {
    List<ReadNote> notes = new ArrayList<>();
    if (format.kind() == ExportFormat.Kind.WORLD && export.panelCount() > 1) {
      String name = export.selectedPanel().scene().layers().get(0).name();
      String finding = "A 3D world has no panels, so it holds only " + name;
      notes.add(
          new ReadNote(
              finding + "; turn off Side by side for the overlay.",
              finding + "; drop --side-by-side for the overlay."));
    }
    Backdrop backdrop = export.settings().backdrop();
    if (backdrop.transparent() && format.alwaysHasBackground()) {
      notes.add(
          ReadNote.of(
              (format.kind() == ExportFormat.Kind.FILM
                      ? "GIF has no partial transparency for faint edges"
                      : "This format cannot be transparent")
                  + ", so the background is "
                  + (Palette.isDark(backdrop.colour()) ? "dark." : "white.")));
    }
    if (format.kind() == ExportFormat.Kind.PLOT && !export.settings().legend()) {
      notes.add(ReadNote.of("A plot keeps its legend, as it cannot be read without."));
    }
    boolean holdsOwnCoordinates =
        format.kind() == ExportFormat.Kind.WORLD
            || format.kind() == ExportFormat.Kind.RUN
            || format.need() == Need.LAYOUT;
    if (holdsOwnCoordinates && !export.positions().equals(PositionSettings.UNCHANGED)) {
      notes.add(
          ReadNote.of(
              "Only graph files and tables are scaled or flipped; this file has the layout's own coordinates."));
    }
    return notes;
  }

  /** Writes a run file, whatever its name, for a listener that may throw to cancel. */
  public static void writeRun(Run run, Path file, Consumer<ExportProgress> listener) {
    ProgressMeter meter = new ProgressMeter(listener);
    meter.write(file, out -> RunFile.write(run, out, meter::reach));
  }

  /** Prints a layout as CSV, and a graph without one as JSON, which loses nothing in a pipe. */
  public static void print(Export export, OutputStream out) throws IOException {
    GraphExport.write(export, out, export.layout() == null ? "out.json" : "out.csv");
  }

  /** The formats' extensions, such as ".orrery .json .png". */
  public static String extensions(Set<Need> available) {
    StringJoiner list = new StringJoiner(" ");
    for (ExportFormat format : formats(available)) {
      format.extensions().forEach(extension -> list.add("." + extension));
    }
    return list.toString();
  }

  private static boolean matches(ExportFormat format, String name) {
    for (String extension : format.extensions()) {
      if (name.endsWith("." + extension)
          || (format.need() == Need.GRAPH && name.endsWith("." + extension + ".gz"))) {
        return true;
      }
    }
    return false;
  }
}
