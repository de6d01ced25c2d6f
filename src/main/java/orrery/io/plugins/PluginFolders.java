package orrery.io.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import orrery.graph.InputException;
import orrery.io.InputFiles;
import orrery.io.OrreryHome;
import orrery.plugin.Catalog;

/**
 * Makes a catalog from the built-in plug-ins and those in folders. This is the only way in which
 * code is loaded, and only the user names the folders: no graph, recipe or run can.
 */
public final class PluginFolders {
  private PluginFolders() {}

  /** The user's own plug-in folder, which need not exist, followed by the extra folders. */
  public static List<Path> withUserFolder(List<Path> extra) {
    List<Path> folders = new ArrayList<>(List.of(OrreryHome.plugins()));
    folders.addAll(extra);
    return folders;
  }

  /** Refuses a folder that the user named but that is not there. */
  public static void checkExists(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder + ": this is no folder; name the folder that holds the plug-ins");
    }
  }

  /** Never throws: what cannot be loaded is among the catalog's problems. */
  public static Catalog load(List<Path> folders) {
    Catalog catalog = Catalog.builtIn();
    Set<Path> done = new HashSet<>();
    for (Path folder : folders) {
      try {
        if (Files.isDirectory(folder) && done.add(folder.toRealPath())) {
          catalog = withFolder(catalog, folder);
        }
      } catch (IOException e) {
        catalog = withUnreadable(catalog, folder, e);
      }
    }
    return catalog;
  }

  /** A folder's source files and jars, by name; editors' hidden files are left out. */
  static List<Path> filesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*.{java,jar}")) {
      for (Path entry : entries) {
        if (Files.isRegularFile(entry)) {
          files.add(entry);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    Collections.sort(files);
    return files;
  }

  /** A file's path, size and modification time, for detecting changes. */
  static String stamp(Path file) throws IOException {
    return file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
  }

  private static Catalog withFolder(Catalog before, Path folder) throws IOException {
    Catalog catalog = before;
    List<Path> files = filesIn(folder);
    List<Path> jars = new ArrayList<>();
    for (Path file : files) {
      if (file.toString().endsWith(".jar")) {
        try {
          new ZipFile(file.toFile()).close();
          jars.add(file);
        } catch (IOException e) {
          catalog = catalog.withProblem(file + ": this is not a whole jar; build or copy it again");
        }
      }
    }
    Map<Path, JarCopy> copies = new HashMap<>();
    for (Path file : files) {
      try {
        if (jars.contains(file)) {
          // Its own classes come first; the other jars may be its libraries.
          List<Path> ownFirst = Stream.concat(Stream.of(file), jars.stream()).distinct().toList();
          Catalog previous = catalog;
          ClassLoader loader = new JarLoader(ownFirst, copies);
          String digest = CodeDigests.ofJars(ownFirst);
          catalog =
              LoadTimeout.DEFAULT.extend(
                  previous, file, () -> previous.withPluginsIn(file, loader, digest));
        } else if (file.toString().endsWith(".java")) {
          catalog = withSource(catalog, file, jars, copies);
        }
      } catch (IOException e) {
        catalog = withUnreadable(catalog, file, e);
      }
    }
    return catalog;
  }

  private static Catalog withSource(
      Catalog before, Path file, List<Path> jars, Map<Path, JarCopy> copies) throws IOException {
    String text =
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    String digest = CodeDigests.ofSource(text, jars);
    CompileResult compiled = CompileCache.compile(file, text, jars);
    if (!compiled.errors().isEmpty()) {
      Catalog reported = before;
      for (String error : compiled.errors()) {
        reported = reported.withProblem(error);
      }
      return reported;
    }
    try {
      List<Class<?>> plugins =
          new SourceLoader(file, compiled.classes(), new JarLoader(jars, copies)).plugins();
      return plugins.isEmpty()
          ? before.withProblem(file + ": no class in it is marked; put @Plugin on the class")
          : LoadTimeout.DEFAULT.extend(
              before, file, () -> before.with(digest, plugins.toArray(Class<?>[]::new)));
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      return before.withProblem(file + ": its classes cannot be loaded: " + e);
    }
  }

  private static Catalog withUnreadable(Catalog catalog, Path path, IOException failure) {
    return catalog.withProblem(
        String.valueOf(InputFiles.unreadable(path.toString(), failure).getMessage()));
  }
}
