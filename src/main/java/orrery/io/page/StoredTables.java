package orrery.io.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orrery.render.scene.Primitives;
import orrery.render.shape.Arrowheads;
import orrery.render.shape.NodeBox;
import orrery.render.shape.Segments;
import orrery.render.shape.Spheres;
import orrery.render.shape.Triangles;

/** Stores each kind of shape as the four columns that shaders.js reads. */
final class StoredTables {
  private final Primitives shapes;
  private final DataBlocks blocks;
  private final double unit;

  StoredTables(Primitives shapes, DataBlocks blocks) {
    this.shapes = shapes;
    this.blocks = blocks;
    unit =
        Stream.of(shapes.nodes(), shapes.edges(), shapes.lines())
            .mapToDouble(
                table ->
                    IntStream.range(0, table.count())
                        .mapToDouble(table::radius)
                        .average()
                        .orElse(0))
            .filter(mean -> mean > 0)
            .findFirst()
            .orElse(shapes.extent().radius());
  }

  /** The mean radius of the nodes, or of what there is in their place. */
  double unit() {
    return unit;
  }

  Map<String, List<DataBlocks.Block>> all(boolean planes) {
    Arrowheads heads = shapes.arrowheads();
    Triangles faces = shapes.triangles();
    List<NodeBox> boxes = shapes.boxes();
    int firstCorner = shapes.points().count();
    Map<String, List<DataBlocks.Block>> tables = new LinkedHashMap<>();
    tables.put("nodes", spheres(shapes.nodes(), planes));
    tables.put("joints", spheres(shapes.joints(), false));
    tables.put("edges", segments(shapes.edges()));
    tables.put("lines", segments(shapes.lines()));
    tables.put(
        "arrowheads",
        columns(
            heads.count(),
            heads::source,
            heads::target,
            heads::colour,
            at -> lengths(heads.radius(at), heads.gap(at))));
    tables.put(
        "boxes",
        columns(
            boxes.size(),
            at -> boxes.get(at).point(),
            at -> firstCorner + 2 * at,
            at -> boxes.get(at).colour(),
            at -> 0));
    tables.put(
        "faces",
        columns(
            faces.count(),
            at -> faces.corner(at, 0),
            at -> faces.corner(at, 1),
            at -> faces.corner(at, 2),
            at -> 0));
    return tables;
  }

  private List<DataBlocks.Block> spheres(Spheres table, boolean planes) {
    return columns(
        table.count(),
        table::centre,
        at -> planes ? table.plane(at).ordinal() : 0,
        table::colour,
        at -> lengths(table.radius(at), 0));
  }

  private List<DataBlocks.Block> segments(Segments table) {
    return columns(
        table.count(), table::from, table::to, table::colour, at -> lengths(table.radius(at), 0));
  }

  private List<DataBlocks.Block> columns(
      int count,
      IntUnaryOperator first,
      IntUnaryOperator second,
      IntUnaryOperator third,
      IntUnaryOperator fourth) {
    return List.of(
        blocks.differences(count, first),
        blocks.differences(count, second),
        blocks.numbers(count, third),
        blocks.numbers(count, fourth));
  }

  /** Two lengths in one number, each as the upper half of a float, which is good to 0.4%. */
  private int lengths(double radius, double gap) {
    return upperHalf(radius) << 16 | upperHalf(gap);
  }

  private int upperHalf(double length) {
    return (Float.floatToIntBits((float) (length / unit)) + 0x8000) >>> 16;
  }
}
