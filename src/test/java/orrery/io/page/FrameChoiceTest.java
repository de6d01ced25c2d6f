package orrery.io.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameChoiceTest {
  @Test
  void theOpeningTheLastAndTheFirstFrameComeFirst() {
    List<Integer> positions = IntStream.rangeClosed(0, 8).map(at -> 10 * at).boxed().toList();
    assertThat(FrameChoice.byNeed(positions, 33, 80))
        .containsExactly(33, 80, 0, 40, 20, 60, 10, 50, 30, 70);
  }

  @Test
  void whereverTheListIsCutItsGapsAreNearlyEven() {
    List<Integer> all = FrameChoice.byNeed(IntStream.range(0, 80).boxed().toList(), 79, 79);
    assertThat(all).hasSize(80).doesNotHaveDuplicates();
    for (int kept = FrameChoice.MIN_FRAMES; kept <= 80; kept++) {
      List<Integer> frames = all.subList(0, kept).stream().sorted().toList();
      int widest =
          IntStream.range(1, kept)
              .map(at -> frames.get(at) - frames.get(at - 1))
              .max()
              .orElseThrow();
      assertThat(widest).isLessThanOrEqualTo(2 * 80 / (kept - 1) + 1);
    }
  }
}
