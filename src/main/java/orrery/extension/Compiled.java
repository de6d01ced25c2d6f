package orrery.extension;

import java.util.List;
import java.util.Map;

/** What came of a source file: its class files by class name, or else a line for each error. */
record Compiled(Map<String, byte[]> classes, List<String> errors) {
  static Compiled failed(List<String> errors) {
    return new Compiled(Map.of(), errors);
  }
}
