package orrery.ui.scene;

import java.util.List;
import java.util.Optional;
import orrery.io.export.LayoutFile;
import orrery.io.page.PageFrame;
import orrery.io.page.PageRun;
import orrery.render.annotation.PanelGrid;
import orrery.render.scene.GraphScene;

/**
 * The scene and run placements computed for one {@link ViewState}.
 *
 * @param placements the runs, in the order of the scene's layers
 * @param current the index of the selected run among them
 * @param sideBySide a scene for each run if they are shown side by side; otherwise empty
 * @param failures what plug-ins threw when asked for their forces or guides
 */
public record ComposedScene(
    List<PlacedRun> placements,
    int current,
    GraphScene scene,
    List<GraphScene> sideBySide,
    Optional<OverlayDifference> difference,
    Optional<NodeDetails> inspected,
    List<Throwable> failures) {
  public static final ComposedScene EMPTY =
      new ComposedScene(
          List.of(), 0, GraphScene.EMPTY, List.of(), Optional.empty(), Optional.empty(), List.of());

  public Optional<PlacedRun> selectedRun() {
    return placements.isEmpty() ? Optional.empty() : Optional.of(placements.get(current));
  }

  /** The scene of each view: the overlay, or as many runs as can stand side by side. */
  public List<GraphScene> panes() {
    return sideBySide.isEmpty()
        ? List.of(scene)
        : sideBySide.stream().limit(PanelGrid.MAX_PANELS).toList();
  }

  /** What a web page shows of it. */
  public PageFrame toPageFrame() {
    return new PageFrame(
        scene,
        sideBySide,
        placements.stream()
            .map(it -> new PageFrame.Placement(it.view().iteration(), it.transform()))
            .toList(),
        current);
  }

  /** Its runs, for a web page. The picture of a graph without a run has no recipe. */
  public List<PageRun> toPageRuns() {
    return placements.stream()
        .map(PlacedRun::view)
        .map(
            view ->
                new PageRun(
                    view.run(),
                    LayoutFile.recipeOf(view.run()).filter(recipe -> view.number() > 0)))
        .toList();
  }
}
