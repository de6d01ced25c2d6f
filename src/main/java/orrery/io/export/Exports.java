package orrery.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import orrery.graph.InputException;
import orrery.io.export.ExportFormat.Need;
import orrery.io.graph.GraphFiles;

/** Writes a file in the format of its extension, for {@code -o} and for the window's menu. */
public final class Exports {
  private static final List<ExportFormat> FORMATS = FormatTable.rows();

  private Exports() {}

  /** The formats that can be made from what is on offer, in the order in which to list them. */
  public static List<ExportFormat> formats(Set<Need> offers) {
    return FORMATS.stream().filter(format -> offers.contains(format.need())).toList();
  }

  /**
   * The format that a file's name asks for. Throws an {@link InputException} that lists the right
   * extensions if there is none, or if it cannot be made from what is on offer.
   */
  public static ExportFormat formatOf(Path file, Set<Need> offers) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String fault = "no format has this extension";
    for (ExportFormat format : FORMATS) {
      if (fits(format, name)) {
        if (offers.contains(format.need())) {
          return format;
        }
        fault = "this format needs " + format.need().inWords;
        break;
      }
    }
    throw InputException.at(file.toString(), 0, fault + "; use one of " + extensions(offers));
  }

  /** Writes the file whole or not at all. */
  public static void write(Export export, Path file) {
    formatOf(file, export.offers()).saver().save(export, file);
  }

  /** Prints a layout as CSV, and a graph without one as JSON, which a pipe passes on whole. */
  public static void print(Export export, OutputStream out) throws IOException {
    GraphFiles.write(
        export.graph(), export.layout(), out, export.layout() == null ? "out.json" : "out.csv");
  }

  /** The formats' extensions, such as ".orrery .json .png". */
  public static String extensions(Set<Need> offers) {
    StringJoiner list = new StringJoiner(" ");
    for (ExportFormat format : formats(offers)) {
      format.extensions().forEach(extension -> list.add("." + extension));
    }
    return list.toString();
  }

  private static boolean fits(ExportFormat format, String name) {
    for (String extension : format.extensions()) {
      if (name.endsWith("." + extension)
          || (format.need() == Need.GRAPH && name.endsWith("." + extension + ".gz"))) {
        return true;
      }
    }
    return false;
  }
}
