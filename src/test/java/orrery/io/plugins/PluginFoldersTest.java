package orrery.io.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import orrery.Orrery;
import orrery.graph.Graph;
import orrery.graph.Layout;
import orrery.io.AtomicFile;
import orrery.plugin.Catalog;
import orrery.plugin.PluginType;
import orrery.plugin.Settings;
import orrery.run.Recipe;
import orrery.run.Run;

class PluginFoldersTest {
  @TempDir Path folder;

  static String metric(String id, String body) {
    return """
        import orrery.graph.*;
        import orrery.plugin.*;
        @Plugin(id = "%s", name = "Test")
        public class Mine implements Metric {
          public double measure(Graph graph, Layout layout) {
            %s
          }
        }
        """
        .formatted(id, body);
  }

  static double measure(Catalog catalog, String id) {
    return catalog.metrics().require(id).create().measure(Graph.builder().build(), new Layout(0));
  }

  @Test
  void startersAreShortAndWork() throws IOException {
    for (StarterTemplate starter : StarterTemplate.values()) {
      // Running a program takes a writer, a parser and a process besides.
      assertThat(Files.readAllLines(starter.copyTo(folder)))
          .hasSizeLessThan(starter == StarterTemplate.PROGRAM ? 130 : 40);
    }
    Catalog catalog = load();
    assertThat(catalog.problems()).isEmpty();
    Graph cube = Orrery.example("cube");
    Recipe withForce =
        Recipe.of("force-set").withForces(Settings.of("hooke"), Settings.of("my-force"));
    for (Recipe recipe : List.of(Recipe.of("my-algorithm"), withForce)) {
      Run run =
          Orrery.layout(
              cube,
              recipe.withTerminators(Settings.of("my-terminator").with("share", 1e-3)),
              catalog);
      assertThat(run.outcome().orElseThrow().stoppedBy()).isEqualTo("my-terminator");
      // All edges of a regular cube are equally long.
      assertThat(catalog.metrics().require("my-metric").create().measure(cube, run.layout()))
          .isCloseTo(1, within(0.02));
    }
    assertThat(catalog.forces().require("my-force").parameter("strength").isLog()).isTrue();
  }

  @Test
  void secondCopyOfStarterOverwritesNothingAndHasItsOwnId() throws IOException {
    Path first = StarterTemplate.METRIC.copyTo(folder);
    Files.writeString(first, "// edited\n", StandardOpenOption.APPEND);
    assertThat(StarterTemplate.METRIC.copyTo(folder)).hasFileName("MyMetric2.java");
    assertThat(first).content().endsWith("// edited\n");
    assertThat(load().metrics()).extracting(PluginType::id).contains("my-metric", "my-metric-2");
  }

  @Test
  void brokenPluginsAreReportedAndTheRestLoad() throws IOException {
    Files.writeString(folder.resolve("A.java"), metric("typo", "return nothing;"));
    Files.writeString(folder.resolve("B.java"), metric("stress", "return 0;"));
    Files.writeString(
        folder.resolve("C.java"),
        metric("angry", "return 0; } { if (true) throw new Error(\"no\");"));
    Files.writeString(folder.resolve("D.java"), "class Unmarked {}");
    Files.writeString(folder.resolve("E.jar"), "half a download");
    Files.writeString(folder.resolve(".#Lock.java"), "an editor's");
    Files.writeString(
        folder.resolve("Good é.java"), "\uFEFF" + metric("good", "return \"é\".length();"));
    Catalog catalog = load();
    assertThat(measure(catalog, "good")).isEqualTo(1);
    assertThat(catalog.problems())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("A.java:6: cannot find symbol", "nothing"),
            line -> assertThat(line).contains("B.java", "another metric has the id 'stress'"),
            line -> assertThat(line).contains("C.java", "Mine is left out", "Error: no"),
            line -> assertThat(line).contains("D.java", "put @Plugin"),
            line -> assertThat(line).contains("E.jar", "not a whole jar"));
  }

  @Test
  void aNewcomersMistakesAreToldTheirCure() throws IOException {
    save(
        folder.resolve("Mine.java"),
        metric("mine", "return 1;").replace("import orrery.graph.*;", ""));
    Catalog catalog = load();

    assertThat(catalog.problems())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("add: import orrery.graph.Graph;"),
            line -> assertThat(line).endsWith("add: import orrery.graph.Layout;"));
    assertThatThrownBy(() -> catalog.metrics().require("mine"))
        .hasMessageContaining("'mine'; mend the plug-in that did not load, or choose from stress");
    assertThatThrownBy(() -> catalog.algorithms().require("hooke"))
        .hasMessageContaining("'hooke'; that is one of the forces; choose from stress");
  }

  @Test
  void pluginThatHangsWhileLoadingIsLeftOut() {
    Semaphore never = new Semaphore(0);
    Catalog before = Catalog.builtIn();
    Supplier<Catalog> hanging =
        () -> {
          never.acquireUninterruptibly();
          return before;
        };
    assertThat(
            new LoadTimeout(Duration.ofMillis(20))
                .extend(before, Path.of("Slow.java"), hanging)
                .problems())
        .singleElement()
        .asString()
        .startsWith("Slow.java: a plug-in in it did not load");
    never.release();
  }

  @Test
  void jarsHoldPluginsAndServeAsLibraries() throws IOException {
    jar(
        "library.jar",
        "package lib; public class Answer { public static int get() { return 42; } }");
    jar(
        "plugin.jar",
        metric("from-jar", "return lib.Answer.get();"),
        folder.resolve("library.jar"));
    Files.writeString(
        folder.resolve("Mine.java"), metric("from-source", "return -lib.Answer.get();"));
    Catalog catalog = load();
    assertThat(catalog.problems()).isEmpty();
    // The library's class has not been loaded yet, and Windows would refuse to delete an open jar.
    Files.delete(folder.resolve("library.jar"));
    Files.delete(folder.resolve("plugin.jar"));
    assertThat(measure(catalog, "from-jar")).isEqualTo(42);
    assertThat(measure(catalog, "from-source")).isEqualTo(-42);
  }

  @Test
  void cacheNeverServesStaleOrDamagedClasses() throws IOException {
    Path source = Files.writeString(folder.resolve("Mine.java"), metric("mine", "return 1;"));
    FileTime saved = Files.getLastModifiedTime(source);
    Catalog first = load();
    Files.setLastModifiedTime(Files.writeString(source, metric("mine", "return 2;")), saved);
    assertThat(measure(load(), "mine")).isEqualTo(2);
    assertThat(measure(first, "mine")).isEqualTo(1);

    Path cacheFile = CompileCache.fileFor(source);
    FileTime longAgo = FileTime.fromMillis(1000);
    Files.setLastModifiedTime(cacheFile, longAgo);
    assertThat(measure(load(), "mine")).isEqualTo(2);
    assertThat(Files.getLastModifiedTime(cacheFile)).as("not compiled again").isEqualTo(longAgo);

    byte[] bytes = Files.readAllBytes(cacheFile);
    bytes[100] ^= 1;
    Files.write(cacheFile, bytes);
    assertThat(measure(load(), "mine")).isEqualTo(2);
  }

  @Test
  void watcherFollowsSavesEvenInFolderThatComesLater() throws Exception {
    Path later = folder.resolve("later");
    Path source = later.resolve("Mine.java");
    BlockingQueue<Catalog> catalogs = new LinkedBlockingQueue<>();
    PluginWatcher watcher = PluginWatcher.start(List.of(later), catalogs::add);
    try (watcher) {
      assertThat(catalogs.poll(60, TimeUnit.SECONDS).metrics().find("mine")).isEmpty();
      Files.createDirectory(later);
      save(source, metric("mine", "return 1;"));
      assertThat(measure(catalogs.poll(60, TimeUnit.SECONDS), "mine")).isEqualTo(1);
      save(source, metric("mine", "return 22"));
      assertThat(catalogs.poll(60, TimeUnit.SECONDS).problems())
          .singleElement()
          .asString()
          .contains("Mine.java:6: ';' expected");
      save(source, metric("mine", "return 333;"));
      assertThat(measure(catalogs.poll(60, TimeUnit.SECONDS), "mine")).isEqualTo(333);
    }
  }

  private static void save(Path file, String text) {
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private Catalog load() {
    return PluginFolders.load(List.of(folder, folder.resolve(".")));
  }

  private void jar(String name, String source, Path... libraries) throws IOException {
    Path file = Files.writeString(folder.resolve("source.txt"), source);
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> each :
          CompileCache.compile(file, Files.readString(file), List.of(libraries))
              .classes()
              .entrySet()) {
        jar.putNextEntry(new ZipEntry(each.getKey().replace('.', '/') + ".class"));
        jar.write(each.getValue());
      }
    }
  }
}
