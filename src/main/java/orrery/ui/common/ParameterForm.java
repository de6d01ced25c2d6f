package orrery.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.layout.VBox;
import orrery.plugin.Parameter;
import orrery.plugin.PluginType;
import orrery.plugin.Settings;

/** The controls for a plug-in's parameters, built from their declarations. */
public final class ParameterForm extends VBox {
  private final List<ParameterRow> rows = new ArrayList<>();
  private final boolean hasEdgeAttributes;

  /** Shows the defaults; {@code onEdit} gets the key and the checked value of each edit. */
  public ParameterForm(
      PluginType<?> type, ParameterChoices choices, BiConsumer<String, String> onEdit) {
    super(4);
    hasEdgeAttributes = !choices.graph().edgeAttributes().isEmpty();
    VBox advanced = new VBox(4);
    for (Parameter parameter : type.parameters()) {
      ParameterRow row = new ParameterRow(type, parameter, choices, onEdit);
      rows.add(row);
      (parameter.isAdvanced() ? advanced : this).getChildren().add(row);
    }
    if (!advanced.getChildren().isEmpty()) {
      getChildren()
          .add(Controls.collapsible("More", "Further settings of " + type.name(), advanced));
    }
  }

  /** Shows checked settings, without reporting them as edits. */
  public void show(Settings settings) {
    for (ParameterRow row : rows) {
      row.show(settings);
      Parameter parameter = row.parameter();
      boolean nothingToChoose =
          parameter.kind() == Parameter.Kind.EDGE_ATTRIBUTE
              && !hasEdgeAttributes
              && settings
                  .values()
                  .getOrDefault(parameter.key(), parameter.defaultValue())
                  .isEmpty();
      row.setVisible(!nothingToChoose);
      row.setManaged(!nothingToChoose);
    }
  }

  /** Gives each parameter a single line, for places that are wide and low. */
  public ParameterForm compact() {
    rows.forEach(ParameterRow::putOnOneLine);
    setSpacing(2);
    return this;
  }

  /** While a run goes on, only the parameters that can change in it are enabled. */
  public void setRunning(boolean running) {
    for (ParameterRow row : rows) {
      row.setDisable(running && !row.parameter().isLive());
    }
  }
}
