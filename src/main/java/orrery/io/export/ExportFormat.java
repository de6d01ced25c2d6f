package orrery.io.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import orrery.io.graph.input.ReadNote;

/**
 * A file format that can be written; a row of {@link FormatTable}.
 *
 * @param extensions without dots, the usual one first
 * @param need the content that an {@link Export} must have for it
 */
public record ExportFormat(
    String title, List<String> extensions, Kind kind, Need need, Saver saver) {
  /** What a format is for. */
  public enum Kind {
    RUN,
    DATA,
    PICTURE,
    PLOT,
    FILM,
    PAGE,
    WORLD
  }

  /** What a format is made from. */
  public enum Need {
    GRAPH("a single graph"),
    LAYOUT("a single laid-out graph"),
    SCENE("a layout, which the layout command makes"),
    RUN("a single run"),
    CHART("a single run with its iterations");

    final String description;

    Need(String description) {
      this.description = description;
    }
  }

  /** Writes a file whole or not at all, and returns notes on what it leaves out. */
  @FunctionalInterface
  public interface Saver {
    List<ReadNote> save(Export export, Path file);
  }

  /** Whether it shows every iteration of a run, which must then be recorded. */
  public boolean needsEveryIteration() {
    return kind == Kind.RUN || kind == Kind.FILM || kind == Kind.PAGE;
  }

  /** Whether it is a graph file or a table, to which {@link PositionSettings} apply. */
  public boolean isGraphFile() {
    return need == Need.GRAPH;
  }

  /** The size that it has by default; empty if it has no size. */
  public Optional<PictureSettings> usualSize() {
    return switch (kind) {
      case PICTURE -> Optional.of(PictureSettings.PICTURE);
      case FILM -> Optional.of(PictureSettings.FILM);
      case PLOT -> Optional.of(PictureSettings.PLOT);
      default -> Optional.empty();
    };
  }

  /** Whether it has a background that cannot be left out. Of the 3D worlds only VRML has any. */
  boolean alwaysHasBackground() {
    return need == Need.SCENE
        && kind != Kind.DATA
        && kind != Kind.PICTURE
        && kind != Kind.PLOT
        && (kind != Kind.WORLD || extensions.contains("wrl"));
  }
}
