package orrery.ui.scene;

import orrery.experiment.alignment.AlignmentOptions;

/**
 * How runs are laid over each other, and how their differences are shown.
 *
 * @param trueSizes whether a best fit without {@code scale} keeps sizes even where they differ much
 */
public record OverlaySettings(
    boolean bestFit,
    boolean mirror,
    boolean scale,
    boolean trueSizes,
    boolean lines,
    boolean colours,
    boolean sideBySide) {
  boolean matchesSizes() {
    return bestFit && !scale && !trueSizes;
  }

  public AlignmentOptions alignment() {
    return new AlignmentOptions(
        bestFit ? AlignmentOptions.Fit.BEST : AlignmentOptions.Fit.CENTRE, mirror, scale);
  }
}
