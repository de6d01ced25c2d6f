package orrery.render.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import orrery.render.camera.Camera;
import orrery.render.camera.FreeArea.Cover;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.style.Legend;
import orrery.render.style.Palette;

/**
 * Arranges scenes side by side in one picture: a panel for each under its caption, rules between
 * them, and beside them the legends that all have in common. Lengths are in the picture's pixels.
 */
public final class PanelGrid {
  public static final int MAX_PANELS = 6;

  /** The least size of a panel with its caption, in logical screen pixels. */
  public static final int MIN_PANEL_SIDE = 100;

  private static final double CAPTION_SIZE = 13;
  private static final double CAPTION_HEIGHT = 28;
  private static final double CAPTION_INDENT = 10;

  /** The rectangle in which one scene is drawn. */
  public record Cell(int left, int top, int width, int height) {}

  private final int count;
  private final ScreenProjection whole;
  private final double pixelSize;
  private final boolean hasCommonLegend;

  /** The part of the picture that the panels take, from its upper left corner. */
  private final double width;

  private final double height;

  /** Each scene has one layer, whose name is its caption. */
  public PanelGrid(List<GraphScene> scenes, int pictureWidth, int pictureHeight, double pixelSize) {
    count = scenes.size();
    whole = new ScreenProjection(Camera.HOME, pictureWidth, pictureHeight);
    this.pixelSize = pixelSize;
    Cover room = new Cover(0, 0, pictureWidth, pictureHeight);
    Optional<Cover> legend = Annotations.coverOf(legendMarks(scenes));
    Cover beside = legend.map(it -> besideLegend(room, it)).orElse(room);
    hasCommonLegend = legend.isPresent() && panelSide(beside) >= 0.6 * panelSide(room);
    width = (hasCommonLegend ? beside : room).right();
    height = (hasCommonLegend ? beside : room).bottom();
  }

  /** Up to three stand in one row, and more in two. */
  public static int columns(int count) {
    return count <= 3 ? count : (count + 1) / 2;
  }

  public static int rows(int count) {
    return count <= 3 ? 1 : 2;
  }

  public Cell cell(int index) {
    int column = index % columns(count);
    int row = index / columns(count);
    int left = (int) Math.round(x(column));
    int top = (int) Math.round(y(row) + CAPTION_HEIGHT * pixelSize);
    return new Cell(
        left,
        top,
        Math.max(1, (int) Math.round(x(column + 1)) - left),
        Math.max(1, (int) Math.round(y(row + 1)) - top));
  }

  /** The scenes without the legends that are drawn once for all. */
  public List<GraphScene> withOwnLegends(List<GraphScene> scenes) {
    LegendMarks common = new LegendMarks(0, pixelSize);
    common.layOut(hasCommonLegend ? commonLegends(scenes) : List.of(), whole);
    return scenes.stream()
        .map(
            scene ->
                scene.withLegends(
                    scene.legends().stream().filter(it -> !common.drawn().contains(it)).toList()))
        .toList();
  }

  /** The rules, the captions and the common legends. */
  public List<Mark> marks(List<GraphScene> scenes) {
    int background = scenes.get(0).background();
    int foreground = Palette.foreground(background);
    int rule = Palette.mix(background, foreground, 0.18);
    List<Mark> marks = new ArrayList<>();
    for (int column = 1; column < columns(count); column++) {
      marks.add(new Mark.Line(x(column), 0, x(column), height, pixelSize, rule));
    }
    for (int row = 1; row < rows(count); row++) {
      marks.add(new Mark.Line(0, y(row), width, y(row), pixelSize, rule));
    }
    double size = CAPTION_SIZE * pixelSize;
    double indent = CAPTION_INDENT * pixelSize;
    List<String> captions = captions(scenes, size, Math.floor(x(1)) - 2 * indent);
    for (int at = 0; at < count; at++) {
      Cell cell = cell(at);
      String caption = captions.get(at);
      marks.add(
          new Mark.Text(
              caption,
              cell.left + indent,
              cell.top - 0.6 * size,
              size,
              Mark.Anchor.START,
              foreground,
              background));
    }
    marks.addAll(hasCommonLegend ? legendMarks(scenes) : List.of());
    return marks;
  }

  /** Shortened to fit, and lettered if that makes two the same. */
  private static List<String> captions(List<GraphScene> scenes, double size, double maxWidth) {
    List<String> plain = new ArrayList<>();
    List<String> lettered = new ArrayList<>();
    for (GraphScene scene : scenes) {
      String name = scene.layers().get(0).name();
      plain.add(TextMetrics.fitted(name, size, maxWidth));
      lettered.add(
          TextMetrics.fitted((char) ('A' + lettered.size()) + ": " + name, size, maxWidth));
    }
    return Set.copyOf(plain).size() == plain.size() ? plain : lettered;
  }

  private double x(int column) {
    return width * column / columns(count);
  }

  private double y(int row) {
    return height * row / rows(count);
  }

  private List<Mark> legendMarks(List<GraphScene> scenes) {
    return new LegendMarks(scenes.get(0).background(), pixelSize)
        .layOut(commonLegends(scenes), whole);
  }

  private static List<Legend> commonLegends(List<GraphScene> scenes) {
    List<Legend> common = new ArrayList<>(scenes.get(0).legends());
    scenes.forEach(scene -> common.retainAll(scene.legends()));
    return common;
  }

  /** The legend takes an empty cell, or else a column or a row, whichever leaves more room. */
  private Cover besideLegend(Cover room, Cover legend) {
    boolean inEmptyCell =
        count < columns(count) * rows(count)
            && legend.left() >= room.right() * (columns(count) - 1) / columns(count)
            && legend.top() >= room.bottom() / 2;
    if (inEmptyCell) {
      return room;
    }
    double gap = CAPTION_INDENT * pixelSize;
    Cover left = new Cover(0, 0, legend.left() - gap, room.bottom());
    Cover above = new Cover(0, 0, room.right(), legend.top() - gap);
    return left.right() * left.bottom() > above.right() * above.bottom() ? left : above;
  }

  private double panelSide(Cover room) {
    return Math.min(
        room.right() / columns(count), room.bottom() / rows(count) - CAPTION_HEIGHT * pixelSize);
  }
}
