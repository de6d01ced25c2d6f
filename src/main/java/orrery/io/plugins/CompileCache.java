package orrery.io.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import orrery.graph.InputException;
import orrery.io.AtomicFile;
import orrery.io.OrreryHome;
import orrery.kernel.Digest;

/**
 * Caches each source file's compiled classes in the user's Orrery folder. Starting the compiler
 * takes longer than a small layout, and every command would otherwise pay for it.
 */
final class CompileCache {
  private CompileCache() {}

  /** Reuses the cached classes while the source, the jars, Orrery and Java are unchanged. */
  static CompileResult compile(Path source, String text, List<Path> jars) throws IOException {
    List<Path> classPath = new ArrayList<>(List.of(CodeDigests.orreryLocation()));
    classPath.addAll(jars);
    StringBuilder inputs = new StringBuilder(text).append(Runtime.version().feature());
    inputs.append(CodeDigests.ofJars(jars));
    for (Path entry : classPath) {
      inputs.append(PluginFolders.stamp(entry));
    }
    String fingerprint = digest(inputs.toString());
    Path cacheFile = fileFor(source);
    Map<String, byte[]> classes = read(cacheFile, fingerprint);
    if (!classes.isEmpty()) {
      return new CompileResult(classes, List.of());
    }
    CompileResult compiled = SourceCompiler.compile(source, text, classPath);
    if (compiled.errors().isEmpty()) {
      store(compiled.classes(), cacheFile, fingerprint);
    }
    return compiled;
  }

  static Path fileFor(Path source) {
    return folder().resolve(digest(source.toAbsolutePath().normalize().toString()) + ".zip");
  }

  private static Path folder() {
    return OrreryHome.folder().resolve("cache");
  }

  /** Empty if the file is missing, stale or damaged. */
  private static Map<String, byte[]> read(Path cacheFile, String fingerprint) {
    Map<String, byte[]> classes = new TreeMap<>();
    try (ZipFile zip = new ZipFile(cacheFile.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] code = zip.getInputStream(entry).readAllBytes();
        CRC32 checksum = new CRC32();
        checksum.update(code);
        if (!fingerprint.equals(entry.getComment()) || checksum.getValue() != entry.getCrc()) {
          return Map.of();
        }
        classes.put(entry.getName(), code);
      }
      return classes;
    } catch (IOException e) {
      return Map.of();
    }
  }

  private static void store(Map<String, byte[]> classes, Path cacheFile, String fingerprint) {
    try {
      Files.createDirectories(folder());
      AtomicFile.writeDispensable(
          cacheFile,
          out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
              for (Map.Entry<String, byte[]> each : classes.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setComment(fingerprint);
                zip.putNextEntry(entry);
                zip.write(each.getValue());
              }
            }
          });
    } catch (IOException | InputException e) {
      // The cache is optional: without it, the source is compiled again next time.
    }
  }

  private static String digest(String text) {
    return new Digest().add(text).hex();
  }
}
