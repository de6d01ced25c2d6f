package orrery.ui.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import orrery.experiment.engine.EngineSettings;
import orrery.graph.Graph;
import orrery.io.report.chart.TrialMark;
import orrery.network.generate.Generators;
import orrery.plugin.Catalog;
import orrery.plugin.EdgeAttribute;
import orrery.plugin.Plugin;
import orrery.plugin.Progress;
import orrery.plugin.Settings;
import orrery.plugin.Terminator;
import orrery.run.Recipe;
import orrery.run.Run;
import orrery.run.RunOptions;
import orrery.run.Runner;
import orrery.ui.common.FxTest;
import orrery.ui.common.Status;
import orrery.ui.model.metric.MetricSource;
import orrery.ui.model.view.TrialSettings;

class TrialPaneTest extends FxTest {
  private static final Graph GRAPH = Generators.generate("grid", 3, 3);
  private static final Recipe RECIPE =
      Recipe.of("natural").withTerminators().withIterationLimit(900);
  private static final String NAME =
      Catalog.builtIn().terminators().require("max-displacement").name();

  private final ObjectProperty<@Nullable Run> run = new SimpleObjectProperty<>();
  private final ObjectProperty<Catalog> catalog = new SimpleObjectProperty<>(Catalog.builtIn());
  private final List<Object> calls = new CopyOnWriteArrayList<>();
  private final BooleanProperty waiting = new SimpleBooleanProperty();
  private final ObjectProperty<TrialSettings> settings =
      new SimpleObjectProperty<>(TrialSettings.DEFAULT);
  private TrialPane pane;

  @Plugin(id = "at-seven", name = "At seven")
  static final class AtSeven implements Terminator {
    @Override
    public boolean shouldStop(Progress run) {
      return run.latest().index() == 7;
    }
  }

  @Override
  public void start(Stage stage) {
    pane =
        new TrialPane(
            run,
            waiting,
            catalog.map(now -> new MetricSource(EngineSettings.of(now), EdgeAttribute.NONE)),
            settings,
            new Status(),
            calls::add,
            calls::add,
            calls::add);
    show(stage, pane, 950, 170);
  }

  private static Run complete(Recipe recipe) {
    return new Runner(GRAPH, recipe, Catalog.builtIn(), RunOptions.defaults()).complete();
  }

  private static int realStop(double tolerance) {
    Settings rule = Settings.of("max-displacement").with("tolerance", tolerance);
    return complete(RECIPE.withTerminators(rule)).lastIteration();
  }

  private void setTolerance(String text) {
    TextField field = lookup("#max-displacement_tolerance .text-field").query();
    reveal(field);
    clickOn(field, Motion.DIRECT);
    interact(() -> field.setText(text));
    type(KeyCode.ENTER);
  }

  private void waitForMark(String name, int iteration) {
    waitUntil("the mark", () -> pane.marks().contains(new TrialMark(name, iteration)));
  }

  @Test
  void theMarkFollowsTheValueAndTheButtonsCallBack() {
    Run recorded = complete(RECIPE);
    interact(() -> run.set(recorded));
    setTolerance("0.05");
    int loose = realStop(0.05);
    waitForMark(NAME, loose);
    setTolerance("0.002");
    int strict = realStop(0.002);
    waitForMark(NAME, strict);
    assertThat(strict).isGreaterThan(loose);
    Label saved = lookup("#trial_max-displacement .work-saved").query();
    waitUntil("the work", () -> saved.getText().equals(Math.round(100 - strict / 9.0) + "%"));

    click("Go to where " + NAME + " stops");
    click("Use " + NAME);
    click("Record longer");

    assertThat(calls.get(0)).isEqualTo(strict);
    assertThat(((Settings) calls.get(1)).values()).containsEntry("tolerance", "0.002");
    assertThat(((Recipe) calls.get(2)).iterationLimit()).hasValue(1800);
    click(NAME);
    assertThat(onFx(() -> List.copyOf(pane.marks()))).noneMatch(mark -> mark.name().equals(NAME));
    assertThat(onFx(() -> undescribedControls(pane))).isEmpty();
  }

  @Test
  void aNewPluginJoinsAndMarksGoWithTheRun() {
    Run recorded = complete(RECIPE);
    interact(() -> run.set(recorded));
    setTolerance("0.05");
    interact(() -> catalog.set(Catalog.builtIn().with(AtSeven.class)));
    waitForMark("At seven", 7);
    waitForMark(NAME, realStop(0.05));

    interact(() -> run.set(null));

    assertThat(pane.marks()).isEmpty();
  }

  @Test
  void theRowsAreInTheOrderOfTheirStopsAndFollowTheSettings() {
    interact(() -> waiting.set(true));
    waitForText("Waiting for the run to end");
    Run recorded = complete(RECIPE);
    interact(() -> run.set(recorded));
    for (int count : new int[] {1, 899}) {
      interact(() -> settings.set(settings.get().withValue("iterations", "count", "" + count)));
      waitForMark("Iterations", count);
      waitForMark(NAME, realStop(0.005));
      waitUntil(
          "the rows to be sorted",
          () -> {
            List<Long> stops =
                pane.lookup(".trial-row").getParent().getChildrenUnmodifiable().stream()
                    .map(row -> ((Label) row.lookup(".stop-iteration")).getText())
                    .map(text -> text.isEmpty() ? Long.MAX_VALUE : Long.parseLong(text))
                    .toList();
            return stops.equals(stops.stream().sorted().toList());
          });
    }
  }
}
