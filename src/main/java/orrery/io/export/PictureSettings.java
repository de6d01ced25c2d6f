package orrery.io.export;

import java.util.List;
import orrery.io.report.PlotFile;
import orrery.io.world.VrmlLook;
import orrery.render.scene.GraphScene;

/**
 * The size, background and legend of pictures and animations, and the look of VRML worlds.
 *
 * @param width in pixels; 0 for the format's default size
 * @param frames the maximum number of frames in an animation
 * @param look a VRML look's name or file
 */
public record PictureSettings(
    int width,
    int height,
    int frames,
    int framesPerSecond,
    String look,
    Backdrop backdrop,
    boolean legend) {
  public static final int MIN_FRAMES = 2;
  public static final int MAX_FRAMES = 10_000;
  public static final int MAX_FRAMES_PER_SECOND = 50;

  public static final PictureSettings DEFAULT =
      new PictureSettings(0, 0, 80, 20, VrmlLook.DEFAULT, Backdrop.AS_SHOWN, true);

  /** The default sizes, for settings that give none. */
  public static final PictureSettings PICTURE = DEFAULT.withSize(1600, 1200);

  public static final PictureSettings FILM = DEFAULT.withSize(640, 480);
  public static final PictureSettings PLOT = DEFAULT.withSize(PlotFile.WIDTH, PlotFile.HEIGHT);

  public PictureSettings withSize(int newWidth, int newHeight) {
    return new PictureSettings(
        newWidth, newHeight, frames, framesPerSecond, look, backdrop, legend);
  }

  public PictureSettings withFrames(int maxFrames, int perSecond) {
    return new PictureSettings(width, height, maxFrames, perSecond, look, backdrop, legend);
  }

  public PictureSettings withLook(String nameOrFile) {
    return new PictureSettings(
        width, height, frames, framesPerSecond, nameOrFile, backdrop, legend);
  }

  public PictureSettings withBackdrop(Backdrop newBackdrop) {
    return new PictureSettings(width, height, frames, framesPerSecond, look, newBackdrop, legend);
  }

  public PictureSettings withLegend(boolean shown) {
    return new PictureSettings(width, height, frames, framesPerSecond, look, backdrop, shown);
  }

  /** The scene with the chosen background, and with or without its legend. */
  GraphScene applyTo(GraphScene scene) {
    return legend ? backdrop.behind(scene) : backdrop.behind(scene).withLegends(List.of());
  }

  /** These settings, with the other's size unless they have one. */
  PictureSettings orSizeOf(PictureSettings fallback) {
    return width > 0 ? this : withSize(fallback.width, fallback.height);
  }
}
