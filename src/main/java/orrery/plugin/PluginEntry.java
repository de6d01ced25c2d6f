package orrery.plugin;

import org.jspecify.annotations.Nullable;

/** A plug-in's place in a list. One that comes from the index is loaded only when it is used. */
final class PluginEntry<T> {
  final String id;
  private final int order;
  private final String name;
  private final String className;
  private final Class<T> kind;
  private @Nullable PluginType<T> type;

  PluginEntry(Class<T> kind, Class<?> plugin) throws ReflectiveOperationException {
    this.kind = kind;
    type = new PluginType<>(plugin.asSubclass(kind));
    id = type.id();
    order = type.order();
    name = type.name();
    className = plugin.getName();
  }

  PluginEntry(Class<T> kind, String indexLine) {
    this.kind = kind;
    String[] cells = indexLine.split("\t", -1);
    id = cells[0];
    order = Integer.parseInt(cells[1]);
    name = cells[2];
    className = cells[3];
  }

  String indexLine() {
    return String.join("\t", id, Integer.toString(order), name, className);
  }

  boolean comesBefore(PluginEntry<T> other) {
    return order != other.order ? order < other.order : name.compareTo(other.name) <= 0;
  }

  synchronized PluginType<T> type() {
    if (type == null) {
      try {
        type = new PluginType<>(Class.forName(className).asSubclass(kind));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("the index of plug-ins does not fit this jar", e);
      }
    }
    return type;
  }
}
