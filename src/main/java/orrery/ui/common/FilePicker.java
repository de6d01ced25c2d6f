package orrery.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import orrery.io.SystemPaths;

/** Asks the user for a file, starting in the folder of the last answer. */
public final class FilePicker {
  /** Shows a prepared chooser. The system's own cannot be driven by tests, so they replace it. */
  @FunctionalInterface
  public interface Presenter {
    @Nullable File show(FileChooser chooser, @Nullable Window owner, boolean saving);
  }

  private static Presenter presenter =
      (chooser, owner, saving) -> {
        Runnable restore = WindowSizeFix.maximisedRestorer(owner);
        File chosen = saving ? chooser.showSaveDialog(owner) : chooser.showOpenDialog(owner);
        restore.run();
        return chosen;
      };
  private static @Nullable File lastFolder;

  private FilePicker() {}

  public static void presentWith(Presenter replacement) {
    presenter = replacement;
  }

  /** A filter for extensions given without their dots. */
  public static FileChooser.ExtensionFilter filter(String name, Collection<String> extensions) {
    return new FileChooser.ExtensionFilter(
        name, extensions.stream().map(extension -> "*." + extension).toList());
  }

  public static Optional<Path> open(
      @Nullable Window owner, String title, List<FileChooser.ExtensionFilter> filters) {
    FileChooser chooser = chooser(title, filters);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*", "*.*"));
    return remember(presenter.show(chooser, owner, false));
  }

  /** A name typed without an extension gets that of the chosen filter. */
  public static Optional<Path> save(
      @Nullable Window owner,
      String title,
      String name,
      List<FileChooser.ExtensionFilter> filters) {
    FileChooser chooser = chooser(title, filters);
    chooser.setInitialFileName(SystemPaths.portable(name));
    Optional<Path> chosen = remember(presenter.show(chooser, owner, true));
    if (chosen.isEmpty()
        || chosen.get().getFileName().toString().contains(".")
        || filters.isEmpty()) {
      return chosen;
    }
    FileChooser.ExtensionFilter filter =
        Objects.requireNonNullElse(chooser.getSelectedExtensionFilter(), filters.get(0));
    Path completed = Path.of(chosen.get() + filter.getExtensions().get(0).substring(1));
    boolean mayWrite =
        !Files.exists(completed)
            || Dialogs.confirmLoss(owner, title, completed + " exists. Replace it?", "Replace");
    return mayWrite ? Optional.of(completed) : Optional.empty();
  }

  private static FileChooser chooser(String title, List<FileChooser.ExtensionFilter> filters) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.getExtensionFilters().setAll(filters);
    if (lastFolder != null && lastFolder.isDirectory()) {
      chooser.setInitialDirectory(lastFolder);
    }
    return chooser;
  }

  private static Optional<Path> remember(@Nullable File file) {
    if (file != null) {
      lastFolder = file.getAbsoluteFile().getParentFile();
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
