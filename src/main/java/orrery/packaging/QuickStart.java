package orrery.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Rewrites the runnable jar so that Java has less to do at each start: the classes that a start
 * loads get their lambdas linked, and are stored without compression.
 */
public final class QuickStart {
  private QuickStart() {}

  /** Takes the jar, and the prefixes of the paths of those classes. */
  public static void main(String[] arguments) throws IOException {
    Path jar = Path.of(arguments[0]);
    List<String> prefixes = List.of(arguments).subList(1, arguments.length);
    Path draft = jar.resolveSibling(jar.getFileName() + ".tmp");
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String name = entry.getName();
        byte[] bytes = in.getInputStream(entry).readAllBytes();
        boolean early = name.endsWith(".class") && prefixes.stream().anyMatch(name::startsWith);
        Map<String, byte[]> linked = early ? LambdaLinker.link(bytes) : Map.of();
        for (Map.Entry<String, byte[]> file :
            (linked.isEmpty() ? Map.of(name, bytes) : linked).entrySet()) {
          add(file.getKey(), file.getValue(), entry.getTime(), early, out);
        }
      }
    }
    Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void add(String name, byte[] bytes, long time, boolean stored, ZipOutputStream out)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(time);
    if (stored) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(bytes.length);
      entry.setCrc(checksum.getValue());
    }
    out.putNextEntry(entry);
    out.write(bytes);
  }
}
