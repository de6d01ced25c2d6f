package orrery.cli;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Calls written as one line, in which {@code @name} is a file in a folder. */
record Calls(Path folder) {
  Call of(String line) {
    return Call.of(
        Stream.of(line.split(" +"))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }
}
