package orrery.force;

import orrery.graph.Layout;
import orrery.plugin.ForceVectors;

/** Nodes sorted into groups, each of which can be pushed as a whole through its centre of mass. */
final class Groups {
  static final int NONE = -1;

  private final int[] groupOfNode;
  private final int[] sizes;

  /** Takes each node's group, from 0 to under {@code count}, or {@link #NONE}. */
  Groups(int[] groupOfNode, int count) {
    this.groupOfNode = groupOfNode;
    sizes = new int[count];
    for (int group : groupOfNode) {
      if (group != NONE) {
        sizes[group]++;
      }
    }
  }

  int count() {
    return sizes.length;
  }

  int size(int group) {
    return sizes[group];
  }

  int groupOf(int node) {
    return groupOfNode[node];
  }

  /** The centre of mass of each group. */
  Layout centres(Layout layout) {
    Layout centres = new Layout(count());
    for (int node = 0; node < groupOfNode.length; node++) {
      int group = groupOfNode[node];
      if (group != NONE) {
        centres.x()[group] += layout.x()[node] / sizes[group];
        centres.y()[group] += layout.y()[node] / sizes[group];
        centres.z()[group] += layout.z()[node] / sizes[group];
      }
    }
    return centres;
  }

  /** Shares the force on each group's centre equally among its members. */
  void share(ForceVectors onCentres, ForceVectors forces) {
    for (int node = 0; node < groupOfNode.length; node++) {
      int group = groupOfNode[node];
      if (group != NONE) {
        double size = sizes[group];
        forces.add(
            node,
            onCentres.x()[group] / size,
            onCentres.y()[group] / size,
            onCentres.z()[group] / size);
      }
    }
  }
}
