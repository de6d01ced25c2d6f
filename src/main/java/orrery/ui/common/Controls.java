package orrery.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Skin;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes controls that all have a tooltip and an accessible name. */
public final class Controls {
  private Controls() {}

  /** Gives a control its accessible name and its tooltip. */
  public static <T extends Control> T described(T control, String name, String help) {
    control.setAccessibleText(name);
    control.setAccessibleHelp(help);
    control.setTooltip(tooltip(help));
    return control;
  }

  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(340);
    tooltip.setShowDelay(Duration.millis(500));
    tooltip.setShowDuration(Duration.seconds(30));
    return tooltip;
  }

  public static Button button(String text, String help, Runnable action) {
    Button button = described(new Button(text), text, help);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button button(Ikon icon, String text, String help, Runnable action) {
    Button button = button(text, help, action);
    button.setGraphic(new FontIcon(icon));
    return button;
  }

  /** A hyperlink that runs an action. */
  public static Hyperlink link(String text, String help, Runnable action) {
    Hyperlink link = described(new Hyperlink(text), text, help);
    link.setMnemonicParsing(false);
    link.setMaxWidth(200);
    link.setOnAction(event -> action.run());
    return link;
  }

  /** A flat button that shows only an icon. */
  public static Button iconButton(Ikon icon, String name, String help, Runnable action) {
    Button button = button(icon, name, help, action);
    button.setText("");
    button.getStyleClass().addAll(Styles.FLAT, "tool");
    return button;
  }

  public static CheckBox checkBox(String text, String help, BooleanProperty value) {
    CheckBox box = described(new CheckBox(text), text, help);
    box.setWrapText(true);
    box.selectedProperty().bindBidirectional(value);
    return box;
  }

  /** A drop-down list that typing filters. It takes the width it is given, whatever its items. */
  public static <T> ComboBox<T> comboBox(
      String name, String help, ObservableList<T> items, Function<T, String> text) {
    ComboBox<T> box =
        new ComboBox<>(items) {
          @Override
          protected Skin<?> createDefaultSkin() {
            return new SearchableListSkin<>(this);
          }
        };
    described(box, name, help).getStyleClass().add("searchable-list");
    box.setMaxHeight(Region.USE_PREF_SIZE);
    box.setConverter(
        new StringConverter<T>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : text.apply(item);
          }

          @Override
          public @Nullable T fromString(String shown) {
            return items.stream()
                .filter(item -> toString(item).equals(shown))
                .findAny()
                .orElse(null);
          }
        });
    box.setVisibleRowCount(18);
    box.setPrefWidth(120);
    box.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(box, Priority.ALWAYS);
    return box;
  }

  /** Tells a {@link #comboBox} that its cell factory makes rows of another height than usual. */
  public static void setRowHeight(ComboBox<?> box, double height) {
    box.getProperties().put(SearchableListSkin.ROW_HEIGHT_KEY, height);
  }

  /** Binds a combo box to a value, ignoring the null that replacing its items causes. */
  public static <T> ComboBox<T> bindValue(Property<T> value, ComboBox<T> box) {
    follow(value, box::setValue);
    box.valueProperty()
        .addListener(
            (observed, was, now) -> {
              if (now == null) {
                Platform.runLater(() -> box.setValue(value.getValue()));
              } else {
                value.setValue(now);
              }
            });
    return box;
  }

  /** A row holding a segmented button, of which exactly one segment is selected. */
  public static <T> HBox segments(
      String help, Property<T> value, List<T> options, Function<T, String> text) {
    SegmentedButton segments = new SegmentedButton();
    for (T option : options) {
      ToggleButton button = described(new Segment(text.apply(option)), text.apply(option), help);
      button.setToggleGroup(segments.getToggleGroup());
      segments.getButtons().add(button);
    }
    Runnable showValue =
        () -> {
          int index = options.indexOf(value.getValue());
          segments
              .getToggleGroup()
              .selectToggle(index < 0 ? null : segments.getButtons().get(index));
        };
    follow(value, now -> showValue.run());
    // The arrow keys select a segment without firing its action.
    segments
        .getToggleGroup()
        .selectedToggleProperty()
        .addListener(
            (observed, was, now) -> {
              int index =
                  now instanceof ToggleButton button ? segments.getButtons().indexOf(button) : -1;
              if (index >= 0 && !options.get(index).equals(value.getValue())) {
                // The property may refuse the value.
                Platform.runLater(showValue);
                value.setValue(options.get(index));
              }
            });
    segments.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(segments, Priority.ALWAYS);
    return row(segments);
  }

  /** A toggle button that a second click leaves selected. */
  private static final class Segment extends ToggleButton {
    Segment(String text) {
      super(text);
      getStyleClass().add("segment");
      setMinWidth(USE_PREF_SIZE);
      setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(this, Priority.ALWAYS);
    }

    @Override
    public void fire() {
      if (!isSelected()) {
        super.fire();
      }
    }
  }

  /** A text field that commits its text on Enter, and on losing the focus after an edit. */
  public static TextField textField(String name, String help, Consumer<String> commit) {
    TextField field = described(new TextField(), name, help);
    String[] textOnFocus = {""};
    field.setOnAction(
        event -> {
          commit.accept(field.getText());
          textOnFocus[0] = field.getText();
        });
    field
        .focusedProperty()
        .addListener(
            (focus, was, has) -> {
              if (has) {
                textOnFocus[0] = field.getText();
              } else if (!field.getText().equals(textOnFocus[0])) {
                commit.accept(field.getText());
              }
            });
    return field;
  }

  /** A section heading in small capitals. */
  public static Label heading(String text) {
    Label label = label(text.toUpperCase(Locale.ROOT));
    label.getStyleClass().add("heading");
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** A label that wraps, and does not treat an underscore as a mnemonic. */
  public static Label label(String text) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A label in smaller, muted text. */
  public static Label note(String text) {
    Label label = label(text);
    label.getStyleClass().add("note");
    return label;
  }

  /** Nodes side by side, evenly spaced and centred in height. */
  public static HBox row(Node... nodes) {
    HBox row = new HBox(6, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** Takes up a row's spare width. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  /** A title that expands and collapses the content under it. */
  public static VBox collapsible(String title, String help, Node content) {
    ToggleButton toggle = described(new ToggleButton(title), title, help);
    toggle.getStyleClass().setAll("fold");
    follow(
        toggle.selectedProperty(),
        open ->
            toggle.setGraphic(new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
    return new VBox(4, toggle, shownWhen(content, toggle.selectedProperty()));
  }

  /** A pane that scrolls up and down only. */
  public static ScrollPane scrolling(Region content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    VBox.setVgrow(pane, Priority.ALWAYS);
    // A finger that drags a slider is reported as scrolling too.
    pane.addEventFilter(
        ScrollEvent.SCROLL,
        event -> {
          if (event.isDirect() && event.getTarget() instanceof Node target && isInSlider(target)) {
            event.consume();
          }
        });
    return pane;
  }

  private static boolean isInSlider(@Nullable Node node) {
    return node != null && (node instanceof Slider || isInSlider(node.getParent()));
  }

  /** Hides a node, and frees its space, while a condition is false. */
  public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  /** Calls the action with the value now, and after each change. */
  public static <T> void follow(ObservableValue<T> value, Consumer<T> action) {
    value.addListener((observed, before, now) -> action.accept(now));
    action.accept(value.getValue());
  }

  /** The colour of an ARGB or RGB number, opaque. */
  public static Color colour(int rgb) {
    return Color.rgb((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  /** The opaque ARGB number of a colour. */
  public static int argb(Color colour) {
    return 0xFF000000
        | (int) Math.round(colour.getRed() * 255) << 16
        | (int) Math.round(colour.getGreen() * 255) << 8
        | (int) Math.round(colour.getBlue() * 255);
  }
}
