package orrery.force;

import java.util.Arrays;
import orrery.graph.Components;
import orrery.graph.Layout;
import orrery.graph.Point;
import orrery.plugin.Context;
import orrery.plugin.Force;
import orrery.plugin.ForceVectors;
import orrery.plugin.Param;
import orrery.plugin.Plugin;

@Plugin(
    id = "gather",
    name = "Keep components near",
    description =
        "Pulls each component as a whole toward the centre of mass, so that repulsion cannot drive them apart for ever. It bends no component and does nothing to a connected graph.",
    order = 30)
final class Gather implements Force {
  @Param(
      label = "Strength",
      description = "The pull on each node for each unit of its component's distance.",
      max = 2)
  double strength = 0.1;

  private Groups components = new Groups(new int[0], 0);

  @Override
  public void prepare(Context context) {
    Components found = Components.of(context.graph());
    int[] componentOfNode = new int[context.graph().nodeCount()];
    Arrays.setAll(componentOfNode, found::componentOf);
    components = new Groups(componentOfNode, found.count());
  }

  @Override
  public void apply(Context context, ForceVectors forces) {
    if (components.count() < 2) {
      return;
    }
    Layout centres = components.centres(context.layout());
    Point middle = context.layout().centreOfMass();
    ForceVectors pulls = new ForceVectors(components.count());
    for (int group = 0; group < components.count(); group++) {
      Point pull = middle.minus(centres.get(group)).times(strength * components.size(group));
      pulls.add(group, pull.x(), pull.y(), pull.z());
    }
    components.share(pulls, forces);
  }

  @Override
  public boolean hasEnergy() {
    return true;
  }

  @Override
  public double energy(Context context) {
    Layout centres = components.centres(context.layout());
    Point middle = context.layout().centreOfMass();
    double sum = 0;
    for (int group = 0; group < components.count(); group++) {
      Point offset = centres.get(group).minus(middle);
      sum += strength * components.size(group) * offset.dot(offset) / 2;
    }
    return sum;
  }
}
