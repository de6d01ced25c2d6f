package orrery.io.report.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import orrery.io.AtomicFile;

/** The forms in which a table is copied or saved. Users' text stays text in each. */
public enum TableFormat {
  CSV("CSV", ".csv"),
  MARKDOWN("Markdown", ".md"),
  LATEX("LaTeX", ".tex");

  /** A table with a title, and words on how to read it, which may be empty. */
  public record Section(String title, ReportTable table, String key) {}

  private final String title;
  private final String extension;

  TableFormat(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  public String title() {
    return title;
  }

  /** With its dot. */
  public String extension() {
    return extension;
  }

  public String text(ReportTable table) {
    return switch (this) {
      case CSV -> CsvTable.of(table);
      case MARKDOWN -> MarkdownTable.of(table);
      case LATEX -> LatexTable.of(table);
    };
  }

  /**
   * Writes tables one after the other. Titles and keys are headings and paragraphs in Markdown, and
   * comments in LaTeX, whose file is for a document to input. CSV has no place for them.
   */
  public void write(List<Section> sections, Path file) {
    String text = sections.stream().map(this::text).collect(Collectors.joining("\n"));
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private String text(Section section) {
    String table = text(section.table);
    return switch (this) {
      case CSV -> table;
      case MARKDOWN ->
          "## "
              + MarkdownTable.escape(section.title)
              + "\n\n"
              + table
              + (section.key.isEmpty() ? "" : "\n" + MarkdownTable.escape(section.key) + "\n");
      case LATEX -> comment(section.title) + comment(section.key) + table;
    };
  }

  private static String comment(String text) {
    return text.isEmpty() ? "" : "% " + text.replaceAll("\\R|\\p{Cntrl}", " ") + "\n";
  }
}
