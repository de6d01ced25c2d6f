package orrery.ui.gallery;

import java.util.List;
import orrery.experiment.rank.EntrantRuns;
import orrery.graph.Layout;
import orrery.render.camera.Camera;

/** What the gallery's buttons do; the main window carries it out and reports any problem. */
public interface GalleryCommands {
  void raceAgain();

  void acceptOffer();

  /** Tells from where a card's picture shows its layout, so that the view can open it likewise. */
  void pictured(Layout layout, Camera camera);

  void open(List<EntrantRuns> entrants);

  void use(EntrantRuns entrant);

  void tune(EntrantRuns entrant);

  void tuneAgain();

  void saveReport();
}
