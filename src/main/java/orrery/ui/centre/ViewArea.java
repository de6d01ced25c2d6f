package orrery.ui.centre;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import orrery.ui.action.Actions;
import orrery.ui.action.ViewActions;
import orrery.ui.common.Action;
import orrery.ui.common.Controls;
import orrery.ui.model.Workbench;
import orrery.ui.model.gallery.GalleryModel;
import orrery.ui.scene.AppearanceSettings;
import orrery.ui.view.Viewport;

/** The views, with the camera's buttons, the node card and a first hint floating over them. */
final class ViewArea extends StackPane {
  ViewArea(Workbench bench, Actions actions, Viewport viewport) {
    setMinSize(0, 0);
    Region toolbar = toolbar(actions.view());
    Region toGallery = wayToGallery(bench.gallery(), actions);
    Region hint = hint(bench);
    VBox tools = new VBox(6, toolbar, new NodeSearch(bench, viewport));
    tools.setAlignment(Pos.TOP_RIGHT);
    tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    tools.setPickOnBounds(false);
    tools.setFillWidth(false);
    getChildren().add(new ViewportGrid(bench, viewport, List.of(toolbar, toGallery, hint)));
    floatAt(Pos.BOTTOM_CENTER, hint);
    NodeCard card = new NodeCard(bench, actions);
    // The card keeps clear of a caption, and in a narrow view of the buttons.
    card.translateYProperty()
        .bind(
            Bindings.when(
                    widthProperty()
                        .lessThan(card.widthProperty().add(toolbar.widthProperty()).add(30))
                        .or(bench.overlay().sideBySide().and(bench.overlay().active())))
                .then(38)
                .otherwise(0));
    VBox corner = new VBox(6, toGallery, card);
    corner.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    corner.setPickOnBounds(false);
    corner.setFillWidth(false);
    floatAt(Pos.TOP_LEFT, corner);
    floatAt(Pos.TOP_RIGHT, tools);
  }

  private static Region wayToGallery(GalleryModel gallery, Actions actions) {
    Label note = Controls.note("");
    note.textProperty().bind(gallery.task().note());
    note.getStyleClass().addAll("floating", "caption");
    note.setMaxWidth(230);
    VBox box =
        new VBox(
            6,
            actions.gallery().showGallery.button(),
            Controls.shownWhen(note, note.textProperty().isNotEmpty()));
    box.setPickOnBounds(false);
    return Controls.shownWhen(box, gallery.available());
  }

  private void floatAt(Pos place, Node node) {
    setAlignment(node, place);
    setMargin(node, new Insets(10));
    getChildren().add(node);
  }

  private static Region toolbar(ViewActions view) {
    HBox bar = new HBox(1);
    bar.setAlignment(Pos.CENTER);
    bar.getStyleClass().addAll("floating", "view-tools");
    view.projections().forEach(action -> bar.getChildren().add(action.toolButton()));
    for (Action action :
        List.of(view.fit, view.bestView, view.extra(AppearanceSettings.Extra.LABELS), view.find)) {
      bar.getChildren().add(action.toolButton());
    }
    return bar;
  }

  private static Region hint(Workbench bench) {
    Label hint = Controls.label("");
    hint.getStyleClass().addAll("floating", "caption");
    hint.setMouseTransparent(true);
    hint.textProperty()
        .bind(
            bench
                .graph()
                .map(
                    open ->
                        open.graph().hasCoordinates()
                            ? "The file's own positions. Press Find the best, or Run."
                            : "Random positions. Press Find the best, or Run."));
    hint.visibleProperty()
        .bind(
            Bindings.createBooleanBinding(
                () ->
                    bench.runs().current().get() == null
                        && !bench.control().busy().get()
                        && bench.graph().get().graph().nodeCount() > 0,
                bench.runs().current(),
                bench.control().busy(),
                bench.graph()));
    return hint;
  }
}
