package orrery.io.world;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import orrery.graph.Point;
import orrery.render.GraphScene;
import orrery.render.Primitives;
import orrery.render.Segments;
import orrery.render.Triangles;

/** A scene's parts as meshes, the coarser the more figures it has. Any of them may be empty. */
final class SceneMeshes {
  /** Above this many figures, nodes become points and edges lines. */
  private static final int MOST_FIGURES = 200_000;

  private final GraphScene scene;
  private final Primitives shapes;
  private final int figureCount;

  SceneMeshes(GraphScene scene) {
    this.scene = scene;
    shapes = scene.primitives();
    figureCount = Arrays.stream(Figure.values()).mapToInt(figure -> figure.count(shapes)).sum();
  }

  int figureCount() {
    return figureCount;
  }

  Mesh unitShape(Figure figure) {
    return UnitShapes.of(figure, figureCount <= 2000 ? 24 : figureCount <= 20_000 ? 12 : 6);
  }

  /** All figures of a kind as one mesh. */
  Mesh figures(Figure figure) {
    if (figureCount > MOST_FIGURES) {
      return skeleton(figure);
    }
    Mesh shape = unitShape(figure);
    Mesh mesh = new Mesh(figure.plural, 3);
    for (Pose pose : figure.in(scene)) {
      mesh.addCopy(shape, pose);
    }
    return mesh;
  }

  /** The faces, with one vertex for each node on them, in the order of the nodes. */
  Mesh surface() {
    Triangles triangles = shapes.triangles();
    BitSet used = new BitSet();
    for (int at = 0; at < 3 * triangles.count(); at++) {
      used.set(triangles.corner(at / 3, at % 3));
    }
    Mesh mesh = new Mesh("surface", 3);
    int[] vertexOfPoint = new int[used.length()];
    for (int point = used.nextSetBit(0); point >= 0; point = used.nextSetBit(point + 1)) {
      vertexOfPoint[point] =
          mesh.addVertex(
              shapes.points().get(point), triangles.normalAt(point), triangles.colourAt(point));
    }
    for (int at = 0; at < 3 * triangles.count(); at++) {
      mesh.addIndices(vertexOfPoint[triangles.corner(at / 3, at % 3)]);
    }
    return mesh;
  }

  /** The faces, with a vertex for each side of a crease, for formats that cannot find creases. */
  Mesh creasedSurface() {
    record Corner(int point, Point normal) {}
    Triangles triangles = shapes.triangles();
    Mesh mesh = new Mesh("surface", 3);
    Map<Corner, Integer> vertices = new HashMap<>();
    for (int at = 0; at < 3 * triangles.count(); at++) {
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
  Mesh hairlines() {
    return lines("lines", shapes.lines());
  }

  private Mesh skeleton(Figure figure) {
    if (figure == Figure.EDGE) {
      return lines(figure.plural, shapes.edges());
    }
    Mesh mesh = new Mesh(figure.plural, 1);
    if (figure == Figure.NODE || figure == Figure.BOX) {
      for (Pose pose : figure.in(scene)) {
        mesh.addIndices(mesh.addVertex(pose.position(), Point.ORIGIN, pose.colour()));
      }
    }
    return mesh;
  }

  /** Lines of one colour share the vertex at which they meet. */
  private Mesh lines(String name, Segments segments) {
    Mesh mesh = new Mesh(name, 2);
    int[] vertexOfPoint = new int[shapes.points().count()];
    Arrays.fill(vertexOfPoint, -1);
    for (int segment = 0; segment < segments.count(); segment++) {
      int colour = segments.colour(segment);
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
