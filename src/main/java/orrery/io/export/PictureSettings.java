package orrery.io.export;

import orrery.io.world.VrmlLook;

/**
 * The measures of pictures and films, and the look of worlds.
 *
 * @param width in pixels; 0 for the format's usual size
 * @param frames the most frames of a film
 * @param look a VRML look's name or file
 */
public record PictureSettings(int width, int height, int frames, int framesPerSecond, String look) {
  public static final PictureSettings DEFAULT = new PictureSettings(0, 0, 80, 20, VrmlLook.DEFAULT);

  public PictureSettings withSize(int newWidth, int newHeight) {
    return new PictureSettings(newWidth, newHeight, frames, framesPerSecond, look);
  }

  public PictureSettings withFrames(int most, int perSecond) {
    return new PictureSettings(width, height, most, perSecond, look);
  }

  public PictureSettings withLook(String nameOrFile) {
    return new PictureSettings(width, height, frames, framesPerSecond, nameOrFile);
  }

  /** These settings, with this size unless they have one. */
  PictureSettings orSize(int usualWidth, int usualHeight) {
    return width > 0 ? this : withSize(usualWidth, usualHeight);
  }
}
