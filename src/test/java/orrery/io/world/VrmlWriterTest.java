package orrery.io.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import orrery.graph.InputException;
import orrery.io.OrreryHome;
import orrery.render.camera.Camera;
import orrery.render.scene.DisplacementLines;
import orrery.render.scene.GraphScene;

class VrmlWriterTest {
  private static final String HEADER = "#VRML V2.0 utf8\n";
  private static final String DOTS =
      HEADER
          + "PROTO GraphNode [ field SFVec3f position 0 0 0 ] {\n Transform { translation IS position } }";

  @TempDir Path home;
  private final Properties properties = (Properties) System.getProperties().clone();

  @BeforeEach
  void useAnEmptyHome() {
    System.setProperty("orrery.home", home.toString());
  }

  @AfterEach
  void restoreHome() {
    System.setProperties(properties);
  }

  private static String world(GraphScene scene, String look) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    VrmlWriter.write(scene, Camera.framing(scene, 1, 1), VrmlLook.named(look), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static List<String> instances(String world, String proto) {
    return world.lines().filter(line -> line.startsWith(proto + " {")).toList();
  }

  @Test
  void everyFileInTheTemplateFolderIsOffered() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("templates/vrml"))) {
      assertThat(VrmlLook.names())
          .containsExactlyInAnyOrderElementsOf(
              files.map(file -> file.getFileName().toString().replace(".wrl", "")).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("orrery.io.world.VrmlLook#names")
  void everyLookDefinesEachProtoOnceAndDrawsEachSolid(String look) throws IOException {
    String world = world(WorldSamples.routed(), look);

    assertThat(world)
        .startsWith(HEADER)
        .containsOnlyOnce("Background {")
        .contains("IndexedLineSet");
    Map.of("GraphNode", 0, "GraphBox", 2, "GraphEdge", 2, "GraphJoint", 1, "GraphArrowhead", 1)
        .forEach(
            (proto, count) -> {
              assertThat(world).containsOnlyOnce("PROTO " + proto);
              assertThat(instances(world, proto)).hasSize(count);
            });
  }

  @Test
  void anEdgeIsCentredTurnedAndStretchedBetweenItsEndsInAnyLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(instances(world(WorldSamples.arrow(), "balls"), "GraphEdge"))
          .singleElement()
          .asString()
          .contains("position 1.5 0 2 rotation 0.8 0 -0.6 1.5707964 scale ", " 2.5 ");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aHostileNameStaysInsideItsStrings() throws IOException {
    String world = world(WorldSamples.arrow(), "balls");

    assertThat(world).contains("name \"a\\\" } Script { url \\\"x\\\\\\\" } # <&> =1 é漢 \" }");
    assertThat(world.replaceAll("\"([^\"\\\\]|\\\\.)*\"", "")).doesNotContain("Script");
  }

  @Test
  void overlaysKeepTheirColoursAndFacesTheirCorners() throws IOException {
    assertThat(world(WorldSamples.overlay(), "balls"))
        .contains("colour 1 0 0", "colour 0 0 1", "\"second: #")
        .doesNotContain("NaN");
    assertThat(world(WorldSamples.surface(), "balls"))
        .contains("IndexedFaceSet", "0 2 1 -1\n0 1 3 -1");
  }

  @Test
  void aSingleRunHasNoSensor() throws IOException {
    assertThat(world(WorldSamples.routed(), "balls")).doesNotContain("Sensor", "ROUTE");
  }

  @Test
  void eachFurtherRunTurnsWithAllItsShapesAboutTheFirstOnesCentre() throws IOException {
    List<GraphScene> runs =
        List.of(
            WorldSamples.arrow(),
            WorldSamples.routed(),
            WorldSamples.surface(),
            WorldSamples.routed());
    String world =
        world(GraphScene.of(runs.stream().map(run -> run.layers().get(0)).toList()), "balls");
    String[] groups = world.split("# Drag this run", -1);

    assertThat(groups).hasSize(runs.size());
    assertThat(groups[0]).doesNotContain("SphereSensor");
    for (int run = 0; run < runs.size(); run++) {
      String alone = world(runs.get(run), "balls");
      for (ShapeKind kind : ShapeKind.values()) {
        assertThat(instances(groups[run], kind.proto)).hasSameSizeAs(instances(alone, kind.proto));
      }
      assertThat(groups[run].contains("IndexedFaceSet")).isEqualTo(run == 2);
      if (run > 0) {
        assertThat(groups[run])
            .containsSubsequence("translation 1.5 0 2 ", "SphereSensor", "translation -1.5 0 -2 ");
        assertThat(world)
            .contains(
                "OrreryRun%1$dSensor.rotation_changed TO OrreryRun%1$d.set_rotation"
                    .formatted(run + 1));
      }
    }
  }

  @Test
  void displacementLinesBelongToNoRunAndVanishWhenOneIsTurned() throws IOException {
    GraphScene scene = WorldSamples.overlay();
    DisplacementLines lines =
        new DisplacementLines(
            scene.layers().get(0).layout(), scene.layers().get(1).layout(), 0xFF00FF00, false);
    String[] parts =
        world(scene.withDisplacementLines(List.of(lines)), "balls").split("DEF OrreryLines", -1);

    assertThat(parts[0]).doesNotContain("colour 0 1 0");
    assertThat(instances(parts[1], "GraphEdge"))
        .singleElement()
        .asString()
        .contains("colour 0 1 0");
    assertThat(parts[1])
        .contains("OrreryRun2Sensor.isActive TO OrreryClock", "TO OrreryLines.set_scale");
  }

  @Test
  void aDroppedInLookIsOfferedAndGetsOnlyTheFieldsThatItDeclares() throws IOException {
    Path file = Files.createDirectories(OrreryHome.templates()).resolve("my dots.wrl");
    Files.writeString(file, "\uFEFF" + DOTS.replace("\n", "\r\n") + " # no line end");
    String world = world(WorldSamples.arrow(), "my dots");

    assertThat(VrmlLook.names()).endsWith("my dots");
    assertThat(instances(world, "GraphNode")).endsWith("GraphNode { position 3 0 4 }");
    assertThat(world)
        .contains("\nPROTO GraphEdge")
        .isEqualTo(world(WorldSamples.arrow(), file.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "V2.0 utf8 | V1.0 ascii | :1: this is not VRML97",
        "GraphNode | Ball | define at least one PROTO of GraphNode",
        "SFVec3f | SFColor | :2: the field position has the wrong type; make it SFVec3f",
        "} } | } | :2: this { is never closed",
        "} } | ] } | :3: this ] matches no bracket",
        "IS | \" | :3: this string is never closed",
        "] { | ] | :2: this PROTO is incomplete"
      })
  void aFaultyLookGetsItsLine(String right, String wrong, String message) throws IOException {
    Path file = Files.writeString(home.resolve("look.wrl"), DOTS.replace(right, wrong));

    assertThatThrownBy(() -> VrmlLook.named(file.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUnknownLookGetsTheKnownOnes() {
    assertThatThrownBy(() -> VrmlLook.named("ball"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("balls, blocks");
  }
}
