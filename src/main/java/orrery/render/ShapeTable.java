package orrery.render;

import java.util.Arrays;

/** Shapes of one kind as rows of one flat array, so that a million of them are one object. */
public abstract class ShapeTable {
  private static final int COLOUR = 0;
  private static final int RADIUS = 1;
  private static final int OWN_COLUMNS = 2;

  private final int width;
  private int[] cells;
  private int count;

  ShapeTable(int columns, int capacity) {
    width = OWN_COLUMNS + columns;
    cells = new int[width * capacity];
  }

  public final int count() {
    return count;
  }

  public final int colour(int shape) {
    return cells[shape * width + COLOUR];
  }

  public final double radius(int shape) {
    return Float.intBitsToFloat(cells[shape * width + RADIUS]);
  }

  final int cell(int shape, int column) {
    return cells[shape * width + OWN_COLUMNS + column];
  }

  final void setCell(int shape, int column, int value) {
    cells[shape * width + OWN_COLUMNS + column] = value;
  }

  final int addRow(double radius, int colour) {
    if ((count + 1) * width > cells.length) {
      cells = Arrays.copyOf(cells, (count + count / 2 + 64) * width);
    }
    cells[count * width + COLOUR] = colour;
    cells[count * width + RADIUS] = Float.floatToRawIntBits((float) radius);
    return count++;
  }
}
