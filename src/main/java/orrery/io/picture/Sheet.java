package orrery.io.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import orrery.io.canvas.Typeface;
import orrery.render.annotation.HiddenContent;
import orrery.render.annotation.Mark;

/**
 * All that a picture file shows: one picture, or several as panels, each clipped to its own size.
 *
 * @param marks captions and the like, drawn over the panels in the sheet's own pixels
 * @param transparent whether the background is left out; its colour then stands for the page on
 *     which the picture will lie, and so decides that of text
 */
public record Sheet(
    int width, int height, List<Panel> panels, List<Mark> marks, boolean transparent) {
  /** A picture and the place of its upper left corner. */
  public record Panel(Picture picture, int left, int top) {}

  /** One opaque picture that fills the sheet. */
  public static Sheet of(Picture picture) {
    return new Sheet(
        picture.width(), picture.height(), List.of(new Panel(picture, 0, 0)), List.of(), false);
  }

  public int background() {
    return panels.get(0).picture.scene().background();
  }

  /** Says which letters will be boxes if it is painted on this machine; empty if none. */
  public Optional<String> missingLetters() {
    return HiddenContent.missingLetters(allMarks(Picture::marks), Typeface::has);
  }

  List<Mark> allMarks(Function<Picture, List<Mark>> ofPanel) {
    List<Mark> all = new ArrayList<>(marks);
    panels.forEach(panel -> all.addAll(ofPanel.apply(panel.picture)));
    return all;
  }
}
