package orrery.plugin;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A catalog's plug-ins of one kind, in the order in which to show them. It cannot be changed.
 *
 * @param <T> the interface that they implement
 */
public final class PluginList<T> extends AbstractList<PluginType<T>> {
  private final Class<T> kind;
  private final String noun;
  private final UnaryOperator<String> hintForId;
  private final List<PluginType<T>> entries = new ArrayList<>();

  PluginList(Class<T> kind, String noun, UnaryOperator<String> hintForId) {
    this.hintForId = hintForId;
    this.kind = kind;
    this.noun = noun;
  }

  /** The plug-in with this id. */
  public Optional<PluginType<T>> find(String id) {
    return entries.stream().filter(type -> type.id().equals(id)).findFirst();
  }

  /**
   * The plug-in with this id.
   *
   * @throws SettingsException if there is none
   */
  public PluginType<T> require(String id) {
    Optional<PluginType<T>> type = find(id);
    if (type.isEmpty()) {
      String known = String.join(", ", entries.stream().map(PluginType::id).toList());
      throw new SettingsException(
          "there is no " + noun + " '" + id + "'; " + hintForId.apply(id) + "choose from " + known);
    }
    return type.get();
  }

  @Override
  public PluginType<T> get(int index) {
    return entries.get(index);
  }

  @Override
  public int size() {
    return entries.size();
  }

  String noun() {
    return noun;
  }

  PluginList<T> copy(UnaryOperator<String> newHint) {
    PluginList<T> copy = new PluginList<>(kind, noun, newHint);
    copy.entries.addAll(entries);
    return copy;
  }

  /** Adds the class if it is of this kind, and returns whether it was. */
  boolean offer(Class<?> candidate, String codeDigest) throws ReflectiveOperationException {
    if (!kind.isAssignableFrom(candidate)) {
      return false;
    }
    PluginType<T> added = new PluginType<>(candidate.asSubclass(kind), codeDigest);
    if (find(added.id()).isPresent()) {
      throw new SettingsException(
          "another " + noun + " has the id '" + added.id() + "'; choose a new one");
    }
    entries.add(added);
    entries.sort(
        Comparator.<PluginType<T>>comparingInt(PluginType::order).thenComparing(PluginType::name));
    return true;
  }
}
