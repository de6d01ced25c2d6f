package orrery.plugin;

/** A parameter that names a metric by its id; see {@link Progress#measure}. */
public record MetricChoice(String id) {
  @Override
  public String toString() {
    return id;
  }
}
