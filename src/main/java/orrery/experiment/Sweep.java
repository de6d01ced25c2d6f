package orrery.experiment;

import java.util.Arrays;
import java.util.List;
import orrery.plugin.SettingsException;

/** A parameter, named as in {@code --set}, and the values to try for it. */
public record Sweep(String key, List<String> values) {
  public Sweep {
    values = List.copyOf(values);
  }

  /** Takes the values between commas. */
  public static Sweep of(String key, String values) {
    List<String> each =
        Arrays.stream(values.split(",", -1)).map(String::strip).filter(v -> !v.isEmpty()).toList();
    if (each.isEmpty()) {
      throw new SettingsException(
          "the sweep of " + key + " has no values; list some between commas, such as 1,2,4");
    }
    return new Sweep(key, each);
  }
}
