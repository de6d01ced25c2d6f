package orrery.plugin;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A catalog's plug-ins of one kind, in the order in which to show them. It cannot be changed.
 *
 * @param <T> the interface that they implement
 */
public final class PluginList<T> extends AbstractList<PluginType<T>> {
  private final Class<T> kind;
  private final String noun;
  private final List<PluginType<T>> types = new ArrayList<>();

  PluginList(Class<T> kind, String noun) {
    this.kind = kind;
    this.noun = noun;
  }

  /** The plug-in with this id. */
  public Optional<PluginType<T>> find(String id) {
    for (PluginType<T> type : types) {
      if (type.id().equals(id)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /**
   * The plug-in with this id.
   *
   * @throws SettingsException if there is none
   */
  public PluginType<T> require(String id) {
    return find(id).orElseThrow(() -> unknown(id));
  }

  @Override
  public PluginType<T> get(int index) {
    return types.get(index);
  }

  @Override
  public int size() {
    return types.size();
  }

  PluginList<T> copy() {
    PluginList<T> copy = new PluginList<>(kind, noun);
    copy.types.addAll(types);
    return copy;
  }

  /** Takes the class in if it is of this kind. */
  boolean offer(Class<?> candidate) throws ReflectiveOperationException {
    if (!kind.isAssignableFrom(candidate)) {
      return false;
    }
    PluginType<T> added = new PluginType<>(candidate.asSubclass(kind));
    if (find(added.id()).isPresent()) {
      throw new SettingsException(
          "another " + noun + " has the id '" + added.id() + "'; choose a new one");
    }
    int place = 0;
    while (place < types.size() && comesBefore(types.get(place), added)) {
      place++;
    }
    types.add(place, added);
    return true;
  }

  private boolean comesBefore(PluginType<T> a, PluginType<T> b) {
    return a.order() != b.order() ? a.order() < b.order() : a.name().compareTo(b.name()) <= 0;
  }

  private SettingsException unknown(String id) {
    String known = String.join(", ", types.stream().map(PluginType::id).toList());
    return new SettingsException("there is no " + noun + " '" + id + "'; choose from " + known);
  }
}
