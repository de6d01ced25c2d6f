package orrery.io.plugins;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A private copy of a jar, from which classes can be loaded long after the user has replaced or
 * deleted the original. Holding the original open would lock it on Windows. The system deletes the
 * copy when it is closed, which happens once no class needs it, or when the process ends.
 */
final class JarCopy {
  private final Path original;
  private final JarFile copy;

  JarCopy(Path original) throws IOException {
    this.original = original;
    Path temporary = Files.createTempFile("orrery-plug-in-", ".jar");
    try {
      try (OutputStream out = Files.newOutputStream(temporary)) {
        Files.copy(original, out);
      }
      int mode = ZipFile.OPEN_READ | ZipFile.OPEN_DELETE;
      copy = new JarFile(temporary.toFile(), true, mode, JarFile.runtimeVersion());
    } catch (IOException e) {
      Files.deleteIfExists(temporary);
      throw e;
    }
  }

  Path original() {
    return original;
  }

  @Nullable Manifest manifest() throws IOException {
    return copy.getManifest();
  }

  /** The files and folders that the manifest's {@code Class-Path} names and that exist. */
  List<Path> classPath() throws IOException {
    Manifest manifest = manifest();
    String value = manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
    List<Path> paths = new ArrayList<>();
    for (String entry :
        value == null || value.isBlank() ? new String[0] : value.strip().split("\\s+", -1)) {
      try {
        paths.add(Path.of(original.toUri().resolve(entry)));
      } catch (IllegalArgumentException | FileSystemNotFoundException ignored) {
        // Java itself passes over an entry that is no local file.
      }
    }
    return paths.stream().filter(Files::exists).toList();
  }

  Optional<byte[]> bytes(String name) throws IOException {
    JarEntry entry = copy.getJarEntry(name);
    if (entry == null) {
      return Optional.empty();
    }
    try (InputStream in = copy.getInputStream(entry)) {
      return Optional.of(in.readAllBytes());
    }
  }

  /** An entry's usual {@code jar:} URL, but one that reads from the copy. */
  Optional<URL> resource(String name) {
    if (copy.getJarEntry(name) == null) {
      return Optional.empty();
    }
    try {
      String file = original.toUri() + "!" + new URI(null, null, "/" + name, null).toASCIIString();
      return Optional.of(new URL("jar", "", -1, file, new Entries()));
    } catch (MalformedURLException | URISyntaxException e) {
      return Optional.empty();
    }
  }

  private final class Entries extends URLStreamHandler {
    @Override
    protected URLConnection openConnection(URL url) {
      return new URLConnection(url) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() throws IOException {
          String path = url.getFile().substring((original.toUri() + "!").length());
          JarEntry entry = copy.getJarEntry(URI.create(path).getPath().substring(1));
          if (entry == null) {
            throw new FileNotFoundException(url.toString());
          }
          return copy.getInputStream(entry);
        }
      };
    }
  }
}
