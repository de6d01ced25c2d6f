package orrery.ui.report;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import orrery.io.report.PlotFile;
import orrery.io.report.plot.Plot;
import orrery.io.report.table.ReportTable;
import orrery.io.report.table.TableFormat;
import orrery.ui.common.Controls;
import orrery.ui.common.FilePicker;
import orrery.ui.common.Status;

/** The menu of a table or a plot, which a right click or a small button opens. */
public final class ReportMenu {
  private final Ikon icon;
  private final String name;
  private final String help;
  private final Function<Node, List<MenuItem>> items;

  private ReportMenu(Ikon icon, String name, String help, Function<Node, List<MenuItem>> items) {
    this.icon = icon;
    this.name = name;
    this.help = help;
    this.items = items;
  }

  /**
   * Copies a table.
   *
   * @param what such as "the metrics"
   * @param table notes on the JavaFX thread what is shown; its result is called in the background
   */
  public static ReportMenu ofTable(
      String what, Status status, Supplier<Callable<ReportTable>> table) {
    return new ReportMenu(
        Feather.COPY,
        "Copy " + what,
        "Copy " + what + " as CSV, Markdown or LaTeX",
        owner ->
            Stream.of(TableFormat.values())
                .map(
                    format ->
                        item(
                            "Copy as " + format.title(),
                            () -> copy(what, table.get(), format, status)))
                .toList());
  }

  /** For a small table, which is made on the JavaFX thread. */
  public static ReportMenu ofSmallTable(String what, Status status, Supplier<ReportTable> table) {
    return ofTable(
        what,
        status,
        () -> {
          ReportTable shown = table.get();
          return () -> shown;
        });
  }

  /**
   * Saves a plot, on white whatever the theme.
   *
   * @param what such as "the chart"
   * @param plot notes on the JavaFX thread what is shown; its result is called in the background
   */
  public static ReportMenu ofPlot(String what, Status status, Supplier<Supplier<Plot>> plot) {
    return new ReportMenu(
        Feather.DOWNLOAD,
        "Save " + what,
        "Save " + what + " as PNG, SVG or PDF, or its numbers as CSV",
        owner ->
            PlotFile.EXTENSIONS.stream()
                .map(
                    extension -> {
                      String text =
                          (extension.equals(PlotFile.NUMBERS)
                                  ? "Save its numbers as "
                                  : "Save plot as ")
                              + extension.toUpperCase(Locale.ROOT)
                              + "…";
                      return item(text, () -> save(what, plot.get(), extension, owner, status));
                    })
                .toList());
  }

  /** For a plot that is already made. */
  public static ReportMenu ofPlot(String what, Status status, Plot plot) {
    return ofPlot(what, status, () -> () -> plot);
  }

  /** A flat button with the menu. */
  public MenuButton button() {
    MenuButton button = Controls.described(new MenuButton("", new FontIcon(icon)), name, help);
    button.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW, "tool");
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.getItems().setAll(items.apply(button));
    return button;
  }

  /** Gives a node the menu for a right click, and returns it. */
  public <T extends Node> T on(T node) {
    ContextMenu menu = new ContextMenu();
    node.setOnContextMenuRequested(
        event -> {
          menu.getItems().setAll(items.apply(node));
          // With the window for its owner, a click on the node itself closes it too.
          menu.show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY());
          event.consume();
        });
    return node;
  }

  /** The node with the menu on it, and the button at its top right. */
  public HBox beside(Node node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    return new HBox(2, on(node), button());
  }

  private static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    return item;
  }

  private static void copy(
      String what, Callable<ReportTable> table, TableFormat format, Status status) {
    status.work(
        "Copying " + what,
        () -> {
          ReportTable made = table.call();
          return made.rows().isEmpty() ? "" : format.text(made);
        },
        text -> {
          if (text.isEmpty()) {
            status.showMessage("Nothing was copied, as the table has no rows.");
          } else {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            status.showMessage("Copied " + what + " as " + format.title() + ".");
          }
        });
  }

  private static void save(
      String what, Supplier<Plot> plot, String extension, Node owner, Status status) {
    // A page that follows a running experiment may have replaced the node since its menu opened.
    Window window = owner.getScene() == null ? null : owner.getScene().getWindow();
    FilePicker.save(
            window,
            "Save " + what,
            what.replaceFirst("^the ", "").toLowerCase(Locale.ROOT) + "." + extension,
            List.of(FilePicker.filter(extension.toUpperCase(Locale.ROOT), List.of(extension))))
        .ifPresent(
            file -> {
              AtomicReference<String> note = new AtomicReference<>();
              status.write(
                  file,
                  () -> PlotFile.write(plot.get(), file).ifPresent(note::set),
                  () -> {
                    if (note.get() != null) {
                      status.showMessage("Saved " + file + ". " + note.get());
                    }
                  });
            });
  }
}
