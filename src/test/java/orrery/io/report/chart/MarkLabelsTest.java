package orrery.io.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MarkLabelsTest {
  private static List<MarkLabels.Placed> place(List<Double> xs, double room) {
    return MarkLabels.place(
        Collections.nCopies(xs.size(), "Largest move"), xs, text -> 5.0 * text.length(), room);
  }

  @Test
  void labelsAreCentredOnTheirMarksOrPushedApartEqually() {
    assertThat(place(List.of(100.0, 400.0, 400.0), 800))
        .extracting(MarkLabels.Placed::left)
        .containsExactly(70.0, 335.0, 405.0);
  }

  @Test
  void everyMarkHasALabelAndNoTwoLabelsOverlap() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double room = random.nextDouble(200, 1200);
      List<Double> xs =
          random
              .doubles(random.nextInt(16), 0, random.nextDouble(1, room))
              .sorted()
              .boxed()
              .toList();
      List<MarkLabels.Placed> labels = place(xs, room);
      double end = 0;
      for (MarkLabels.Placed label : labels) {
        assertThat(label.left()).isGreaterThan(end);
        end = label.left() + label.width();
      }
      assertThat(end).isLessThan(room);
      assertThat(labels.stream().flatMap(label -> label.marks().stream()).toList()).isEqualTo(xs);
    }
  }
}
