package orrery.ui.setup;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import orrery.run.Slot;
import orrery.ui.action.Actions;
import orrery.ui.common.Controls;
import orrery.ui.model.Workbench;

/** The window's left side: the graph, the recipe and the buttons that run it. */
public final class SetupPanel extends VBox {
  public SetupPanel(Workbench bench, Actions actions) {
    getStyleClass().addAll("panel", "setup");
    RoleSection forces = new PluginListSection(bench, Slot.Role.FORCE, "Forces");
    AlgorithmSection algorithm =
        new AlgorithmSection(bench, actions.recipe(), actions.gallery().tunePresent.toolButton());
    RoleSection stop = new PluginListSection(bench, Slot.Role.TERMINATOR, "Stop when");
    RoleSection constraints = new PluginListSection(bench, Slot.Role.CONSTRAINT, "Constraints");
    Runnable refresh =
        () -> {
          List.of(algorithm, forces, stop, constraints).forEach(RoleSection::refresh);
          forces.setVisible(bench.recipe().takesForces());

          forces.setManaged(forces.isVisible());
        };
    // The recipe model has already adapted to a new graph or catalog when these listeners run.
    for (ObservableValue<?> input :
        List.of(bench.recipe().recipe(), bench.graph(), bench.catalog(), bench.control().busy())) {
      input.addListener((observed, was, now) -> refresh.run());
    }
    refresh.run();
    actions.recipe().history.installKeys(this);
    VBox recipe =
        new VBox(algorithm, forces, stop, constraints, new StartSection(bench, actions.recipe()));
    getChildren()
        .addAll(
            new GraphSection(bench, actions.graph(), actions.recipe().history.buttons()),
            Controls.scrolling(recipe),
            new RunButtons(bench, actions));
  }
}
