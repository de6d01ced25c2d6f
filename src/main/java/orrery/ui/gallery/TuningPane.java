package orrery.ui.gallery;

import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import orrery.experiment.tune.Tuning;
import orrery.io.report.gallery.TuningText;
import orrery.io.report.table.ReportTable;
import orrery.plugin.Catalog;
import orrery.ui.common.Controls;
import orrery.ui.common.Status;
import orrery.ui.model.gallery.GalleryModel;
import orrery.ui.model.gallery.TuningModel;
import orrery.ui.report.ReportMenu;
import orrery.ui.report.ReportTableView;

/** A strip above the view or the gallery: the progress of a tuning, and then its result. */
public final class TuningPane extends VBox {
  /** The table scrolls beyond this, so that the pictures keep their room. */
  private static final double MAX_TABLE_HEIGHT = 135;

  public TuningPane(
      GalleryModel gallery,
      GalleryCommands commands,
      ObservableValue<Catalog> catalog,
      Status status) {
    TuningModel model = gallery.tuning();
    getStyleClass().add("tuning");
    GalleryControls.style(this);
    setMinSize(0, USE_PREF_SIZE);
    Controls.shownWhen(this, model.title().isNotEmpty());
    Label title = GalleryControls.line("card-title");
    title.textProperty().bind(model.title());
    Label stage = GalleryControls.line("note");
    stage.textProperty().bind(model.stage());
    Button stop =
        Controls.button(
            "Stop tuning",
            "End the search and confirm what it has found; again to end that too",
            model::stop);
    stop.textProperty().bind(model.stopping().map(stopping -> stopping ? "Stop now" : "Stop"));
    Button close =
        Controls.iconButton(Feather.X, "Close the tuning", "Hide this result", model::dismiss);
    BooleanBinding done = model.task().running().not();
    VBox result = new VBox(4);
    Controls.follow(
        model.result(),
        now ->
            result
                .getChildren()
                .setAll(now.map(it -> partsOf(it, catalog.getValue(), status)).orElse(List.of())));
    // The gallery has its own choice of the goal.
    HBox again =
        Controls.row(
            GalleryControls.goal(gallery.objective()),
            Controls.spacer(),
            GalleryControls.budget(gallery.objective()),
            Controls.button(
                "Tune again",
                "Tune from the same start, for the goal and the budget that are chosen now",
                commands::tuneAgain));
    getChildren()
        .addAll(
            Controls.row(
                title,
                stage,
                Controls.spacer(),
                GalleryControls.progress(model.task(), stop),
                Controls.shownWhen(close, done)),
            GalleryControls.sentence(model.task().note(), "caution"),
            Controls.shownWhen(result, done),
            Controls.shownWhen(again, gallery.shown().not()));
  }

  private static List<Node> partsOf(Tuning tuning, Catalog catalog, Status status) {
    Label headline =
        Controls.label(
            TuningText.headline(tuning)
                + TuningText.price(tuning).map(price -> " " + price).orElse(""));
    headline.setId("tuning-headline");
    if (!tuning.changedAnything()) {
      return List.of(headline);
    }
    ReportTable table = TuningText.changes(tuning, catalog);
    ScrollPane changes =
        Controls.scrolling(
            ReportMenu.ofSmallTable("the changes", status, () -> table)
                .beside(new ReportTableView(table)));
    changes.setMinHeight(0);
    changes.setMaxHeight(MAX_TABLE_HEIGHT);
    return List.of(headline, changes);
  }
}
