package orrery.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import orrery.io.export.ExportFormat.Kind;
import orrery.io.export.ExportFormat.Need;
import orrery.io.graph.common.GraphFormat;
import orrery.io.graph.input.ReadNote;
import orrery.io.graph.orthogonal.CoordinateLog;
import orrery.io.saved.run.RecipeJson;
import orrery.io.saved.run.RunFile;
import orrery.io.world.ObjWriter;

/**
 * The one table from extension to writer. The first row that fits a name wins, so {@code
 * .recipe.json} stands before {@code .json}.
 */
final class FormatTable {
  /** Writes an export to a stream, which it leaves open. */
  @FunctionalInterface
  private interface StreamWriter {
    void write(Export export, OutputStream out) throws IOException;
  }

  /** Likewise, and returns notes on what the file does not show. */
  @FunctionalInterface
  private interface NotingWriter {
    List<ReadNote> write(Export export, OutputStream out) throws IOException;
  }

  private FormatTable() {}

  static List<ExportFormat> rows() {
    List<ExportFormat> rows = new ArrayList<>();
    rows.add(
        row(
            "Run with every iteration",
            Kind.RUN,
            Need.RUN,
            atomic(FormatTable::writeRun),
            RunFile.EXTENSION));
    rows.add(
        row(
            "Recipe",
            Kind.DATA,
            Need.RUN,
            atomic(FormatTable::writeRecipe),
            "recipe.json",
            "recipe"));
    rows.addAll(ExportPlots.formats());
    rows.add(row("Positions as CSV", Kind.DATA, Need.GRAPH, GraphExport::write, "csv"));
    for (GraphFormat format : GraphFormat.values()) {
      List<String> extensions = new ArrayList<>(format.writtenExtensions());
      extensions.remove("csv");
      if (!extensions.isEmpty()) {
        rows.add(
            new ExportFormat(
                format.title(),
                List.copyOf(extensions),
                Kind.DATA,
                Need.GRAPH,
                GraphExport::write));
      }
    }
    rows.add(row("Coordinate log", Kind.DATA, Need.LAYOUT, atomic(FormatTable::writeLog), "log"));

    rows.add(row("PNG picture", Kind.PICTURE, Need.SCENE, noting(ExportScenes::png), "png"));
    rows.add(row("SVG picture", Kind.PICTURE, Need.SCENE, noting(ExportScenes::svg), "svg"));
    rows.add(row("PDF picture", Kind.PICTURE, Need.SCENE, noting(ExportScenes::pdf), "pdf"));
    rows.add(row("GIF film", Kind.FILM, Need.SCENE, noting(ExportScenes::animation), "gif"));
    rows.add(row("Web page in 3D", Kind.PAGE, Need.SCENE, PageExport::write, "html", "htm"));
    rows.add(row("VRML world", Kind.WORLD, Need.SCENE, atomic(ExportScenes::vrml), "wrl", "vrml"));
    rows.add(row("glTF world", Kind.WORLD, Need.SCENE, atomic(ExportScenes::gltf), "glb"));
    rows.add(row("OBJ mesh", Kind.WORLD, Need.SCENE, atomic(FormatTable::writeObj), "obj"));
    return List.copyOf(rows);
  }

  private static ExportFormat row(
      String title, Kind kind, Need need, ExportFormat.Saver saver, String... extensions) {
    return new ExportFormat(title, List.of(extensions), kind, need, saver);
  }

  private static ExportFormat.Saver atomic(StreamWriter writer) {
    return (export, file) -> {
      export.meter().write(file, out -> writer.write(export, out));
      return List.of();
    };
  }

  private static ExportFormat.Saver noting(NotingWriter writer) {
    return (export, file) -> {
      List<ReadNote> notes = new ArrayList<>();
      export.meter().write(file, out -> notes.addAll(writer.write(export, out)));
      return notes;
    };
  }

  private static void writeRun(Export export, OutputStream out) throws IOException {
    RunFile.write(export.run(), out, export.progress());
  }

  private static void writeRecipe(Export export, OutputStream out) throws IOException {
    out.write(RecipeJson.toText(export.run().recipe()).getBytes(StandardCharsets.UTF_8));
  }

  private static void writeLog(Export export, OutputStream out) throws IOException {
    CoordinateLog.write(export.graph(), Objects.requireNonNull(export.layout()), out);
  }

  private static void writeObj(Export export, OutputStream out) throws IOException {
    ObjWriter.write(export.scene(), out);
  }
}
