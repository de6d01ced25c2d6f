package orrery.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import orrery.io.page.WrittenPage;
import orrery.render.scene.Layer;

class PageWorkflowTest extends WindowTest {
  @Test
  void aPageHoldsAllShownRunsAndOpensAtTheShownIteration(@TempDir Path output) throws IOException {
    Path file = output.resolve("both.html");
    runToEnd();
    choose("Algorithm", "Stress");
    runToEnd();
    doOnFx(() -> workbench.playhead().seek(17));
    int length = onFx(() -> workbench.playhead().length().get());
    List<String> titles = shown().scene().layers().stream().map(Layer::name).toList();

    menu("File", "Export…");
    choose("Format", "Web page");
    waitForText("all node attributes");
    willPick(file);
    click("Export…");
    waitForText("Saved " + file);
    WrittenPage page = new WrittenPage(file);

    assertThat(page.index.get("opening").getAsInt()).isEqualTo(17);
    assertThat(page.positions()).contains(0, 17, length);
    assertThat(page.frames()).allMatch(frame -> frame.getAsJsonArray("runs").size() == 2);
    assertThat(page.frames())
        .noneMatch(frame -> frame.get("alignment").getAsString().equals("exported"));
    assertThat(page.html).containsSubsequence(titles).contains("<b>stress</b>", "is best in");
  }
}
