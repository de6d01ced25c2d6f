package orrery.io.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarLoaderTest {
  @TempDir Path folder;

  @Test
  void classesAndResourcesOutliveTheirJars() throws Exception {
    String source = "package p; public class Late { public String toString() { return \"old\"; } }";
    byte[] late =
        SourceCompiler.compile(folder.resolve("Late.java"), source, List.of())
            .classes()
            .get("p.Late");
    String manifest =
        "Manifest-Version: 1.0\nImplementation-Version: 7\nClass-Path: lib/b.jar gone.jar a.jar\n";
    Path first =
        jar(
            "a.jar",
            Map.of(
                "META-INF/MANIFEST.MF",
                manifest.getBytes(UTF_8),
                "p/Late.class",
                late,
                "p/a 100%#.txt",
                new byte[] {1}));
    Files.createDirectory(folder.resolve("lib"));
    Path second = jar("lib/b.jar", Map.of("p/a 100%#.txt", new byte[] {2}));

    ClassLoader loader = new JarLoader(List.of(first), new HashMap<>());
    jar("a.jar", Map.of("other", new byte[9]));
    Files.delete(second);

    Class<?> type = loader.loadClass("p.Late");
    assertThat(type.getConstructor().newInstance()).hasToString("old");
    assertThat(type.getPackage().getImplementationVersion()).isEqualTo("7");
    assertThat(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()))
        .isEqualTo(first);
    assertThat(type.getResourceAsStream("a 100%#.txt")).hasBinaryContent(new byte[] {1});
    assertThat(loader.resources("p/a 100%#.txt").toList().get(1).openStream())
        .hasBinaryContent(new byte[] {2});
    assertThat(loader.getResource("other")).isNull();
    Files.delete(first);
  }

  private Path jar(String name, Map<String, byte[]> entries) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }
}
