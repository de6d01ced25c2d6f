package orrery.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import orrery.io.export.Backdrop;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.PictureSettings;
import orrery.io.export.PositionSettings;
import orrery.io.world.VrmlLook;
import orrery.ui.common.Controls;

/** What the user has chosen in the export dialog. It is kept from one export to the next. */
public final class ExportChoices {
  /** The entries of the list of backgrounds. */
  enum Background {
    AS_SHOWN("As shown", Backdrop.AS_SHOWN),
    WHITE("White", Backdrop.WHITE),
    DARK("Dark", Backdrop.DARK),
    COLOUR("Colour", Backdrop.AS_SHOWN),
    TRANSPARENT("Transparent, for a light page", Backdrop.TRANSPARENT),
    TRANSPARENT_DARK("Transparent, for a dark page", Backdrop.TRANSPARENT_DARK);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A record of two primitives.
    private final Backdrop backdrop;

    Background(String title, Backdrop backdrop) {
      this.title = title;
      this.backdrop = backdrop;
    }
  }

  final ObjectProperty<ExportFormat> format = new SimpleObjectProperty<>();
  final SizeChoice pictureSize = new SizeChoice(PictureSettings.PICTURE);
  final SizeChoice filmSize = new SizeChoice(PictureSettings.FILM);
  final SizeChoice plotSize = new SizeChoice(PictureSettings.PLOT);
  final IntegerProperty frames = new SimpleIntegerProperty(PictureSettings.DEFAULT.frames());
  final ObjectProperty<Background> background = new SimpleObjectProperty<>(Background.AS_SHOWN);
  final ObjectProperty<Color> colour = new SimpleObjectProperty<>(Color.web("#fdf6e3"));
  final BooleanProperty legend = new SimpleBooleanProperty(true);
  final StringProperty look = new SimpleStringProperty(VrmlLook.DEFAULT);
  final StringProperty edgeLength = new SimpleStringProperty("");
  final BooleanProperty flipY = new SimpleBooleanProperty();
  final BooleanProperty shownStyle = new SimpleBooleanProperty();

  /**
   * The same choices without their listeners, which would keep a closed dialog and its runs alive.
   */
  public ExportChoices copy() {
    ExportChoices copy = new ExportChoices();
    copy.format.set(format.get());
    copy.pictureSize.setTo(pictureSize);
    copy.filmSize.setTo(filmSize);
    copy.plotSize.setTo(plotSize);
    copy.frames.set(frames.get());
    copy.background.set(background.get());
    copy.colour.set(colour.get());
    copy.legend.set(legend.get());
    copy.look.set(look.get());
    copy.edgeLength.set(edgeLength.get());
    copy.flipY.set(flipY.get());
    copy.shownStyle.set(shownStyle.get());
    return copy;
  }

  public ExportFormat format() {
    return format.get();
  }

  /** The export with the choices that apply to the chosen format. */
  public Export applyTo(Export export) {
    return (shownStyle.get() ? export.withShownNodeStyle() : export)
        .withSettings(settings())
        .withPositions(
            holdsPositions(format())
                ? new PositionSettings(parseLength(edgeLength.get()), flipY.get())
                : PositionSettings.UNCHANGED);
  }

  /** Empty for a format that has no size. */
  Optional<SizeChoice> size() {
    return switch (format().kind()) {
      case PICTURE -> Optional.of(pictureSize);
      case FILM -> Optional.of(filmSize);
      case PLOT -> Optional.of(plotSize);
      default -> Optional.empty();
    };
  }

  PictureSettings settings() {
    Backdrop backdrop =
        background.get() == Background.COLOUR
            ? new Backdrop(Controls.argb(colour.get()), false)
            : background.get().backdrop;
    PictureSettings settings =
        PictureSettings.DEFAULT
            .withFrames(frames.get(), PictureSettings.DEFAULT.framesPerSecond())
            .withLook(look.get())
            .withBackdrop(backdrop)
            .withLegend(legend.get() || !hasLegend(format()));
    return size().map(it -> settings.withSize(it.width.get(), it.height.get())).orElse(settings);
  }

  /** Runs an action after each change that the preview may show. */
  void onChange(Runnable action) {
    List<ObservableValue<?>> all =
        new ArrayList<>(List.of(format, frames, background, colour, legend));
    Stream.of(pictureSize, filmSize, plotSize)
        .forEach(size -> all.addAll(List.of(size.width, size.height)));
    all.forEach(each -> each.addListener((observed, was, now) -> action.run()));
  }

  static boolean hasLook(ExportFormat format) {
    return format.need() == ExportFormat.Need.SCENE && format.kind() != ExportFormat.Kind.DATA;
  }

  /** A world has no legend, and a plot cannot be read without its key. */
  static boolean hasLegend(ExportFormat format) {
    return hasLook(format)
        && format.kind() != ExportFormat.Kind.WORLD
        && format.kind() != ExportFormat.Kind.PLOT;
  }

  static boolean holdsPositions(ExportFormat format) {
    return format.isGraphFile() && !format.extensions().contains("edges");
  }

  /** 0 for a field without digits. */
  private static double parseLength(String text) {
    return Double.parseDouble("0" + text.replace(',', '.'));
  }
}
