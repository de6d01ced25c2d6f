package orrery.io.world;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import orrery.graph.InputException;
import orrery.io.InputFiles;
import orrery.io.OrreryHome;

/** A look: the PROTO definitions that give a VRML world its shapes, colours and thicknesses. */
public final class VrmlLook {
  /** The name of the look to use unless another is asked for. */
  public static final String DEFAULT = "balls";

  static final String LABEL_PROTO = "GraphLabel";

  private static final List<String> BUNDLED = List.of(DEFAULT, "blocks", "brass", "wire");
  private static final String EXTENSION = ".wrl";
  private static final int MAX_BYTES = 16 << 20;

  private final StringBuilder text;
  private final boolean hasBackground;
  private final Map<String, Set<String>> fieldsByProto = new HashMap<>();

  private VrmlLook(String file, VrmlTemplate template) {
    text = new StringBuilder(template.body());
    hasBackground = template.hasBackground();
    List<String> wanted =
        Stream.concat(
                Arrays.stream(ShapeKind.values()).map(kind -> kind.proto), Stream.of(LABEL_PROTO))
            .toList();
    if (wanted.stream().allMatch(name -> template.proto(name).isEmpty())) {
      throw InputException.at(
          file, 0, "this is no look; define at least one PROTO of " + String.join(", ", wanted));
    }
    VrmlTemplate standard = bundled(DEFAULT);
    for (String name : wanted) {
      VrmlTemplate.Proto proto = template.proto(name).or(() -> standard.proto(name)).orElseThrow();
      if (template.proto(name).isEmpty()) {
        text.append('\n').append(proto.text()).append('\n');
      }
      fieldsByProto.put(name, proto.fields());
    }
  }

  /** The bundled looks, then those in the user's folder of templates. */
  public static List<String> names() {
    Set<String> names = new LinkedHashSet<>(BUNDLED);
    names.addAll(userLooks().keySet());
    return List.copyOf(names);
  }

  /**
   * The look with this name, or else in the file with this path. A user's look hides a bundled one
   * of the same name.
   *
   * @throws InputException if there is none or its file is faulty
   */
  public static VrmlLook named(String nameOrPath) {
    Optional<Path> file = fileOf(nameOrPath);
    if (file.isPresent()) {
      return read(file.get());
    } else if (BUNDLED.contains(nameOrPath)) {
      return new VrmlLook(nameOrPath, bundled(nameOrPath));
    }
    throw new InputException(
        "there is no look called '%s'; choose from %s, or give the path of a %s file"
            .formatted(nameOrPath, String.join(", ", names()), EXTENSION));
  }

  /** The file that {@link #named} reads; empty for a bundled look, and if there is no such look. */
  public static Optional<Path> fileOf(String nameOrPath) {
    return Optional.ofNullable(userLooks().get(nameOrPath))
        .or(
            () ->
                !BUNDLED.contains(nameOrPath) && new File(nameOrPath).exists()
                    ? Optional.of(Path.of(nameOrPath))
                    : Optional.empty());
  }

  String text() {
    return text.toString();
  }

  boolean hasBackground() {
    return hasBackground;
  }

  /** Those of a PROTO's fields that Orrery can set. */
  Set<String> fieldsOf(String proto) {
    return Objects.requireNonNull(fieldsByProto.get(proto));
  }

  private static SortedMap<String, Path> userLooks() {
    SortedMap<String, Path> looks = new TreeMap<>();
    for (Path folder : List.of(OrreryHome.templates().resolve("vrml"), OrreryHome.templates())) {
      for (String file : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        if (file.toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !file.startsWith(".")) {
          looks.put(file.substring(0, file.length() - EXTENSION.length()), folder.resolve(file));
        }
      }
    }
    return looks;
  }

  private static VrmlLook read(Path file) {
    return new VrmlLook(file.toString(), template(file.toString(), InputFiles.open(file)));
  }

  private static VrmlTemplate bundled(String name) {
    String resource = "/orrery/templates/vrml/" + name + EXTENSION;
    return template(name, Objects.requireNonNull(VrmlLook.class.getResourceAsStream(resource)));
  }

  private static VrmlTemplate template(String file, InputStream stream) {
    try (stream) {
      byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw InputException.at(file, 0, "a look may hold 16 MB at most; simplify its shapes");
      }
      return new VrmlTemplate(file, new String(bytes, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}
