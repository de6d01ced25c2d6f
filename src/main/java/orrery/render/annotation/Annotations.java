package orrery.render.annotation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import orrery.graph.Point;
import orrery.render.camera.Camera;
import orrery.render.camera.FreeArea;
import orrery.render.camera.ScreenPoint;
import orrery.render.camera.ScreenProjection;
import orrery.render.scene.GraphScene;
import orrery.render.scene.Primitives;
import orrery.render.shape.Vectors;
import orrery.render.style.Emphasis;
import orrery.render.style.Palette;

/** Lays out the 2D marks over a drawing: pins, selection rings, labels, legends and axes. */
public final class Annotations {
  /** More pins or rings than this would only hide the graph. */
  private static final int MAX_NODE_MARKS = 1000;

  private static final List<Point> AXES = List.of(Vectors.X, Vectors.Y, Vectors.Z);
  private static final int[] AXIS_COLOURS = {0xFFE5604D, 0xFF3FAE6A, 0xFF4C9AF0};

  private final GraphScene scene;
  private final Primitives shapes;
  private final ScreenProjection projection;
  private final double pixelSize;

  /** {@code pixelSize} is the number of picture pixels in one logical screen pixel. */
  public Annotations(GraphScene scene, ScreenProjection projection, double pixelSize) {
    this.scene = scene;
    this.projection = projection;
    shapes = scene.primitives();
    this.pixelSize = pixelSize;
  }

  /** All marks except the axes, in drawing order. */
  public List<Mark> marks() {
    return marks(List.of(), false);
  }

  /**
   * As {@link #marks()}, with the labels clear of some controls.
   *
   * @param wholeLabels whether even a very long label gets all the lines that it needs
   */
  public List<Mark> marks(List<FreeArea.Cover> controls, boolean wholeLabels) {
    List<Mark> marks = new ArrayList<>();
    for (int layer = 0; layer < scene.layers().size(); layer++) {
      Emphasis emphasis = scene.layers().get(layer).emphasis();
      points(layer, emphasis.selected()).forEach(point -> addRing(point, marks));
      points(layer, emphasis.pinned()).forEach(point -> addPin(point, marks));
    }
    List<Mark> legend =
        new LegendMarks(scene.background(), pixelSize).layOut(scene.legends(), projection);
    LabelPlacer labels = new LabelPlacer(scene, projection, pixelSize, wholeLabels);
    controls.forEach(labels::avoid);
    coverOf(legend).ifPresent(labels::avoid);
    marks.addAll(labels.place());
    marks.addAll(legend);
    return marks;
  }

  /** The part of a picture that the scene's legend leaves free, whatever the camera. */
  public static FreeArea besideLegend(GraphScene scene, FreeArea area, double pixelSize) {
    ScreenProjection any = new ScreenProjection(Camera.HOME, area.width(), area.height());
    return coverOf(new LegendMarks(scene.background(), pixelSize).layOut(scene.legends(), any))
        .map(area::without)
        .orElse(area);
  }

  /** Whether the picture has room for every legend that the user has asked for. */
  public boolean hasRoomForLegends() {
    LegendMarks marks = new LegendMarks(scene.background(), pixelSize);
    marks.layOut(scene.legends(), projection);
    return scene.legends().stream().allMatch(it -> it.isBrief() || marks.drawn().contains(it));
  }

  static Optional<FreeArea.Cover> coverOf(List<Mark> legend) {
    return !legend.isEmpty() && legend.get(0) instanceof Mark.Panel it
        ? Optional.of(new FreeArea.Cover(it.x(), it.y(), it.x() + it.width(), it.y() + it.height()))
        : Optional.empty();
  }

  /**
   * An axis indicator for x, y and z, centred in the picture, which is meant to be a small inset.
   */
  public List<Mark> axes() {
    List<Mark> marks = new ArrayList<>();
    double x = projection.width() / 2;
    double y = projection.height() / 2;
    List<Integer> farFirst = new ArrayList<>(List.of(0, 1, 2));
    farFirst.sort(Comparator.comparingDouble(axis -> projection.toView(AXES.get(axis)).z()));
    for (int axis : farFirst) {
      Point view = projection.toView(AXES.get(axis));
      if (Math.abs(view.z()) < 0.999) {
        int colour = Palette.mix(AXIS_COLOURS[axis], scene.background(), 0.2 - 0.2 * view.z());
        Point end = view.times(22 * pixelSize);
        Point labelAt = end.plus(new Point(view.x(), view.y(), 0).unit().times(8 * pixelSize));
        marks.add(new Mark.Line(x, y, x + end.x(), y - end.y(), 1.6 * pixelSize, colour));
        marks.add(
            new Mark.Text(
                "xyz".substring(axis, axis + 1),
                x + labelAt.x(),
                y - labelAt.y() + 3 * pixelSize,
                11 * pixelSize,
                Mark.Anchor.MIDDLE,
                colour,
                scene.background()));
      }
    }
    return marks;
  }

  private IntStream points(int layer, BitSet nodes) {
    return shapes
        .placedPoints(layer, nodes)
        .limit(MAX_NODE_MARKS)
        .filter(point -> projection.project(shapes.points().get(point)).isVisible());
  }

  private void addRing(int point, List<Mark> marks) {
    ScreenPoint screenPoint = projection.project(shapes.points().get(point));
    double radius =
        Math.max(2 * pixelSize, shapes.nodeRadius(point) * screenPoint.scale()) + 3 * pixelSize;
    marks.add(
        new Mark.Ring(
            screenPoint.x(),
            screenPoint.y(),
            radius,
            1.8 * pixelSize,
            Palette.foreground(scene.background())));
  }

  private void addPin(int point, List<Mark> marks) {
    ScreenPoint screenPoint = projection.project(shapes.points().get(point));
    double tipOffset = 0.45 * shapes.nodeRadius(point) * screenPoint.scale();
    double x = screenPoint.x() - 0.5 * tipOffset;
    double y = screenPoint.y() - tipOffset;
    double headX = x - 5 * pixelSize;
    double headY = y - 10 * pixelSize;
    marks.add(
        new Mark.Line(x, y, headX, headY, 1.4 * pixelSize, Palette.foreground(scene.background())));
    marks.add(new Mark.Disc(headX, headY, 3.6 * pixelSize, Palette.ACCENT));
  }
}
