package orrery.ui.report;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import orrery.io.report.table.ReportTable;
import orrery.io.saved.run.EnumText;
import orrery.ui.common.Controls;
import orrery.ui.common.Formats;

/** Shows a table in full, to scroll with the page around it. */
public final class ReportTableView extends GridPane {
  public static final int MAX_ROWS = 120;

  public ReportTableView(ReportTable table) {
    getStyleClass().add("report-table");
    List<ReportTable.Heading> headings = table.headings();
    int shown = Math.min(MAX_ROWS, table.rows().size());
    for (int column = 0; column < headings.size(); column++) {
      ReportTable.Heading heading = headings.get(column);
      add(cell(heading.text(), heading, "title"), column, 0);
      for (int row = 0; row < shown; row++) {
        ReportTable.Cell cell = table.rows().get(row).get(column);
        add(cell(cell.text(), heading, EnumText.of(cell.tone())), column, row + 1);
      }
    }
    if (shown < table.rows().size()) {
      String rest = Formats.count(table.rows().size() - shown, "more row");
      add(
          Controls.note("A copy of the table, like the saved report, has " + rest + "."),
          0,
          shown + 1,
          headings.size(),
          1);
    }
  }

  private static Label cell(String text, ReportTable.Heading heading, String styleClass) {
    Label label = Controls.label(text);
    label.getStyleClass().add(styleClass);
    label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    if (heading.isNumber()) {
      label.setAlignment(Pos.CENTER_RIGHT);
      label.setMinWidth(USE_PREF_SIZE);
    }
    setHgrow(label, Priority.ALWAYS);
    return label;
  }
}
