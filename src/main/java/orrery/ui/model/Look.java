package orrery.ui.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import orrery.render.Palette;
import orrery.ui.common.Theme;
import orrery.ui.scene.LookChoice;
import orrery.ui.scene.NodeTrait;

/** The user's choices of how runs are drawn. */
public final class Look {
  /** The most by which nodes and edges can be enlarged. */
  public static final double MOST_FACTOR = 4;

  private final Map<LookChoice.Extra, BooleanProperty> extras =
      new EnumMap<>(LookChoice.Extra.class);
  private final DoubleProperty nodeSize = new SimpleDoubleProperty(1);
  private final DoubleProperty edgeWidth = new SimpleDoubleProperty(1);
  private final ObjectProperty<NodeTrait> colourBy = new SimpleObjectProperty<>(NodeTrait.NONE);
  private final ObjectProperty<NodeTrait> sizeBy = new SimpleObjectProperty<>(NodeTrait.NONE);
  private final IntegerProperty edgeColour = new SimpleIntegerProperty();
  private final IntegerProperty background = new SimpleIntegerProperty();
  private final ObjectBinding<LookChoice> choice;

  Look() {
    List<Observable> inputs =
        new ArrayList<>(
            List.of(
                nodeSize, edgeWidth, colourBy, sizeBy, edgeColour, background, Theme.current()));
    for (LookChoice.Extra extra : LookChoice.Extra.values()) {
      extras.put(extra, new SimpleBooleanProperty());
      inputs.add(shows(extra));
    }
    reset();
    choice = Bindings.createObjectBinding(this::snapshot, inputs.toArray(Observable[]::new));
  }

  public BooleanProperty shows(LookChoice.Extra extra) {
    return Objects.requireNonNull(extras.get(extra));
  }

  /** A factor on the automatic size. */
  public DoubleProperty nodeSize() {
    return nodeSize;
  }

  /** A factor on the automatic width. */
  public DoubleProperty edgeWidth() {
    return edgeWidth;
  }

  public ObjectProperty<NodeTrait> colourBy() {
    return colourBy;
  }

  public ObjectProperty<NodeTrait> sizeBy() {
    return sizeBy;
  }

  /** As ARGB; 0 for a shade of each run's colour. */
  public IntegerProperty edgeColour() {
    return edgeColour;
  }

  /** As ARGB; 0 for the theme's. */
  public IntegerProperty background() {
    return background;
  }

  public ObservableValue<LookChoice> choice() {
    return choice;
  }

  public void reset() {
    Set<LookChoice.Extra> off =
        EnumSet.of(LookChoice.Extra.LABELS, LookChoice.Extra.GRID, LookChoice.Extra.FORCES);
    extras.forEach((extra, shown) -> shown.set(!off.contains(extra)));
    nodeSize.set(1);
    edgeWidth.set(1);
    colourBy.set(NodeTrait.NONE);
    sizeBy.set(NodeTrait.NONE);
    edgeColour.set(0);
    background.set(0);
  }

  private LookChoice snapshot() {
    Set<LookChoice.Extra> shown = EnumSet.allOf(LookChoice.Extra.class);
    shown.removeIf(extra -> !shows(extra).get());
    int themed = Theme.isDark() ? Palette.DARK_BACKGROUND : Palette.LIGHT_BACKGROUND;
    return new LookChoice(
        shown,
        nodeSize.get(),
        edgeWidth.get(),
        colourBy.get(),
        sizeBy.get(),
        edgeColour.get(),
        background.get() == 0 ? themed : background.get());
  }
}
