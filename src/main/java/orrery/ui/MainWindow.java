package orrery.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import orrery.io.OrreryHome;
import orrery.io.example.Examples;
import orrery.io.plugins.PluginFolders;
import orrery.io.plugins.PluginWatcher;
import orrery.io.saved.workspace.OpenGraph;
import orrery.io.saved.workspace.RecoveryFolder;
import orrery.plugin.Catalog;
import orrery.ui.action.ActionContext;
import orrery.ui.action.Actions;
import orrery.ui.action.EditorSync;
import orrery.ui.centre.CentreArea;
import orrery.ui.common.Controls;
import orrery.ui.common.Dialogs;
import orrery.ui.common.Theme;
import orrery.ui.gallery.TuningPane;
import orrery.ui.model.Workbench;
import orrery.ui.model.workspace.Preferences;
import orrery.ui.model.workspace.WorkspaceStore;
import orrery.ui.runs.SidePanel;
import orrery.ui.setup.SetupPanel;
import orrery.ui.table.TableDock;
import orrery.ui.timeline.Timeline;
import orrery.ui.view.Viewport;

/** The main window: lays out the panes, and handles opening, closing, focus and dropped files. */
final class MainWindow {
  private static final String FIRST_EXAMPLE = "dodecahedron";
  private static final double MIN_WIDTH = 1100;
  private static final double MIN_HEIGHT = 620;

  private final Stage stage;
  private final Workbench bench;
  private final Preferences preferences;
  private final WorkspaceStore workspaceStore;
  private final Actions actions;
  private final PluginWatcher plugins;

  MainWindow(Stage stage, List<Path> pluginFolders) {
    Path home = OrreryHome.folder();
    this.stage = stage;
    bench = new Workbench(Catalog.builtIn(), pluginFolders);
    preferences = new Preferences(home.resolve("window.properties"));
    Controls.follow(preferences.theme(), Theme::use);
    workspaceStore = new WorkspaceStore(bench, home.resolve("recovery"));
    Viewport viewport = new Viewport();
    viewport.rendererProperty().bind(preferences.renderer());
    EditorSync editor = new EditorSync(bench);
    actions =
        new Actions(
            new ActionContext(
                stage, bench, workspaceStore, preferences, viewport, editor, pluginFolders));

    NotificationArea notifications = new NotificationArea(new CentreArea(bench, actions, viewport));
    bench.status().setOnSaved(notifications::fileSaved);
    BorderPane results = new BorderPane(new TableDock(notifications, bench, viewport));
    results.setTop(
        new TuningPane(bench.gallery(), actions.gallery(), bench.catalog(), bench.status()));
    ObservableValue<Boolean> inView = bench.gallery().shown().not();
    results.setRight(Controls.shownWhen(new SidePanel(bench, actions, editor.pane()), inView));
    results.setBottom(Controls.shownWhen(new Timeline(bench, actions.replay()), inView));
    BorderPane root =
        new BorderPane(
            results,
            actions.menuBar(),
            null,
            new WindowStatusBar(
                bench.status(), actions.tools().pluginProblems, viewport.activeRendererProperty()),
            new SetupPanel(bench, actions));
    Scene scene = new Scene(root);
    stage.setScene(Theme.applyTo(scene));
    scene.getStylesheets().add(Theme.resource("/orrery/ui/window.css"));
    acceptDroppedFiles(scene);
    scene.addEventHandler(KeyEvent.KEY_PRESSED, this::playOnSpace);
    MenuKeys.passListsAndTables(scene);
    MenuKeys.addForwardDelete(scene, actions.run().delete);
    viewport.requestFocus();
    refocusViewWhenDisabled(scene, viewport);
    commitFieldsBeforeCommands(scene, root.getTop(), viewport);
    plugins =
        PluginWatcher.start(
            PluginFolders.withUserFolder(pluginFolders),
            catalog ->
                Platform.runLater(
                    () -> {
                      bench.setCatalog(catalog);
                      notifications.pluginsLoaded(catalog);
                    }));
  }

  /** Shows the window with a file or an example, and offers to recover work lost in a crash. */
  void show(@Nullable String file) {
    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                this::title, bench.graph(), workspaceStore.file(), workspaceStore.unsaved()));
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
    stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
    stage.setWidth(Math.min(screen.getWidth(), Math.max(MIN_WIDTH, preferences.width().get())));
    stage.setHeight(Math.min(screen.getHeight(), Math.max(MIN_HEIGHT, preferences.height().get())));
    stage.getIcons().add(new Image(Theme.resource("/orrery/ui/icon.png")));
    stage.setMaximized(preferences.maximised().get());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          actions.closeRequested();
        });
    stage.setOnHidden(event -> close());
    if (file == null) {
      bench.open(new OpenGraph(Examples.load(FIRST_EXAMPLE), List.of(FIRST_EXAMPLE), List.of()));
      bench.status().showMessage("Drop a graph file here. Find the best tries every method.");
    } else {
      actions.opener().open(file);
    }
    stage.show();
    workspaceStore.findRecoverable(this::offerRecovery);
  }

  Workbench bench() {
    return bench;
  }

  private String title() {
    Path file = workspaceStore.file().get();
    String name = file == null ? bench.graph().get().name() : file.getFileName().toString();
    return (workspaceStore.unsaved().get() ? "• " : "") + name + " – Orrery";
  }

  private void offerRecovery(RecoveryFolder recovery) {
    ButtonType recover = Dialogs.accept("Recover");
    ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
    ButtonType later = new ButtonType("Ask next time", ButtonBar.ButtonData.CANCEL_CLOSE);
    String question =
        "Orrery did not close properly last time. Recover the graph, the finished runs and the results that were not saved?";
    ButtonType answer =
        Dialogs.ask(stage, "Recover unsaved work", question, recover, discard, later);
    if (answer.equals(recover)) {
      workspaceStore.recover(recovery);
    } else if (answer.equals(discard)) {
      workspaceStore.discard(recovery);
    }
  }

  private void acceptDroppedFiles(Scene scene) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<File> files =
              event.getDragboard().hasFiles()
                  ? List.copyOf(event.getDragboard().getFiles())
                  : List.of();
          event.setDropCompleted(!files.isEmpty());
          // A question must not be asked while the system still waits for the drop to end.
          Platform.runLater(() -> files.forEach(file -> actions.opener().open(file.toPath())));
        });
  }

  /**
   * A run disables controls. JavaFX would pass their focus on to the next field, and keys meant for
   * the view would then change a value.
   */
  private static void refocusViewWhenDisabled(Scene scene, Viewport viewport) {
    scene
        .focusOwnerProperty()
        .flatMap(Node::disabledProperty)
        .addListener(
            (observed, was, disabled) -> {
              if (Boolean.TRUE.equals(disabled)) {
                viewport.requestFocus();
              }
            });
  }

  /** A text field commits on losing the focus, which accelerators and menus do not cause. */
  private static void commitFieldsBeforeCommands(Scene scene, Node menuBar, Viewport viewport) {
    Runnable leave =
        () -> {
          if (scene.getFocusOwner() instanceof TextField) {
            viewport.requestFocus();
          }
        };
    menuBar.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> leave.run());
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isShortcutDown()
              && scene.getAccelerators().keySet().stream().anyMatch(key -> key.match(event))) {
            leave.run();
          }
        });
  }

  private void playOnSpace(KeyEvent event) {
    if (event.getCode() == KeyCode.SPACE
        && !(event.getTarget() instanceof ButtonBase
            || event.getTarget() instanceof TextInputControl)) {
      (bench.playhead().direction().get() < 0 ? actions.replay().playBack : actions.replay().play)
          .perform();
    }
  }

  private void close() {
    preferences.maximised().set(stage.isMaximized());
    if (!stage.isMaximized()) {
      preferences.width().set(stage.getWidth());
      preferences.height().set(stage.getHeight());
    }
    preferences.save();
    plugins.close();
    workspaceStore.close();
    bench.close();
  }
}
