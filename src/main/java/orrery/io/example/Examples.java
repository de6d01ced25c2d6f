package orrery.io.example;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import orrery.graph.Graph;
import orrery.graph.InputException;

/** The bundled graphs, as {@code graphs/index.tsv} lists them. Listing reads no graph. */
public final class Examples {
  private Examples() {}

  /** Every example, with those of a group together. */
  public static List<Example> all() {
    List<Example> examples = new ArrayList<>();
    try (BufferedReader index =
        new BufferedReader(new InputStreamReader(open("index.tsv"), StandardCharsets.UTF_8))) {
      index.readLine();
      for (String line = index.readLine(); line != null; line = index.readLine()) {
        String[] cells = line.split("\t", -1);
        examples.add(new Example(cells[0], cells[1], cells[2], cells[3], cells[4]));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(examples);
  }

  /** The example with this name, in any case. */
  public static Optional<Example> find(String name) {
    return all().stream().filter(example -> example.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Reads an example; throws an {@link InputException} that lists the names if there is none. */
  public static Graph load(String name) {
    Optional<Example> example = find(name);
    if (example.isEmpty()) {
      throw new InputException(
          "there is no example called '%s'; choose from %s"
              .formatted(name, String.join(", ", all().stream().map(Example::name).toList())));
    }
    return example.get().load();
  }

  static InputStream open(String file) {
    return Objects.requireNonNull(
        Examples.class.getResourceAsStream("/orrery/graphs/" + file), file);
  }
}
