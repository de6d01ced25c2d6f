package orrery.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickStartTest {
  private static final String OUTER = "orrery/packaging/Lambdas.class";
  private static final String INNER = "orrery/packaging/Lambdas$Named.class";

  @TempDir Path folder;

  @Test
  void linkedLambdasDoWhatTheJvmsOwnDo() throws Exception {
    URL[] jar = {rewritten("orrery/").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, null)) {
      Object linked = loader.loadClass(Lambdas.class.getName()).getConstructor().newInstance();
      assertThat(((Supplier<?>) linked).get()).isEqualTo(new Lambdas().get());
    }
  }

  @Test
  void onlyTheNamedClassesChange() throws Exception {
    try (ZipFile jar = new ZipFile(rewritten(INNER).toFile())) {
      assertThat(jar.getInputStream(jar.getEntry(OUTER))).hasBinaryContent(bytesOf(OUTER));
      assertThat(jar.getEntry(OUTER).getMethod()).isEqualTo(ZipEntry.DEFLATED);
      byte[] inner = jar.getInputStream(jar.getEntry(INNER)).readAllBytes();
      assertThat(new String(inner, ISO_8859_1)).doesNotContain("LambdaMetafactory");
      assertThat(jar.getEntry(INNER).getMethod()).isEqualTo(ZipEntry.STORED);
    }
  }

  private Path rewritten(String prefix) throws Exception {
    Path jar = folder.resolve("lambdas.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of(OUTER, INNER)) {
        out.putNextEntry(new ZipEntry(name));
        out.write(bytesOf(name));
      }
    }
    QuickStart.main(new String[] {jar.toString(), prefix});
    return jar;
  }

  private static byte[] bytesOf(String name) throws Exception {
    try (InputStream in = Lambdas.class.getClassLoader().getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
