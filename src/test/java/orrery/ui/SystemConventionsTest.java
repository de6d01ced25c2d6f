package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.testfx.util.WaitForAsyncUtils;
import orrery.ui.common.Controls;
import orrery.ui.common.Fingers;
import orrery.ui.common.InputConventions;

/** The window under the conventions of macOS, and on a touch screen. */
class SystemConventionsTest extends WindowTest {
  private final InputConventions real = InputConventions.current();

  @AfterEach
  void restoreConventions() {
    InputConventions.use(real);
  }

  @Test
  void cancellingTheSystemsQuitKeepsEveryWindow() {
    restartAs(InputConventions.MAC);
    runToEnd();
    menu("Compare", "Experiment…");
    waitUntil("the experiment", () -> stages().size() == 2);
    Stage experiment = onFx(() -> stages().get(1));

    quitAsMacOsDoes();
    waitUntil("the question", () -> stages().size() == 3);
    quitAsMacOsDoes();
    assertThat(onFx(SystemConventionsTest::stages)).as("it asks once").hasSize(3);

    DialogPane question = lookup(".dialog-pane").query();
    doOnFx(((Button) question.lookupButton(ButtonType.CANCEL))::fire);
    WaitForAsyncUtils.waitForFxEvents();
    assertThat(onFx(SystemConventionsTest::stages)).containsExactly(stage, experiment);

    doOnFx(() -> requestClose(experiment));
    assertThat(onFx(SystemConventionsTest::stages)).containsExactly(stage);
  }

  @Test
  void noKeyIsOneThatMacOsTakes() {
    restartAs(InputConventions.OTHER);
    assertThat(keys()).contains("Shortcut+Q");

    restartAs(InputConventions.MAC);
    assertThat(keys())
        .contains("Shortcut+R")
        .noneMatch(
            key ->
                key.matches(
                    ".*Shortcut\\+(Q|H|M|Space|Tab|Back Quote)|Shift\\+Shortcut\\+[345]|.*(Ctrl|Alt).*|F11"));
  }

  @ParameterizedTest
  @EnumSource(InputConventions.class)
  void backspaceDeletesARunOnlyOnAMacAndNeverFromAField(InputConventions system) {
    restartAs(system);
    runToEnd();
    runToEnd();
    Node view = named("3D view");

    click("Seed");
    type(KeyCode.BACK_SPACE, 3);
    assertThat(runCount()).isEqualTo(2);
    enter("Seed", "1");

    interact(view::requestFocus);
    type(KeyCode.DELETE);
    assertThat(runCount()).isEqualTo(1);
    type(KeyCode.BACK_SPACE);
    assertThat(runCount()).isEqualTo(system == InputConventions.MAC ? 0 : 1);
  }

  @Test
  void onAMacHintsNameItsKeysAndCtrlClickDoesNotScrub() {
    restartAs(InputConventions.MAC);
    int last = runToEnd().run().lastIteration();
    Node view = named("3D view");
    assertThat(view.getAccessibleHelp()).contains("Cmd+drag or Option+drag").doesNotContain("Ctrl");

    Fingers fingers =
        new Fingers(lookup((Node node) -> node.getClass().getSimpleName().equals("Chart")).query());
    fingers.mouse(MouseEvent.MOUSE_PRESSED, 0, 10, true);
    assertThat(onFx(() -> workbench.playhead().position().get())).isEqualTo(last);
    fingers.mouse(MouseEvent.MOUSE_PRESSED, 0, 10, false);
    assertThat(onFx(() -> workbench.playhead().position().get())).isZero();
  }

  @Test
  void aFingerOnASliderDoesNotScrollItsPanel() {
    Slider slider = new Slider();
    Region rest = new Region();
    rest.setMinHeight(2000);
    ScrollPane panel = onFx(() -> Controls.scrolling(new VBox(slider, rest)));
    doOnFx(() -> show(new Stage(), panel, 300, 300));
    WaitForAsyncUtils.waitForFxEvents();

    new Fingers(slider.lookup(".thumb")).scroll(true, 1, false, 30, -50);
    assertThat(onFx(panel::getVvalue)).isZero();
    new Fingers(rest).scroll(true, 1, false, 30, -50);
    assertThat(onFx(panel::getVvalue)).isPositive();
  }

  private void restartAs(InputConventions system) {
    doOnFx(stage::hide);
    InputConventions.use(system);
    launchWindow(null);
  }

  private int runCount() {
    return onFx(() -> workbench.runs().entries().size());
  }

  private List<String> keys() {
    return onFx(
        () ->
            stage.getScene().getAccelerators().keySet().stream()
                .map(KeyCombination::getName)
                .toList());
  }

  /** As JavaFX's GlassStage.requestClosingAllWindows. */
  private static void quitAsMacOsDoes() {
    Platform.runLater(() -> stages().forEach(SystemConventionsTest::requestClose));
    WaitForAsyncUtils.waitForFxEvents();
  }

  private static void requestClose(Stage window) {
    window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
  }

  private static List<Stage> stages() {
    return Window.getWindows().stream()
        .filter(Stage.class::isInstance)
        .map(Stage.class::cast)
        .toList();
  }
}
