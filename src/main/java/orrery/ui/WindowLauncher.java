package orrery.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import orrery.ui.common.Theme;

/** Starts JavaFX and the workbench. */
public final class WindowLauncher {
  private WindowLauncher() {}

  /** Opens the window, on a file or an example if one is named, and returns when it is closed. */
  public static void launch(@Nullable String file, List<Path> pluginFolders) {
    Application.launch(App.class);
  }

  /** What JavaFX instantiates. */
  public static final class App extends Application {
    @Override
    public void start(Stage stage) {
      stage.setScene(Theme.dress(new Scene(new BorderPane(), 1280, 720)));
      stage.show();
    }
  }
}
