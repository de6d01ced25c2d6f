package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import org.junit.jupiter.api.Test;
import orrery.graph.Point;
import orrery.render.camera.Camera;
import orrery.render.style.NodeProperty;

/** The first screen stays simple: controls appear once they have something to act on. */
class FirstScreenTest extends WindowTest {
  /** Counted in release 1.0.0, with the menus. */
  private static final int CONTROLS_IN_FIRST_RELEASE = 58;

  @Test
  void itHasNoMoreControlsThanTheFirstRelease() {
    List<String> names = controls();
    assertThat(names)
        .contains("Find the best", "Run")
        .doesNotContain("Undo", "Iteration", "Chart")
        .hasSizeLessThanOrEqualTo(CONTROLS_IN_FIRST_RELEASE);

    runToEnd();
    click("Next seed");
    assertThat(controls()).contains("Undo", "Iteration", "Chart");
  }

  @Test
  void theMetricsLeadToTheColoursOfTheErrors() {
    runToEnd();
    pick("Where is it wrong?", "Colour by error");
    assertThat(onFx(() -> workbench.appearance().colourBy().get())).isEqualTo(NodeProperty.ERROR);
  }

  @Test
  void anotherGraphStartsUprightAndWithoutAnEmptyListOfWeights() throws IOException {
    doOnFx(() -> workbench.cameraState().camera().set(Camera.HOME.rotated(new Point(1, 1, 0), 2)));
    open(Files.writeString(folder.resolve("plain.csv"), "source,target\na,b\nb,c\nc,d\nd,a\n"));
    assertThat(onFx(() -> workbench.cameraState().camera().get().up())).isEqualTo(Camera.HOME.up());
    assertThat(controls()).doesNotContain("Weight from");

    open(Files.writeString(folder.resolve("weighted.csv"), "source,target,weight\na,b,1\nb,c,2\n"));
    assertThat(controls()).contains("Weight from");
  }

  private List<String> controls() {
    return onFx(() -> controlsUnder(stage.getScene().getRoot()).toList());
  }

  private static Stream<String> controlsUnder(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    if (node instanceof ButtonBase
        || node instanceof ComboBoxBase
        || node instanceof Slider
        || node instanceof TextInputControl) {
      return Stream.of(String.valueOf(node.getAccessibleText()));
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(FirstScreenTest::controlsUnder)
        : Stream.empty();
  }
}
