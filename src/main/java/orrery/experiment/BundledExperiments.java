package orrery.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The experiments that come with Orrery, as the arguments of the {@code experiment} command. */
public final class BundledExperiments {
  private BundledExperiments() {}

  /** Each one's arguments, by its name. */
  public static Map<String, List<String>> all() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    List<String> words = new ArrayList<>();
    for (String line : lines()) {
      if (line.startsWith("[")) {
        words = new ArrayList<>();
        all.put(line.substring(1, line.length() - 1), words);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        words.addAll(List.of(line.split(" ", line.startsWith("-") ? 2 : -1)));
      }
    }
    return all;
  }

  private static List<String> lines() {
    try (InputStream in = BundledExperiments.class.getResourceAsStream("bundled.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
