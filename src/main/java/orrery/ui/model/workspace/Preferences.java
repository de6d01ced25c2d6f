package orrery.ui.model.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import orrery.graph.InputException;
import orrery.io.AtomicFile;
import orrery.ui.common.Theme;
import orrery.ui.view.renderer.RendererChoice;

/** What is remembered from one start to the next: recent files, window size, theme and renderer. */
public final class Preferences {
  private static final int MAX_RECENT_FILES = 10;
  private static final double MAX_WINDOW_SIZE = 16_000;

  private final Path file;
  private final SavedProperties saved = new SavedProperties();
  private final ObservableList<Path> recent = FXCollections.observableArrayList();
  private final DoubleProperty width = new SimpleDoubleProperty(1360);
  private final DoubleProperty height = new SimpleDoubleProperty(820);
  private final BooleanProperty maximised = new SimpleBooleanProperty();
  private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.DARK);
  private final ObjectProperty<RendererChoice> renderer =
      new SimpleObjectProperty<>(RendererChoice.AUTOMATIC);

  /** Reads the file. If it is missing or damaged, the defaults apply. */
  public Preferences(Path file) {
    this.file = file;
    saved.add("width", width, 0, MAX_WINDOW_SIZE);
    saved.add("height", height, 0, MAX_WINDOW_SIZE);
    saved.add("maximised", maximised);
    saved.add("theme", theme, Theme.class);
    saved.add("renderer", renderer, RendererChoice.class);
    saved.add(
        "recent",
        () -> recent.stream().map(Path::toString).collect(Collectors.joining("\n")),
        text -> recent.setAll(text.lines().limit(MAX_RECENT_FILES).map(Path::of).toList()));
    saved.restore(read(file));
    for (Observable choice : List.of(recent, theme, renderer)) {
      choice.addListener(changed -> save());
    }
  }

  /** The newest first. */
  public ObservableList<Path> recent() {
    return recent;
  }

  public void addRecent(Path used) {
    Path absolute = used.toAbsolutePath().normalize();
    recent.setAll(
        Stream.concat(Stream.of(absolute), recent.stream())
            .distinct()
            .limit(MAX_RECENT_FILES)
            .toList());
  }

  public DoubleProperty width() {
    return width;
  }

  public DoubleProperty height() {
    return height;
  }

  public BooleanProperty maximised() {
    return maximised;
  }

  public ObjectProperty<Theme> theme() {
    return theme;
  }

  public ObjectProperty<RendererChoice> renderer() {
    return renderer;
  }

  public void save() {
    Properties properties = new Properties();
    properties.putAll(saved.toText());
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      AtomicFile.writeDispensable(file, out -> properties.store(out, "Orrery's window"));
    } catch (IOException | InputException readOnlyHome) {
      // Preferences are optional, so a failure to save them is not reported.
    }
  }

  private static Map<String, String> read(Path file) {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
    } catch (IOException | IllegalArgumentException missingOrDamaged) {
      return Map.of();
    }
    return properties.stringPropertyNames().stream()
        .collect(Collectors.toMap(key -> key, properties::getProperty));
  }
}
