package orrery.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.run.Runs;

class NodeSetTest {
  private static final Graph GRAPH =
      Runs.graph("a b c d").toBuilder()
          .nodeValue(0, "team", "red")
          .nodeValue(2, "team", "red")
          .nodeValue(1, "size", 2.0)
          .build();

  @Test
  void termsNameNodesByIdOrByValueInTheirOrder() {
    assertThat(new NodeSet(" d , team=red,a,size=2").in(GRAPH)).containsExactly(3, 0, 2, 1);
    assertThat(NodeSet.ALL.in(GRAPH)).containsExactly(0, 1, 2, 3);
    assertThat(NodeSet.NONE.in(GRAPH)).isEmpty();
  }

  @Test
  void anyIdSurvivesTheText() {
    List<String> ids =
        List.of("*", "a,b", "x=y", " padded ", "back\\slash", "\\", "tab\t", "Éponine");
    GraphBuilder builder = Graph.builder();
    ids.forEach(builder::node);
    assertThat(NodeSet.of(ids).in(builder.build())).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    assertThat(NodeSet.of(List.of("*")).in(builder.build())).containsExactly(0);
  }

  @Test
  void aTermThatNamesNothingIsRefused() {
    assertThatThrownBy(() -> new NodeSet("a,e").in(GRAPH)).hasMessageContaining("no node 'e'");
    assertThatThrownBy(() -> NodeSet.where("team", "blue").in(GRAPH))
        .hasMessageContaining("no node has team=blue");
    assertThatThrownBy(() -> new NodeSet("side=1").in(GRAPH))
        .hasMessageContaining("it has team, size");
  }
}
