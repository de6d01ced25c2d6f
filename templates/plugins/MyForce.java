import orrery.plugin.PairForce;
import orrery.plugin.Param;
import orrery.plugin.Plugin;

/** Change the law and save. For a spring along the edges, implement EdgeForce instead. */
@Plugin(id = "my-force", name = "My force", description = "A repulsion with a soft core.")
public final class MyForce implements PairForce {
  @Param(label = "Strength", min = 0.01, max = 100, log = true)
  double strength = 1;

  @Param(label = "Core", description = "Nearer than this, the push levels off.", max = 5)
  double core = 0.5;

  /** The push between two nodes; a negative value pulls. Orrery runs it for all pairs. */
  @Override
  public double repulsion(double distance) {
    return strength / (distance * distance + core * core);
  }
}
