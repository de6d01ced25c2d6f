package orrery.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void measuresFollowFromThePositions() {
    Layout layout = Layout.of(new Point(1, 0, -2), new Point(3, 3, 4));
    assertThat(layout.distance(0, 1)).isEqualTo(7);
    assertThat(layout.centreOfMass()).isEqualTo(new Point(2, 1.5, 1));
    assertThat(layout.bounds().size()).isEqualTo(new Point(2, 3, 6));
    assertThat(new Layout(0).bounds().centre()).isEqualTo(Point.ORIGIN);
  }

  @Test
  void aCopyIsIdenticalUntilAPositionOrARouteChanges() {
    Layout layout = Layout.of(Point.ORIGIN, new Point(1, 0, 0));
    Routing bare = Routing.empty(Graph.builder().edge("a", "b").build());
    layout.setRouting(bare);
    Layout moved = layout.copy();
    Layout routed = layout.copy();
    assertThat(moved.isIdenticalTo(layout)).isTrue();
    moved.x()[1] = Math.nextUp(1.0);
    routed.setRouting(bare.toBuilder().route(0, List.of(layout.get(0), layout.get(1))).build());
    assertThat(moved.isIdenticalTo(layout)).isFalse();
    assertThat(routed.isIdenticalTo(layout)).isFalse();
    assertThat(bare.route(0)).isEmpty();
  }

  @Test
  void axesAreRightHandedAndZeroHasNoDirection() {
    assertThat(new Point(2, 0, 0).cross(new Point(0, 2, 0)).unit()).isEqualTo(new Point(0, 0, 1));
    assertThat(Point.ORIGIN.unit()).isEqualTo(Point.ORIGIN);
  }
}
