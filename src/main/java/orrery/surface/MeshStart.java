package orrery.surface;

import java.util.ArrayList;
import java.util.List;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.order.Orders;
import orrery.plugin.Catalog;
import orrery.run.RunOptions;
import orrery.run.Runner;

/** The start of a mesh's layout. */
final class MeshStart {
  private MeshStart() {}

  static Layout of(Mesh mesh, ReebGraph skeleton, long seed) {
    GraphBuilder bones = Graph.builder();
    skeleton.joints().forEach(joint -> bones.node("j" + joint));
    List<int[]> paths = new ArrayList<>();
    for (ReebGraph.Arc arc : skeleton.arcs()) {
      int[] path = new int[4];
      path[0] = bones.node("j" + arc.bottom);
      path[3] = bones.node("j" + arc.top);
      for (int at = 1; at < 4; at++) {
        path[at] = at < 3 ? bones.node("a" + bones.nodeCount()) : path[3];
        bones.addEdge(path[at - 1], path[at], true);
      }
      paths.add(path);
    }
    Layout axis =
        new Runner(
                bones.build(),
                Orders.recipe().withSeed(seed).withIterationLimit(300),
                Catalog.builtIn(),
                RunOptions.defaults().withRecording(false))
            .complete()
            .layout();
    Layout layout = new Layout(mesh.vertexCount());
    for (int at = 0; at < skeleton.joints().size(); at++) {
      layout.set(skeleton.joints().get(at), axis.get(at));
    }
    for (int index = 0; index < paths.size(); index++) {
      List<Integer> inside = skeleton.arcs().get(index).vertices;
      int[] path = paths.get(index);
      for (int at = 0; at < inside.size(); at++) {
        double along = (path.length - 1) * (at + 1.0) / (inside.size() + 1);
        Point from = axis.get(path[(int) along]);
        layout.set(
            inside.get(at),
            from.plus(axis.get(path[(int) along + 1]).minus(from).times(along % 1)));
      }
    }
    return layout;
  }
}
