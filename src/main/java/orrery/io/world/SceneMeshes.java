package orrery.io.world;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import orrery.graph.Point;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;
import orrery.render.shape.Segments;
import orrery.render.shape.Triangles;
import orrery.render.style.Palette;

/** A scene's parts as meshes, which get coarser as it has more shapes. Any of them may be empty. */
final class SceneMeshes {
  /** Above this many shapes, nodes become points and edges become lines. */
  private static final int MAX_SOLID_SHAPES = 200_000;

  private final GraphScene scene;
  private final Primitives shapes;
  private final int shapeCount;
  private final IntPredicate chosen;

  SceneMeshes(GraphScene scene) {
    this(scene, point -> true);
  }

  /** Of only those shapes that stand on chosen points. */
  SceneMeshes(GraphScene scene, IntPredicate chosen) {
    this.chosen = chosen;
    this.scene = scene;
    shapes = scene.primitives();
    shapeCount = Arrays.stream(ShapeKind.values()).mapToInt(kind -> kind.count(shapes)).sum();
  }

  int shapeCount() {
    return shapeCount;
  }

  ColouredMesh unitShape(ShapeKind kind) {
    return UnitShapes.of(kind, shapeCount <= 2000 ? 24 : shapeCount <= 20_000 ? 12 : 6);
  }

  /** All shapes of a kind, merged into one mesh. */
  ColouredMesh merged(ShapeKind kind) {
    if (shapeCount > MAX_SOLID_SHAPES) {
      return pointsOrLines(kind);
    }
    ColouredMesh shape = unitShape(kind);
    ColouredMesh mesh = new ColouredMesh(kind.plural, 3);
    for (ShapeInstance instance : kind.in(scene, chosen)) {
      mesh.addCopy(shape, instance);
    }
    return mesh;
  }

  /** The faces, with one vertex for each node on them, in the order of the nodes. */
  ColouredMesh surface() {
    Triangles triangles = shapes.triangles();
    BitSet used = new BitSet();
    int[] corners = slots().map(at -> triangles.corner(at / 3, at % 3)).toArray();
    Arrays.stream(corners).forEach(used::set);
    ColouredMesh mesh = new ColouredMesh("surface", 3);
    int[] vertexOfPoint = new int[used.length()];
    for (int point = used.nextSetBit(0); point >= 0; point = used.nextSetBit(point + 1)) {
      vertexOfPoint[point] =
          mesh.addVertex(
              shapes.points().get(point), triangles.normalAt(point), triangles.colourAt(point));
    }
    for (int point : corners) {
      mesh.addIndices(vertexOfPoint[point]);
    }
    return mesh;
  }

  /** The faces, with a vertex for each side of a crease, for formats that cannot find creases. */
  ColouredMesh creasedSurface() {
    record Corner(int point, Point normal) {}
    Triangles triangles = shapes.triangles();
    ColouredMesh mesh = new ColouredMesh("surface", 3);
    Map<Corner, Integer> vertices = new HashMap<>();
    for (int at : slots().toArray()) {
      mesh.addIndices(
          vertices.computeIfAbsent(
              new Corner(triangles.corner(at / 3, at % 3), triangles.normalAt(at / 3, at % 3)),
              corner ->
                  mesh.addVertex(
                      shapes.points().get(corner.point()),
                      corner.normal(),
                      triangles.colourAt(corner.point()))));
    }
    return mesh;
  }

  /** Guides, grids and the mesh on a surface. */
  ColouredMesh hairlines() {
    return lines("lines", shapes.lines());
  }

  /** The corners of the chosen triangles, where the first three are those of triangle 0. */
  private IntStream slots() {
    Triangles triangles = shapes.triangles();
    return IntStream.range(0, 3 * triangles.count())
        .filter(at -> chosen.test(triangles.corner(at / 3, 0)));
  }

  private ColouredMesh pointsOrLines(ShapeKind kind) {
    if (kind == ShapeKind.EDGE) {
      return lines(kind.plural, shapes.edges());
    }
    ColouredMesh mesh = new ColouredMesh(kind.plural, 1);
    if (kind == ShapeKind.NODE || kind == ShapeKind.BOX) {
      for (ShapeInstance instance : kind.in(scene, chosen)) {
        mesh.addIndices(mesh.addVertex(instance.position(), Point.ORIGIN, instance.colour()));
      }
    }
    return mesh;
  }

  /** Lines of one colour share the vertex at which they meet. */
  private ColouredMesh lines(String name, Segments segments) {
    ColouredMesh mesh = new ColouredMesh(name, 2);
    int[] vertexOfPoint = new int[shapes.points().count()];
    Arrays.fill(vertexOfPoint, -1);
    for (int segment = 0; segment < segments.count(); segment++) {
      if (!chosen.test(segments.from(segment))) {
        continue;
      }
      int own = segments.colour(segment);
      int colour =
          Palette.isTranslucent(own)
              ? Palette.mix(scene.background(), own, 0.2 + 0.6 * Palette.opacity(own))
              : own;
      for (int point : new int[] {segments.from(segment), segments.to(segment)}) {
        if (vertexOfPoint[point] < 0 || mesh.colour(vertexOfPoint[point]) != colour) {
          vertexOfPoint[point] = mesh.addVertex(shapes.points().get(point), Point.ORIGIN, colour);
        }
        mesh.addIndices(vertexOfPoint[point]);
      }
    }
    return mesh;
  }
}
