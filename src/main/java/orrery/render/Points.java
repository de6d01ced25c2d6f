package orrery.render;

import java.util.Arrays;
import orrery.graph.Layout;
import orrery.graph.Point;

/** The table of positions that shapes refer to by index. */
public final class Points {
  private double[] x;
  private double[] y;
  private double[] z;
  private int count;

  Points(int capacity) {
    x = new double[capacity];
    y = new double[capacity];
    z = new double[capacity];
  }

  public int count() {
    return count;
  }

  public double x(int point) {
    return x[point];
  }

  public double y(int point) {
    return y[point];
  }

  public double z(int point) {
    return z[point];
  }

  public Point get(int point) {
    return new Point(x[point], y[point], z[point]);
  }

  int add(Point point) {
    reserve(1);
    set(count, point);
    return count++;
  }

  void set(int index, Point point) {
    x[index] = point.x();
    y[index] = point.y();
    z[index] = point.z();
  }

  /** Adds every position and returns the index of the first. */
  int addAll(Layout layout) {
    int first = count;
    reserve(layout.nodeCount());
    System.arraycopy(layout.x(), 0, x, first, layout.nodeCount());
    System.arraycopy(layout.y(), 0, y, first, layout.nodeCount());
    System.arraycopy(layout.z(), 0, z, first, layout.nodeCount());
    count += layout.nodeCount();
    return first;
  }

  private void reserve(int more) {
    if (count + more > x.length) {
      int capacity = Math.max(count + more, count + count / 2 + 64);
      x = Arrays.copyOf(x, capacity);
      y = Arrays.copyOf(y, capacity);
      z = Arrays.copyOf(z, capacity);
    }
  }
}
