package orrery.io.world;

import orrery.graph.Point;

/** Each solid as triangles from -1 to 1, wound anticlockwise as seen from outside. */
final class UnitShapes {
  /** A circle about the y axis, with the outward and upward parts of its normals. */
  private record Ring(double radius, double height, double outward, double upward) {}

  private UnitShapes() {}

  /** Takes the number of sides of a ball's equator, which is even; tubes get half as many. */
  static Mesh of(Solid solid, int sides) {
    int few = Math.max(4, sides / 2);
    Mesh mesh = new Mesh(solid.plural, 3);
    switch (solid) {
      case NODE -> lathe(mesh, sides, meridian(sides / 2));
      case JOINT -> lathe(mesh, few, meridian(few / 2));
      case BOX -> cube(mesh);
      case EDGE -> lathe(mesh, few, new Ring(1, -1, 1, 0), new Ring(1, 1, 1, 0));
      case ARROWHEAD -> {
        lathe(mesh, few, new Ring(0, -1, 0, -1), new Ring(1, -1, 0, -1));
        lathe(mesh, few, new Ring(1, -1, 2, 1), new Ring(0, 1, 0, 1));
      }
    }
    return mesh;
  }

  private static Ring[] meridian(int bands) {
    Ring[] rings = new Ring[bands + 1];
    for (int at = 0; at <= bands; at++) {
      double radius = at % bands == 0 ? 0 : StrictMath.sin(Math.PI * at / bands);
      double height = -StrictMath.cos(Math.PI * at / bands);
      rings[at] = new Ring(radius, height, radius, height);
    }
    return rings;
  }

  /** Joins rings from the bottom up. A ring of radius 0 is one vertex. */
  private static void lathe(Mesh mesh, int sides, Ring... rings) {
    int[] below = new int[0];
    for (Ring ring : rings) {
      int[] above = new int[ring.radius == 0 ? 1 : sides];
      for (int side = 0; side < above.length; side++) {
        double x = StrictMath.sin(2 * Math.PI * side / sides);
        double z = StrictMath.cos(2 * Math.PI * side / sides);
        Point normal = new Point(x * ring.outward, ring.upward, z * ring.outward).unit();
        above[side] =
            mesh.addVertex(
                new Point(x * ring.radius, ring.height, z * ring.radius), normal, Mesh.WHITE);
      }
      for (int side = 0; below.length > 0 && side < sides; side++) {
        int next = (side + 1) % sides;
        if (below.length > 1) {
          mesh.addIndices(below[side], below[next], above[next % above.length]);
        }
        if (above.length > 1) {
          mesh.addIndices(below[side % below.length], above[next], above[side]);
        }
      }
      below = above;
    }
  }

  private static void cube(Mesh mesh) {
    Point[] axes = {new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1)};
    for (int face = 0; face < 6; face++) {
      Point normal = axes[face % 3].times(face < 3 ? 1 : -1);
      Point across = axes[(face + 1) % 3];
      Point corner = across.plus(normal.cross(across));
      int first = mesh.vertexCount();
      for (int turn = 0; turn < 4; turn++) {
        mesh.addVertex(normal.plus(corner), normal, Mesh.WHITE);
        corner = normal.cross(corner);
      }
      mesh.addIndices(first, first + 1, first + 2, first, first + 2, first + 3);
    }
  }
}
