package orrery.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The list of built-in plug-ins that the build puts in the jar, so that a run loads only those that
 * it uses. It is made by the same discovery that finds users' plug-ins; nobody registers anything.
 */
final class BuiltInIndex {
  private static final String RESOURCE = "orrery/plugin/built-in.tsv";

  private BuiltInIndex() {}

  /** The build calls this. It writes into the class folder, and fails on a broken plug-in. */
  public static void main(String[] arguments) throws IOException {
    Catalog catalog = catalog();
    if (!catalog.problems().isEmpty()) {
      throw new IllegalStateException(String.join("\n", catalog.problems()));
    }
    Path classes = Discovery.locationOf(Plugin.class).orElseThrow();
    Files.writeString(classes.resolve(RESOURCE), String.join("\n", catalog.indexLines()));
  }

  /** A class folder is searched afresh, as an IDE adds classes to it and leaves the index stale. */
  static Catalog catalog() {
    ClassLoader loader = Plugin.class.getClassLoader();
    Optional<Path> location = Discovery.locationOf(Plugin.class);
    boolean inFolder = location.isPresent() && Files.isDirectory(location.get());
    try (InputStream index = inFolder ? null : loader.getResourceAsStream(RESOURCE)) {
      if (index == null) {
        return new Catalog(List.of()).withPluginsIn(location.orElseThrow(), loader);
      }
      return new Catalog(
          List.of(new String(index.readAllBytes(), StandardCharsets.UTF_8).split("\n")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
