package orrery.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import orrery.io.AtomicFile;
import orrery.io.InputFiles;
import orrery.io.Version;
import orrery.io.XmlText;
import orrery.io.report.plot.Figure;
import orrery.io.report.table.ReportTable;
import orrery.io.saved.run.EnumText;

/** Writes a page piece by piece. All text is escaped, except what goes through {@link #markup}. */
public final class HtmlBuilder {
  private static final int MAX_EXPANDED_ROWS = 40;

  private final StringBuilder page = new StringBuilder();

  /** Begins a page with this title and heading. */
  public HtmlBuilder(String title) {
    markup("<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\">")
        .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
        .element("title", title)
        .markup(
            "<style>"
                + InputFiles.bundledText(HtmlBuilder.class, "report.css")
                + "</style></head><body>")
        .element("h1", title);
  }

  /** A PNG picture inside the page. */
  public HtmlBuilder picture(String description, byte[] png) {
    return markup(
        "<img alt=\""
            + XmlText.escape(description)
            + "\" src=\"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(png)
            + "\">");
  }

  /** Ends the page and writes it. */
  public void write(Path file) {
    note("Made with Orrery (" + Version.current() + ").").markup("</body></html>");
    AtomicFile.write(file, out -> out.write(page.toString().getBytes(UTF_8)));
  }

  public HtmlBuilder markup(String markup) {
    page.append(markup).append('\n');
    return this;
  }

  /** An element of text; the tag may be followed by attributes. */
  public HtmlBuilder element(String tag, String text) {
    return markup(XmlText.element(tag, text));
  }

  public HtmlBuilder note(String text) {
    return element("p class=\"quiet\"", text);
  }

  public HtmlBuilder figure(Figure figure) {
    return markup(FigureSvg.of(figure));
  }

  public HtmlBuilder collapsed(String title, Runnable content) {
    markup("<details>").element("summary", title);
    content.run();
    return markup("</details>");
  }

  public HtmlBuilder collapsedIfLong(String title, ReportTable table) {
    return table.rows().size() > MAX_EXPANDED_ROWS
        ? collapsed(title, () -> table(table))
        : table(table);
  }

  public HtmlBuilder table(ReportTable table) {
    markup("<div class=\"table\"><table><tr>");
    table
        .headings()
        .forEach(it -> element(it.isNumber() ? "th class=\"number\"" : "th", it.text()));
    for (List<ReportTable.Cell> row : table.rows()) {
      markup("</tr><tr>");
      for (int at = 0; at < row.size(); at++) {
        String alignment = table.headings().get(at).isNumber() ? " number" : "";
        String tone = EnumText.of(row.get(at).tone());
        element("td class=\"" + tone + alignment + "\"", row.get(at).text());
      }
    }
    return markup("</tr></table></div>");
  }
}
