package orrery.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The fewest ranges of height such that each handle runs right through one. Within a storey the
 * surface is a bundle of tubes; in the floors between storeys the tubes join.
 */
final class Storeys {
  private final double[] marks;

  private Storeys(double[] marks) {
    this.marks = marks;
  }

  static Storeys of(Mesh mesh, ReebGraph reeb) {
    List<ReebGraph.Arc> handles = Handles.arcs(mesh, reeb);
    handles.sort(Comparator.comparingDouble(arc -> mesh.height(arc.top)));
    double[] marks = new double[2 * handles.size() + 2];
    int last = 0;
    marks[0] = mesh.height(reeb.joints().get(0));
    for (ReebGraph.Arc handle : handles) {
      if (mesh.height(handle.bottom) >= marks[last]) {
        last += 2;
        marks[last] = mesh.height(handle.top);
      }
      marks[last - 1] = Math.max(marks[last - 1], mesh.height(handle.bottom));
    }
    marks[last + 1] = mesh.height(reeb.joints().get(reeb.joints().size() - 1));
    return new Storeys(Arrays.copyOf(marks, last + 2));
  }

  int count() {
    return marks.length / 2 - 1;
  }

  /** The lowest height, then each storey's bottom and top, then the greatest height. */
  double[] marks() {
    return marks.clone();
  }

  /** The number of storeys whose middle is under a height. */
  int floorAt(double height) {
    int floor = 0;
    while (floor < count() && marks[2 * floor + 1] + marks[2 * floor + 2] < 2 * height) {
      floor++;
    }
    return floor;
  }
}
