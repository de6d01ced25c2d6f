package orrery.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GraphTest {
  private static Graph random(long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = Graph.builder();
    int nodes = 1 + random.nextInt(12);
    for (int node = 0; node < nodes; node++) {
      builder.node("n" + node);
    }
    for (int edges = random.nextInt(20); edges > 0; edges--) {
      builder.addEdge(random.nextInt(nodes), random.nextInt(nodes), random.nextBoolean());
    }
    return builder.build();
  }

  @Test
  void linksAreTheDistinctPairsInOrderOfTheirFirstEdges() {
    for (long seed = 0; seed < 200; seed++) {
      Graph graph = random(seed);
      List<Set<Integer>> pairs = new ArrayList<>();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        Set<Integer> pair = new HashSet<>(List.of(graph.source(edge), graph.target(edge)));
        if (pair.size() == 2 && !pairs.contains(pair)) {
          assertThat(graph.edgeOfLink(pairs.size())).isEqualTo(edge);
          pairs.add(pair);
        }
        assertThat(graph.linkOfEdge(edge)).isEqualTo(pairs.indexOf(pair));
      }
      assertThat(graph.linkCount()).isEqualTo(pairs.size());
      for (int node = 0; node < graph.nodeCount(); node++) {
        int k = 0;
        for (int other = 0; other < graph.nodeCount(); other++) {
          int link = pairs.indexOf(new HashSet<>(List.of(node, other)));
          assertThat(graph.linkBetween(node, other)).isEqualTo(link);
          if (link >= 0) {
            assertThat(graph.neighbour(node, k)).isEqualTo(other);
            assertThat(graph.linkToNeighbour(node, k++)).isEqualTo(link);
          }
        }
        assertThat(graph.degree(node)).isEqualTo(k);
      }
    }
  }

  @Test
  void searchesAndComponentsAgreeWithFloydWarshall() {
    for (long seed = 0; seed < 100; seed++) {
      Graph graph = random(seed);
      int[][] hops = floydWarshall(graph);
      BreadthFirst search = new BreadthFirst(graph);
      Components components = Components.of(graph);
      for (int from = 0; from < graph.nodeCount(); from++) {
        assertThat(search.search(from)).isEqualTo(components.size(components.componentOf(from)));
        for (int to = 0; to < graph.nodeCount(); to++) {
          boolean joined = hops[from][to] < graph.nodeCount();
          assertThat(search.hops(to)).isEqualTo(joined ? hops[from][to] : -1);
          assertThat(components.componentOf(to) == components.componentOf(from)).isEqualTo(joined);
        }
      }
    }
  }

  @Test
  void aBuiltGraphIgnoresLaterChangesToItsBuilder() {
    GraphBuilder builder = Graph.builder().edge("a", "b").nodeValue(0, "size", 1);
    Graph graph = builder.build();
    builder
        .directedEdge("b", "c")
        .label(0, "A")
        .nodeValue(0, "size", 2)
        .coordinates(0, Point.ORIGIN)
        .face(0, 1, 2);
    assertThat(graph.indexOf("c")).isEqualTo(-1);
    assertThat(graph.label(0)).isEqualTo("a");
    assertThat(graph.nodeAttributes().values())
        .extracting(size -> size.number(0))
        .containsExactly(1.0);
    assertThat(graph.hasCoordinates() || graph.hasDirectedEdges()).isFalse();
    assertThat(graph.faceCount()).isZero();
    assertThat(builder.build().indexOf("c")).isEqualTo(2);
  }

  @Test
  void aSubgraphKeepsWhatLiesAmongItsNodes() {
    GraphBuilder builder =
        Graph.builder().edge("a", "b").directedEdge("b", "c").edge("c", "d").edge("d", "b");
    builder.nodeValue(1, "first", 1).nodeValue(3, "second", 2).nodeValue(0, "outside", 3);
    builder.label(2, "C").edgeValue(1, "weight", 5).face(1, 2, 3).face(0, 1, 2);
    Graph part = builder.build().subgraph(new int[] {3, 2, 1});
    assertThat(part.label(1)).isEqualTo("C");
    assertThat(part.edgeCount()).isEqualTo(3);
    assertThat(List.of(part.source(0), part.target(0), part.isDirected(0)))
        .containsExactly(2, 1, true);
    assertThat(part.edgeAttributes().values())
        .extracting(weight -> weight.number(0))
        .containsExactly(5.0);
    assertThat(part.nodeAttributes().keySet()).containsExactly("first", "second");
    assertThat(part.faceCount()).isEqualTo(1);
    assertThat(part.face(0)).containsExactly(2, 1, 0);
  }

  @Test
  void anAttributeHasTheNarrowestTypeOfItsValues() {
    GraphBuilder builder = Graph.builder().edge("a", "b");
    builder.nodeValue(0, "a", (short) 1).nodeValue(0, "b", 1).nodeValue(1, "b", 1.5f);
    builder.nodeValue(0, "c", true).nodeValue(0, "d", true).nodeValue(1, "d", 1);
    Collection<Attribute> attributes = builder.build().nodeAttributes().values();
    assertThat(attributes)
        .extracting(Attribute::type)
        .containsExactly(
            Attribute.Type.INTEGER,
            Attribute.Type.REAL,
            Attribute.Type.BOOLEAN,
            Attribute.Type.TEXT);
    assertThat(attributes)
        .extracting(attribute -> attribute.text(1))
        .containsExactly("", "1.5", "", "1");
  }

  @Test
  void misuseIsRefusedAtOnce() {
    GraphBuilder builder = Graph.builder().edge("a", "b");
    assertThatThrownBy(() -> builder.addEdge(0, 2, false))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> builder.coordinates(0, new Point(0, Double.NaN, 0)))
        .isInstanceOf(IllegalArgumentException.class);
    Graph graph = builder.build();
    assertThat(graph.edgeCount()).isEqualTo(1);
    assertThatThrownBy(() -> graph.isDirected(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> graph.withCoordinates(new Layout(3)))
        .hasMessage("3 positions for 2 nodes");
  }

  private static int[][] floydWarshall(Graph graph) {
    int n = graph.nodeCount();
    int[][] hops = new int[n][n];
    for (int node = 0; node < n; node++) {
      Arrays.fill(hops[node], n);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      hops[graph.source(edge)][graph.target(edge)] = 1;
      hops[graph.target(edge)][graph.source(edge)] = 1;
    }
    for (int via = 0; via < n; via++) {
      hops[via][via] = 0;
      for (int[] from : hops) {
        for (int to = 0; to < n; to++) {
          from[to] = Math.min(from[to], from[via] + hops[via][to]);
        }
      }
    }
    return hops;
  }
}
