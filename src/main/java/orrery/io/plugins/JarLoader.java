package orrery.io.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import orrery.plugin.Plugin;

/** Loads classes and resources from {@linkplain JarCopy copies} of jars, so it needs no closing. */
final class JarLoader extends URLClassLoader {
  private final List<JarCopy> jars = new ArrayList<>();

  /**
   * Searches the jars in their order, each followed by those of its {@code Class-Path}.
   *
   * @param copies those made so far for this folder, to which the missing ones are added
   */
  JarLoader(List<Path> paths, Map<Path, JarCopy> copies) throws IOException {
    super(new URL[0], Plugin.class.getClassLoader());
    add(paths, copies);
  }

  private void add(List<Path> paths, Map<Path, JarCopy> copies) throws IOException {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        addURL(path.toUri().toURL());
        continue;
      }
      Path key = path.toAbsolutePath().normalize();
      JarCopy jar = copies.get(key);
      if (jar == null) {
        jar = new JarCopy(path);
        copies.put(key, jar);
      }
      if (!jars.contains(jar)) {
        jars.add(jar);
        add(jar.classPath(), copies);
      }
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      for (JarCopy jar : jars) {
        Optional<byte[]> code = jar.bytes(name.replace('.', '/') + ".class");
        if (code.isPresent()) {
          return define(name, code.get(), jar);
        }
      }
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
    return super.findClass(name);
  }

  private Class<?> define(String name, byte[] code, JarCopy jar) throws IOException {
    URL location = jar.original().toUri().toURL();
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    Manifest manifest = jar.manifest();
    if (manifest != null && !packageName.isEmpty() && getDefinedPackage(packageName) == null) {
      definePackage(packageName, manifest, location);
    }
    return defineClass(name, code, 0, code.length, new CodeSource(location, (CodeSigner[]) null));
  }

  @Override
  public @Nullable URL findResource(String name) {
    return inJars(name).findFirst().orElseGet(() -> super.findResource(name));
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> inFolders = Collections.list(super.findResources(name));
    return Collections.enumeration(Stream.concat(inJars(name), inFolders.stream()).toList());
  }

  private Stream<URL> inJars(String name) {
    return jars.stream().flatMap(jar -> jar.resource(name).stream());
  }
}
