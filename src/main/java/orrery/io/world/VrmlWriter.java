package orrery.io.world;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import orrery.graph.Point;
import orrery.render.camera.Camera;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Layer;
import orrery.render.scene.Primitives;
import orrery.render.shape.NodeLabel;
import orrery.render.style.Legend;
import orrery.render.style.Palette;

/**
 * Writes a VRML97 world: a look's PROTOs, then one instance of them for each shape and label. In an
 * overlay, each run after the first can be turned by dragging it.
 */
public final class VrmlWriter {
  /** Without a script, which not every viewer runs, shrinking is the only way to hide a shape. */
  private static final String HIDING_LINES =
      """

      # The lines between the runs' nodes vanish once a run is turned, as they no longer hold.
      DEF OrreryClock TimeSensor { enabled FALSE loop TRUE }
      DEF OrreryShrink PositionInterpolator { key [ 0 1 ] keyValue [ 1e-6 1e-6 1e-6, 1e-6 1e-6 1e-6 ] }
      ROUTE OrreryClock.fraction_changed TO OrreryShrink.set_fraction
      ROUTE OrreryShrink.value_changed TO OrreryLines.set_scale
      """;

  private final Writer out;
  private final VrmlLook look;

  private VrmlWriter(Writer out, VrmlLook look) {
    this.out = out;
    this.look = look;
  }

  /** The camera becomes the world's viewpoint. Leaves the stream open. */
  public static void write(GraphScene scene, Camera camera, VrmlLook look, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    VrmlWriter writer = new VrmlWriter(out, look);
    out.write(VrmlTemplate.HEADER + "\n" + look.text() + "\n");
    writer.writeEnvironment(scene, WorldCamera.of(camera));
    Primitives shapes = scene.primitives();
    int displaced = shapes.firstDisplacementPoint();
    writer.writeShapes(scene, point -> point < displaced && shapes.layerOf(point) <= 0);
    for (int layer = 1; layer < scene.layers().size(); layer++) {
      writer.writeTurnable(scene, layer, RunHandle.of(scene, layer, camera));
    }
    boolean hasLines = displaced < shapes.points().count();
    if (hasLines) {
      out.write("DEF OrreryLines Transform { children [\n");
      writer.writeShapes(scene, point -> point >= displaced);
      out.write("] }\n");
    }
    out.write("] }\n" + (hasLines ? HIDING_LINES : ""));
    for (int layer = 1; layer < scene.layers().size(); layer++) {
      String run = runName(layer);
      out.write("ROUTE %1$sSensor.rotation_changed TO %1$s.set_rotation\n".formatted(run));
      if (hasLines) {
        out.write("ROUTE " + run + "Sensor.isActive TO OrreryClock.set_enabled\n");
      }
    }
    out.flush();
  }

  private static String runName(int layer) {
    return "OrreryRun" + (layer + 1);
  }

  /** Writes the shapes and labels that stand on chosen points. */
  private void writeShapes(GraphScene scene, IntPredicate chosen) throws IOException {
    for (ShapeKind kind : ShapeKind.values()) {
      for (ShapeInstance instance : kind.in(scene, chosen)) {
        writeInstance(kind.proto, instance, Point.ORIGIN);
      }
    }
    writeLabels(scene, chosen);
    SceneMeshes meshes = new SceneMeshes(scene, chosen);
    writeMesh(meshes.surface());
    writeMesh(meshes.hairlines());
  }

  /** A sensor turns about the origin of its own coordinates, so that is moved to the centre. */
  private void writeTurnable(GraphScene scene, int layer, RunHandle handle) throws IOException {

    Layer run = scene.layers().get(layer);
    out.write(
        """

        # Drag this run by its handle or an edge to turn it.
        Transform { translation %1$s children [
        DEF %2$sSensor SphereSensor {}
        DEF %2$s Transform { children [
        Transform { translation %3$s children Shape {
        appearance Appearance { material Material { diffuseColor %4$s } }
        geometry Sphere { radius %5$s } } }
        Shape { appearance Appearance { material Material { emissiveColor %4$s } }
        geometry IndexedLineSet { coord Coordinate { point [ 0 0 0, %3$s ] } coordIndex [ 0 1 ] } }
        """
            .formatted(
                WorldText.numbers(handle.centre()),
                runName(layer),
                WorldText.numbers(handle.offset()),
                WorldText.colour(run.style().nodeColour()),
                WorldText.number(handle.radius())));
    String caption = ("Drag to turn " + run.name()).strip();
    writeInstance(
        VrmlLook.LABEL_PROTO,
        ShapeInstance.round(handle.offset(), 1.25 * handle.radius(), foreground(scene), caption),
        new Point(1.2, 0, 0));
    out.write(
        "Transform { translation "
            + WorldText.numbers(handle.centre().times(-1))
            + " children [\n");
    writeShapes(scene, point -> scene.primitives().layerOf(point) == layer);
    out.write("] } ] } ] }\n");
  }

  private int foreground(GraphScene scene) {
    return Palette.foreground(look.hasBackground() ? Palette.DARK_BACKGROUND : scene.background());
  }

  /** Ends inside the Transform that holds the drawing. */
  private void writeEnvironment(GraphScene scene, WorldCamera view) throws IOException {
    List<String> info = new ArrayList<>(List.of(quoted(WorldText.generator())));
    for (Legend legend : scene.legends()) {
      if (legend.isBrief()) {
        info.add(quoted(legend.title()));
      }
      for (Legend.Entry entry : legend.entries()) {
        if (!entry.text().isEmpty()) {
          info.add(
              quoted(
                  (legend.title() + " " + entry.text()).strip()
                      + ": "
                      + Palette.hex(entry.colour())));
        }
      }
    }
    out.write(
        "WorldInfo { title %s info [ %s ] }\n"
            .formatted(quoted(WorldText.title(scene)), String.join(", ", info)));
    // Viewers take the near clipping plane from the avatar's size, so it must suit the scene's.
    out.write(
        "NavigationInfo { type [ \"EXAMINE\", \"ANY\" ] avatarSize %s speed %s }\n"
            .formatted(
                WorldText.number(view.distance() / 100), WorldText.number(view.distance() / 10)));
    if (!look.hasBackground()) {
      out.write("Background { skyColor " + WorldText.colour(scene.background()) + " }\n");
    }
    out.write("\n# The layout has z up; this turns it so that y is.\n");
    out.write("Transform { rotation " + rotation(Quaternion.Z_UP_TO_Y_UP) + " children [\n");
    out.write(
        "Viewpoint { description \"Start\" position %s orientation %s fieldOfView %s }\n"
            .formatted(
                WorldText.numbers(view.position()),
                rotation(view.rotation()),
                WorldText.number(view.fieldOfView())));
  }

  private void writeLabels(GraphScene scene, IntPredicate chosen) throws IOException {
    int foreground = foreground(scene);
    Primitives shapes = scene.primitives();
    double smallest =
        shapes.labels().stream()
            .mapToDouble(NodeLabel::radius)
            .filter(radius -> radius > 0)
            .min()
            .orElse(1);
    double height = Math.min(1.5 * smallest, shapes.extent().radius() / 20);
    for (NodeLabel label : shapes.labels()) {
      ShapeInstance instance =
          ShapeInstance.round(shapes.points().get(label.point()), height, foreground, label.text());
      if (instance.hasVolume() && chosen.test(label.point())) {
        writeInstance(
            VrmlLook.LABEL_PROTO, instance, new Point(1.15, 0, 1).times(label.radius() / height));
      }
    }
  }

  private void writeInstance(String proto, ShapeInstance instance, Point offset)
      throws IOException {
    Set<String> fields = look.fieldsOf(proto);
    out.write(proto + " {");
    writeField(fields, "position", () -> WorldText.numbers(instance.position()));
    writeField(fields, "rotation", () -> rotation(instance.rotation()));
    writeField(fields, "scale", () -> WorldText.numbers(instance.scale()));
    writeField(fields, "offset", () -> WorldText.numbers(offset));
    writeField(fields, "colour", () -> WorldText.colour(instance.colour()));
    writeField(fields, "name", () -> quoted(instance.name()));
    writeField(fields, "text", () -> quoted(instance.name()));
    out.write(" }\n");
  }

  private void writeField(Set<String> declared, String field, Supplier<String> value)
      throws IOException {
    if (declared.contains(field)) {
      out.write(" " + field + " " + value.get());
    }
  }

  private void writeMesh(ColouredMesh mesh) throws IOException {
    if (mesh.indexCount() == 0) {
      return;
    }
    if (mesh.corners == 3) {
      out.write(
          "Shape {\nappearance Appearance { material Material { specularColor 0.2 0.2 0.2 } }\n");
      out.write("geometry IndexedFaceSet {\nsolid FALSE\ncreaseAngle 0.9\n");
    } else {
      out.write("Shape {\ngeometry IndexedLineSet {\n");
    }
    writeVectors(
        "coord Coordinate { point", mesh, vertex -> WorldText.numbers(mesh.position(vertex)));
    writeVectors("color Color { color", mesh, vertex -> WorldText.colour(mesh.colour(vertex)));
    out.write("coordIndex [\n");
    for (int at = 0; at < mesh.indexCount(); at++) {
      out.write(mesh.index(at) + ((at + 1) % mesh.corners == 0 ? " -1\n" : " "));
    }
    out.write("] } }\n");
  }

  private void writeVectors(String opening, ColouredMesh mesh, IntFunction<String> ofVertex)
      throws IOException {
    out.write(opening + " [\n");
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      out.write(ofVertex.apply(vertex) + "\n");
    }
    out.write("] }\n");
  }

  private static String rotation(Quaternion quaternion) {
    return WorldText.numbers(quaternion.axis()) + " " + WorldText.number(quaternion.angle());
  }

  /** VRML has no escape for control characters, so they become spaces. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      quoted
          .append(next == '"' || next == '\\' ? "\\" : "")
          .append(Character.isISOControl(next) ? ' ' : next);
    }
    return quoted.append('"').toString();
  }
}
