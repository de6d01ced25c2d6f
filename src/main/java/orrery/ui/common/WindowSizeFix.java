package orrery.ui.common;

import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Restores the size and position that a window was opened with. Under some Linux window managers
 * JavaFX 21 shrinks a new window to 200 pixels or to its minimum just after showing it (see
 * JDK-8316423). It also maximises a window again after a modal dialog.
 */
final class WindowSizeFix {
  private static final double SHRUNK_WIDTH = 200;
  private static final double FRAME_ALLOWANCE = 40;
  private static final int MAX_TRIES = 8;
  private static final long WATCH_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Stage stage;
  private final double x;
  private final double y;
  private final double width;
  private final double height;
  private final long opened = System.nanoTime();
  private int tries;

  private WindowSizeFix(Stage stage) {
    this.stage = stage;
    x = stage.getX();
    y = stage.getY();
    width = stage.getWidth();
    height = stage.getHeight();
  }

  /** Watches the window that will show this scene. */
  static void install(Scene scene) {
    scene
        .windowProperty()
        .flatMap(Window::showingProperty)
        .addListener(
            (showing, was, now) -> {
              if (Boolean.TRUE.equals(now) && scene.getWindow() instanceof Stage stage) {
                WindowSizeFix size = new WindowSizeFix(stage);
                stage.widthProperty().addListener((value, before, after) -> size.check());
                if (stage.getModality() != Modality.NONE) {
                  Runnable restore = maximisedRestorer(stage.getOwner());
                  stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> restore.run());
                }
              }
            });
  }

  /**
   * What maximises a window again, if it is maximised now. On Linux JavaFX fixes a window's size
   * while a modal dialog blocks it, and some window managers then take it out of that state.
   */
  static Runnable maximisedRestorer(@Nullable Window owner) {
    return owner instanceof Stage stage && stage.isMaximized()
        ? () -> Platform.runLater(() -> stage.setMaximized(true))
        : () -> {};
  }

  private void check() {
    boolean shrunk =
        stage.getWidth()
            < Math.min(
                width - FRAME_ALLOWANCE,
                Math.max(SHRUNK_WIDTH, stage.getMinWidth()) + FRAME_ALLOWANCE);
    // The attempts are limited, so as not to fight a tiling window manager.
    if (shrunk && System.nanoTime() - opened < WATCH_NANOS && tries++ < MAX_TRIES) {
      Platform.runLater(
          () -> {
            if (stage.getOwner() == null) {
              stage.setWidth(width);
              stage.setHeight(height);
            } else {
              fitDialog();
            }
            stage.setX(x);
            stage.setY(y);
          });
    }
  }

  /** A dialog's first size lacked its frame, so it is measured again. */
  private void fitDialog() {
    Region root = (Region) stage.getScene().getRoot();
    double minHeight = root.getMinHeight();
    // A dialog's pane would otherwise keep to the height of the shrunken window.
    root.setMinHeight(Region.USE_PREF_SIZE);
    stage.sizeToScene();
    root.setMinHeight(minHeight);
  }
}
