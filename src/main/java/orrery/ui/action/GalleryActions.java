package orrery.ui.action;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.beans.property.ObjectProperty;
import org.kordamp.ikonli.feather.Feather;
import orrery.experiment.rank.EntrantRuns;
import orrery.graph.Layout;
import orrery.render.camera.Camera;
import orrery.ui.common.Action;
import orrery.ui.common.FilePicker;
import orrery.ui.gallery.GalleryCommands;
import orrery.ui.model.gallery.GalleryModel;
import orrery.ui.model.gallery.Objective;

/** Finding the best method, tuning one, and what can be done with the gallery. */
public final class GalleryActions implements GalleryCommands {
  public final Action findBest;
  public final Action tunePresent;
  public final Action showGallery;
  private final ActionContext context;
  private final GalleryModel model;
  private final Map<Layout, Camera> pictureCameras = new WeakHashMap<>();

  GalleryActions(ActionContext context) {
    this.context = context;
    model = context.workbench().gallery();
    findBest =
        Action.of(
                "Find the best",
                "Try every method on this graph, and rank their pictures",
                () -> {
                  if (model.task().running().get()) {
                    model.shown().set(true);
                  } else {
                    raceAgain();
                  }
                })
            .icon(Feather.AWARD)
            .key("Shortcut+Shift+B");
    tunePresent =
        Action.of(
                "Tune",
                "Search these settings' values and terminator for a better layout",
                context.guarded(model.tuning()::tunePresent))
            .key("Shortcut+Shift+T");
    showGallery =
        Action.toggle("Gallery", "Show the ranked pictures in place of the view", model.shown())
            .icon(Feather.GRID)
            .key("G")
            .disabledWhen(model.available().not());
  }

  List<Object> menuEntries() {
    return List.of(
        findBest,
        tunePresent,
        showGallery,
        Menus.of(
            "Budget",
            Objective.BUDGETS.stream()
                .map(
                    seconds ->
                        Action.choice(
                            Objective.budgetText(seconds), "", model.objective().budget(), seconds))
                .toList()));
  }

  @Override
  public void raceAgain() {
    context.guarded(model::findBest).run();
  }

  @Override
  public void acceptOffer() {
    context.guarded(model::acceptOffer).run();
  }

  @Override
  public void pictured(Layout layout, Camera camera) {
    pictureCameras.put(layout, camera);
  }

  @Override
  public void open(List<EntrantRuns> entrants) {
    context
        .guarded(
            () -> {
              model.open(entrants);
              turnAsPictured(entrants.get(0));
            })
        .run();
  }

  /** A flat layout needs no turn, as the view faces it by itself. */
  private void turnAsPictured(EntrantRuns entrant) {
    Camera pictured = pictureCameras.get(entrant.typical().orElseThrow().layouts().get(0));
    if (pictured != null && pictured.isPerspective()) {
      ObjectProperty<Camera> camera = context.workbench().cameraState().camera();
      camera.set(camera.get().orientedAs(pictured));
      context.viewport().fit();
    }
  }

  @Override
  public void use(EntrantRuns entrant) {
    context.guarded(() -> model.use(entrant)).run();
  }

  @Override
  public void tune(EntrantRuns entrant) {
    context
        .guarded(
            () -> model.tuning().tune(entrant.name(), entrant.entrant().recipe().orElseThrow()))
        .run();
  }

  @Override
  public void tuneAgain() {
    context.guarded(model.tuning()::tuneAgain).run();
  }

  @Override
  public void saveReport() {
    FilePicker.save(
            context.window(),
            "Save the gallery",
            context.workbench().graph().get().name() + "-gallery.html",
            List.of(FilePicker.filter("Web page", List.of("html"))))
        .ifPresent(model::saveReport);
  }
}
