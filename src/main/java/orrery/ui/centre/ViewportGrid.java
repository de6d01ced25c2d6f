package orrery.ui.centre;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import orrery.render.annotation.PanelGrid;
import orrery.render.camera.FreeArea;
import orrery.render.scene.GraphScene;
import orrery.render.shape.NodeRef;
import orrery.ui.common.Controls;
import orrery.ui.model.NodeInteraction;
import orrery.ui.model.Workbench;
import orrery.ui.scene.ComposedScene;
import orrery.ui.view.Viewport;

/** The runs in one view, or each in a view of its own, with linked cameras. */
final class ViewportGrid extends GridPane {
  private static final double GAP = 10;

  private final Workbench bench;
  private final List<Viewport> viewports = new ArrayList<>();
  private final List<Label> captions = new ArrayList<>();

  private final List<Region> controls;
  private int count;
  private boolean coversScheduled;

  /** The controls float over the views, which keep their scenes from under them. */
  ViewportGrid(Workbench bench, Viewport first, List<Region> controls) {
    this.bench = bench;
    this.controls = controls;
    controls.forEach(this::watch);
    getStyleClass().add("views");
    first.cameraProperty().bindBidirectional(bench.cameraState().camera());
    first.autoFitProperty().bindBidirectional(bench.cameraState().autoFit());
    addViewport(first);
    Controls.follow(bench.sceneUpdater().shown(), this::show);
  }

  private void show(ComposedScene shown) {
    // Until the first scene is ready, the view is empty in the theme's own colour.
    List<GraphScene> scenes =
        shown.placements().isEmpty()
            ? List.of(
                shown.scene().withBackground(bench.appearance().settings().getValue().background()))
            : shown.panes();
    arrange(scenes.size());
    for (int at = 0; at < viewports.size(); at++) {
      viewports.get(at).setGraphScene(at < count ? scenes.get(at) : GraphScene.EMPTY);
      if (at < count) {
        captions.get(at).setText(count == 1 ? "" : scenes.get(at).layers().get(0).name());
        captions.get(at).setVisible(count > 1);
      }
    }
  }

  private void arrange(int wanted) {
    if (wanted == count) {
      return;
    }
    count = wanted;
    while (viewports.size() < count) {
      Viewport added = new Viewport();
      added.linkTo(viewports.get(0));
      added.rendererProperty().bind(viewports.get(0).rendererProperty());
      addViewport(added);
    }
    int columns = PanelGrid.columns(count);
    getChildren().clear();
    getColumnConstraints().clear();
    getRowConstraints().clear();
    for (int at = 0; at < count; at++) {
      add(viewports.get(at), at % columns, at / columns);
      add(captions.get(at), at % columns, at / columns);
    }
    for (int column = 0; column < columns; column++) {
      getColumnConstraints()
          .add(new ColumnConstraints(0, 1, Double.MAX_VALUE, Priority.ALWAYS, HPos.CENTER, true));
    }
    for (int row = 0; row < PanelGrid.rows(count); row++) {
      getRowConstraints()
          .add(new RowConstraints(0, 1, Double.MAX_VALUE, Priority.ALWAYS, VPos.CENTER, true));
    }
  }

  /** Connects a viewport's gestures. Side by side, viewport i shows only layer i of the overlay. */
  private void addViewport(Viewport viewport) {
    int index = viewports.size();
    UnaryOperator<NodeRef> inOverlay = node -> new NodeRef(node.layer() + index, node.node());
    NodeInteraction nodes = bench.nodeInteraction();
    viewport.setOnPick(
        pick ->
            nodes.pick(
                Optional.ofNullable(pick.node()).map(inOverlay).orElse(null), pick.modified()));
    viewport.setOnNodeDrag(
        drag -> {
          switch (drag.phase()) {
            case START -> nodes.startDrag(inOverlay.apply(drag.node()));
            case MOVE -> nodes.dragTo(drag.point());
            case END -> nodes.endDrag();
          }
        });
    viewport.setOnRotateRun(turn -> bench.overlay().rotate(turn.axis(), turn.radians()));
    viewports.add(viewport);
    Label caption = new Label();
    caption.setMnemonicParsing(false);
    caption.setMouseTransparent(true);
    caption.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    caption.getStyleClass().addAll("floating", "caption");
    GridPane.setHalignment(caption, HPos.LEFT);
    GridPane.setValignment(caption, VPos.TOP);
    GridPane.setMargin(caption, new Insets(GAP));
    captions.add(caption);
    watch(viewport);
    watch(caption);
  }

  private void watch(Region region) {
    for (ObservableValue<?> cause :
        List.of(
            region.layoutBoundsProperty(),
            region.localToSceneTransformProperty(),
            region.visibleProperty())) {
      cause.addListener((observed, was, now) -> scheduleCovers());
    }
  }

  /** Later, as the places are final only once the layout pass is over. */
  private void scheduleCovers() {
    if (!coversScheduled) {
      coversScheduled = true;
      Platform.runLater(this::updateCovers);
    }
  }

  private void updateCovers() {
    coversScheduled = false;
    for (int at = 0; at < count; at++) {
      Viewport viewport = viewports.get(at);
      List<Bounds> covered = new ArrayList<>();
      controls.stream().filter(Node::isVisible).forEach(it -> covered.add(boundsIn(viewport, it)));
      Label caption = captions.get(at);
      if (caption.isVisible()) {
        Bounds usual = new BoundingBox(GAP, GAP, caption.getWidth(), caption.getHeight());
        caption.setTranslateY(
            covered.stream()
                .filter(usual::intersects)
                .mapToDouble(it -> it.getMaxY() - GAP / 2)
                .max()
                .orElse(0));
        covered.add(boundsIn(viewport, caption));
      }
      viewport.setCovers(
          covered.stream()
              .map(it -> new FreeArea.Cover(it.getMinX(), it.getMinY(), it.getMaxX(), it.getMaxY()))
              .toList());
    }
  }

  private static Bounds boundsIn(Viewport viewport, Region region) {
    return viewport.sceneToLocal(region.localToScene(region.getLayoutBounds()));
  }
}
