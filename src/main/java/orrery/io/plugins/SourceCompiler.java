package orrery.io.plugins;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import javax.xml.stream.Location;
import orrery.graph.Graph;
import orrery.plugin.Plugin;

/** Compiles one source file in memory, with the JDK's own compiler. */
final class SourceCompiler {
  private static final int MAX_ERRORS = 5;
  private static final Pattern MISSING_CLASS =
      Pattern.compile("symbol: +(?:class|variable) ([A-Z]\\w*)");
  // No annotation processors: compiling must not run code.
  private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-Xlint:none");

  private SourceCompiler() {}

  static CompileResult compile(Path file, String text, List<Path> classPath) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      return CompileResult.failed(
          List.of(file + ": this Java has no compiler; run Orrery on a JDK, or build a jar"));
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager disk =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      ClassesInMemory memory = new ClassesInMemory(disk);
      List<Source> sources = List.of(new Source(file, text));
      boolean compiled =
          compiler.getTask(Writer.nullWriter(), memory, diagnostics, OPTIONS, null, sources).call();
      return compiled
          ? new CompileResult(memory.classes, List.of())
          : CompileResult.failed(errors(file, diagnostics));
    }
  }

  private static List<String> errors(Path file, DiagnosticCollector<JavaFileObject> diagnostics) {
    List<String> errors = new ArrayList<>();
    for (Diagnostic<?> each : diagnostics.getDiagnostics()) {
      if (each.getKind() == Diagnostic.Kind.ERROR && errors.size() < MAX_ERRORS) {
        String line = each.getLineNumber() > 0 ? ":" + each.getLineNumber() : "";
        String cause = each.getMessage(Locale.ROOT).replaceAll("\\R\\s*", "; ");
        errors.add(file + line + ": " + cause.replaceAll(" +", " ") + missingImport(cause));
      }
    }
    return errors.isEmpty() ? List.of(file + ": the compiler failed on it; try javac") : errors;
  }

  /** The cure, if the compiler misses a class of the plug-in API; otherwise empty. */
  private static String missingImport(String cause) {
    Matcher missing = MISSING_CLASS.matcher(cause);
    if (missing.find()) {
      for (Class<?> neighbour : List.of(Plugin.class, Graph.class)) {
        if (neighbour.getResource(missing.group(1) + ".class") != null) {
          return "; add: import " + neighbour.getPackageName() + "." + missing.group(1) + ";";
        }
      }
    }
    return "";
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** A copy under another file name works without renaming its class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
      return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private static final class ClassesInMemory extends ForwardingJavaFileManager<JavaFileManager> {
    final Map<String, byte[]> classes = new TreeMap<>();

    ClassesInMemory(JavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className, toByteArray());
            }
          };
        }
      };
    }
  }
}
