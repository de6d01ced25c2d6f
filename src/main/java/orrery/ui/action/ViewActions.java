package orrery.ui.action;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Menu;
import org.kordamp.ikonli.feather.Feather;
import orrery.render.shape.Projection;
import orrery.ui.common.Action;
import orrery.ui.common.Formats;
import orrery.ui.common.Theme;
import orrery.ui.model.view.PaneVisibility;
import orrery.ui.model.workspace.Preferences;
import orrery.ui.scene.AppearanceSettings;
import orrery.ui.scene.ComposedScene;
import orrery.ui.scene.RotationAxis;
import orrery.ui.view.Viewport;
import orrery.ui.view.renderer.RendererChoice;

/** Moving the camera, and choosing what is drawn and how. */
public final class ViewActions {
  public final Action fit;
  public final Action fitAll;
  public final Action bestView;
  private final Action spin;
  public final Action find;
  public final Action errors;
  public final Action shepard;

  private final ActionContext context;
  private final Viewport viewport;
  private final Map<Projection, Action> projections = new EnumMap<>(Projection.class);
  private final Map<AppearanceSettings.Extra, Action> extras =
      new EnumMap<>(AppearanceSettings.Extra.class);

  ViewActions(ActionContext context) {
    this.context = context;
    viewport = context.viewport();
    fit =
        Action.of(
                "Fit",
                "Bring the layout into view, but for a few far nodes, and keep it there",
                viewport::fit)
            .icon(Feather.MAXIMIZE)
            .key("F");
    fitAll =
        Action.of(
                "Fit every node",
                "Zoom out until far nodes are in view too",
                viewport::fitEveryNode)
            .key("Shift+F");
    bestView =
        Action.of("Best view", "Turn to the direction that hides least", this::turnToBestView)
            .icon(Feather.EYE)
            .key("B");
    spin = Action.toggle("Spin", "Keep the view turning", viewport.spinningProperty()).key("S");
    find =
        Action.toggle(
                "Find a node", "Find a node by its name", context.workbench().panes().nodeSearch())
            .icon(Feather.SEARCH)
            .key("Shortcut+F");
    errors =
        Action.toggle("Colour by error", "", context.workbench().appearance().colouredByError());
    shepard =
        Action.toggle(
                "Shepard diagram",
                "Plot drawn distance against graph distance, to see where a layout is wrong",
                context.workbench().panes().shepard())
            .key("D");
    for (Projection projection : Projection.values()) {
      boolean flat = projection != Projection.PERSPECTIVE;
      String name = flat ? projection.name().toLowerCase(Locale.ROOT) : "3D";
      projections.put(
          projection,
          Action.of(
                  name,
                  flat ? "Project flat on the " + name + " plane" : "Perspective",
                  () -> viewport.setProjection(projection))
              .tickedWhen(
                  viewport.cameraProperty().map(camera -> camera.projection() == projection))
              .key("Shortcut+" + (projection.ordinal() + 1)));
    }
    addExtras();
  }

  private void addExtras() {
    extra(AppearanceSettings.Extra.LABELS, "Labels", "Show the nodes' names")
        .icon(Feather.TYPE)
        .key("T");
    extra(
        AppearanceSettings.Extra.ARROWHEADS, "Arrowheads", "Show the direction of directed edges");
    extra(
            AppearanceSettings.Extra.FORCES,
            "Force arrows",
            "Show the force on each node, if the method has forces")
        .key("A");
    extra(
        AppearanceSettings.Extra.GUIDES,
        "Frames and fields",
        "Show frames, spheres and the direction of fields");
    extra(
        AppearanceSettings.Extra.NEIGHBOURS,
        "Light up neighbours",
        "Dim all but the selected nodes and their neighbours");
    extra(
        AppearanceSettings.Extra.ABOVE_AND_BELOW,
        "Light up above and below",
        "Where every arc points up, dim all that neither reaches the selected node nor is reached from it");
    extra(AppearanceSettings.Extra.FACES, "Faces", "Shade the faces of a surface");
    extra(AppearanceSettings.Extra.GRID, "Grid", "Show the grid behind an orthogonal drawing");
  }

  public List<Action> projections() {
    return List.copyOf(projections.values());
  }

  public Action extra(AppearanceSettings.Extra extra) {
    return Objects.requireNonNull(extras.get(extra));
  }

  Menu menu() {
    Preferences preferences = context.preferences();
    ObjectProperty<PaneVisibility.Side> side = context.workbench().panes().side();
    List<Action> rotations =
        Arrays.stream(RotationAxis.values())
            .map(
                axis ->
                    Action.of(
                        "About " + axis.letter(),
                        "",
                        () -> viewport.rotate(axis.direction(), Math.PI / 12)))
            .toList();
    return Menus.of(
        "_View",
        List.of(
            fit,
            fitAll,
            bestView,
            Action.of("Zoom in", "", () -> viewport.zoom(1.25)).key("Shortcut+Equals"),
            Action.of("Zoom out", "", () -> viewport.zoom(0.8)).key("Shortcut+Minus"),
            spin,
            Menus.of("Turn", rotations),
            Menus.of("Projection", projections())),
        // The Look tab has every extra; these two are here for their keys.
        List.of(extra(AppearanceSettings.Extra.LABELS), extra(AppearanceSettings.Extra.FORCES)),
        List.of(
            shepard,
            Action.toggle("Node and edge tables", "", context.workbench().table().shown())
                .key("Shortcut+K"),
            Action.choice("Runs", "", side, PaneVisibility.Side.RUNS),
            Action.choice("Look", "", side, PaneVisibility.Side.LOOK).key("Shortcut+L")),
        List.of(
            Menus.of(
                "Theme",
                Arrays.stream(Theme.values())
                    .map(
                        theme ->
                            Action.choice(
                                Formats.sentence(theme.name()), "", preferences.theme(), theme))
                    .toList()),
            Menus.of(
                "Renderer", Arrays.stream(RendererChoice.values()).map(this::renderer).toList())));
  }

  /** Side by side, the selected run decides. */
  private void turnToBestView() {
    ComposedScene shown = context.workbench().sceneUpdater().shown().get();
    int index = shown.current();
    boolean hasOwnView = !shown.sideBySide().isEmpty() && index < Viewport.MAX_LINKED;
    viewport.linked(hasOwnView ? index : 0).turnToBestView();
  }

  private Action renderer(RendererChoice choice) {
    return Action.choice(choice.label(), "", context.preferences().renderer(), choice)
        .disabledWhen(new SimpleBooleanProperty(!choice.isAvailable()));
  }

  private Action extra(AppearanceSettings.Extra extra, String name, String help) {
    Action action = Action.toggle(name, help, context.workbench().appearance().shows(extra));
    extras.put(extra, action);
    return action;
  }
}
