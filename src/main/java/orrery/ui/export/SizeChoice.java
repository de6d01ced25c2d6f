package orrery.ui.export;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import orrery.io.export.PictureSettings;

/** A width and a height in pixels, which may be tied to the proportions of the view. */
final class SizeChoice {
  final IntegerProperty width;
  final IntegerProperty height;
  final BooleanProperty likeView = new SimpleBooleanProperty(true);

  /** The view's width over its height; 0 if there is no view to follow. */
  private double proportion;

  private boolean adjusting;

  SizeChoice(PictureSettings usual) {
    width = new SimpleIntegerProperty(usual.width());
    height = new SimpleIntegerProperty(usual.height());
    width.addListener((observed, was, now) -> adjust(height, width.get() / proportion));
    height.addListener((observed, was, now) -> adjust(width, height.get() * proportion));
    likeView.addListener((observed, was, now) -> follow(proportion));
  }

  /** Takes a view's proportions if it is tied to them, and keeps its longer side. */
  void follow(double widthOverHeight) {
    proportion = widthOverHeight;
    int longer = Math.max(width.get(), height.get());
    adjust(width, longer * Math.min(1, proportion));
    adjust(height, longer / Math.max(1, proportion));
  }

  /** Sets both sides exactly, which unties it unless they have the view's proportions. */
  void set(int newWidth, int newHeight) {
    width.set(newWidth);
    likeView.set(likeView.get() && Math.abs(height.get() - newHeight) <= 1);
    adjusting = true;
    height.set(newHeight);
    adjusting = false;
  }

  void setTo(SizeChoice other) {
    width.set(other.width.get());
    height.set(other.height.get());
    likeView.set(other.likeView.get());
  }

  private void adjust(IntegerProperty side, double pixels) {
    if (!adjusting && proportion > 0 && likeView.get()) {
      adjusting = true;
      side.set((int) Math.max(1, Math.round(pixels)));
      adjusting = false;
    }
  }
}
