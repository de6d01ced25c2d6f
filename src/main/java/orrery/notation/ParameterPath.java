package orrery.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import orrery.plugin.Catalog;
import orrery.plugin.Parameter;
import orrery.plugin.SettingsException;
import orrery.run.Recipe;
import orrery.run.Slot;

/**
 * One parameter of a recipe. Its text is {@code key} for the algorithm's, {@code id.key} for
 * another plug-in's, and {@code id#2.key} for that of the second with the same id. A bare key also
 * serves where only one plug-in has it. All methods take a {@linkplain Recipe#resolve resolved}
 * recipe.
 */
public record ParameterPath(Slot slot, String key) {
  /**
   * The parameter that the text names; empty if the recipe has none.
   *
   * @throws SettingsException if a bare key fits several plug-ins, and not the algorithm
   */
  public static Optional<ParameterPath> find(String text, Recipe resolved, Catalog catalog) {
    int dot = text.indexOf('.');
    List<ParameterPath> found = new ArrayList<>();
    for (Map.Entry<Slot, String> owner : ownerNames(resolved).entrySet()) {
      Slot slot = owner.getKey();
      if (dot < 0 || owner.getValue().equals(text.substring(0, dot))) {
        Optional<Parameter> parameter =
            resolved.pluginType(slot, catalog).findParameter(text.substring(dot + 1));
        if (parameter.isPresent()) {
          found.add(new ParameterPath(slot, parameter.get().key()));
        }
      }
    }
    if (found.size() > 1 && !found.get(0).slot().equals(Slot.ALGORITHM)) {
      List<String> paths = found.stream().map(path -> path.format(resolved)).toList();
      throw new SettingsException(
          "several plug-ins have '" + text + "'; write " + String.join(" or ", paths));
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /**
   * The parameter that the text names.
   *
   * @throws SettingsException if there is none, or more than one
   */
  public static ParameterPath parse(String text, Recipe resolved, Catalog catalog) {
    return find(text, resolved, catalog).orElseThrow(() -> unknown(text, resolved, catalog));
  }

  /**
   * A recipe, which need not be resolved, with the named parameter set. Only that parameter's role
   * is resolved, as an algorithm's default forces and terminators may follow its values.
   *
   * @throws SettingsException if there is no such parameter, or more than one
   */
  public static Recipe assign(Recipe recipe, String text, String value, Catalog catalog) {
    Recipe resolved = recipe.resolve(catalog);
    ParameterPath path = parse(text, resolved, catalog);
    Slot.Role role = path.slot.role();
    return recipe.withSettings(role, resolved.settings(role)).withValue(path.slot, path.key, value);
  }

  /** The text that {@link #parse} reads. */
  public String format(Recipe resolved) {
    return slot.equals(Slot.ALGORITHM) ? key : ownerNames(resolved).get(slot) + "." + key;
  }

  private static SettingsException unknown(String text, Recipe resolved, Catalog catalog) {
    StringJoiner known = new StringJoiner(", ", "choose from ", "").setEmptyValue("it has none");
    for (Slot slot : ownerNames(resolved).keySet()) {
      for (Parameter parameter : resolved.pluginType(slot, catalog).parameters()) {
        known.add(new ParameterPath(slot, parameter.key()).format(resolved));
      }
    }
    return new SettingsException(
        resolved.algorithm().id() + " has no parameter '" + text + "'; " + known);
  }

  private static Map<Slot, String> ownerNames(Recipe recipe) {
    Map<Slot, String> names = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Slot.Role role : Slot.Role.values()) {
      for (int index = 0; index < recipe.settings(role).size(); index++) {
        String id = recipe.settings(role).get(index).id();
        int number = seen.merge(id, 1, Integer::sum);
        names.put(new Slot(role, index), number == 1 ? id : id + "#" + number);
      }
    }
    return names;
  }
}
