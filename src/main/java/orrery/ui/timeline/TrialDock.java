package orrery.ui.timeline;

import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import orrery.plugin.Settings;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.ui.common.Controls;
import orrery.ui.model.Workbench;
import orrery.ui.model.run.RunEntry;
import orrery.ui.trial.TrialPane;

/** Shows the terminator trial below the chart, and marks its stopping points on the chart. */
final class TrialDock extends VBox {
  private final Workbench workbench;
  private final Chart chart;
  private final ObjectProperty<@Nullable Run> trialRun = new SimpleObjectProperty<>();
  private final BooleanProperty waiting = new SimpleBooleanProperty();
  private @Nullable TrialPane pane;

  TrialDock(Workbench workbench, Chart chart) {
    this.workbench = workbench;
    this.chart = chart;
    Controls.shownWhen(this, workbench.panes().trial());
    workbench.panes().trial().addListener((observed, was, now) -> update());
    workbench.runs().current().addListener((observed, was, now) -> update());
    workbench.control().busy().addListener((observed, was, now) -> update());
  }

  /**
   * Evaluating every terminator is costly, so the trial gets a run only while it is shown and the
   * run has finished.
   */
  private void update() {
    RunEntry current = workbench.runs().current().get();
    boolean open = workbench.panes().trial().get();
    waiting.set(current != null && !current.finished().get());
    trialRun.set(open && current != null && current.finished().get() ? current.run() : null);
    if (open && pane == null) {
      TrialPane made =
          new TrialPane(
              trialRun,
              waiting,
              workbench.metrics().source(),
              workbench.chart().trial(),
              workbench.status(),
              this::goTo,
              this::use,
              this::record);
      Runnable mark = () -> chart.showMarks(made.marks());
      made.marks().addListener((Observable changed) -> mark.run());
      mark.run();
      getChildren().add(made);
      pane = made;
    }
  }

  private void goTo(int iteration) {
    workbench.runs().withCurrent(entry -> workbench.playhead().seek(entry, iteration));
  }

  private void use(Settings terminator) {
    String name = workbench.catalog().get().terminators().require(terminator.id()).name();
    workbench
        .control()
        .whenStopped(
            () -> {
              workbench.recipe().edit(recipe -> recipe.withTerminators(terminator));
              workbench
                  .status()
                  .showMessage("The next runs stop by " + name + ", as set under Stop when.");
            });
  }

  private void record(Recipe longer) {
    workbench.runs().withCurrent(entry -> workbench.launcher().rerun(entry, longer, "longer"));
  }
}
