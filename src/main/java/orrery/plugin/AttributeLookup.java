package orrery.plugin;

import java.util.Map;
import orrery.graph.Attribute;

/** Finds the attribute that a parameter names. */
final class AttributeLookup {
  private AttributeLookup() {}

  static Attribute require(Map<String, Attribute> attributes, String owner, String name) {
    Attribute attribute = attributes.get(name);
    if (attribute == null) {
      String known = attributes.isEmpty() ? "none" : String.join(", ", attributes.keySet());
      throw new RefusalException(
          "the graph has no " + owner + " attribute '" + name + "'; it has " + known);
    }
    return attribute;
  }
}
