package orrery.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orrery.graph.Point;

/** Sets labels beside their nodes, the most important first, and drops those that find no room. */
final class LabelPlacer {
  private static final double SIZE = 11.5;
  private static final double AREA_FOR_A_LABEL = 5000;
  private static final int MOST_TRIED = 1500;

  private final GraphScene scene;
  private final Lens lens;
  private final double size;
  private final double pixelSize;
  private final List<Area> taken = new ArrayList<>();

  private record Area(double left, double top, double right, double bottom) {
    boolean meets(Area other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  LabelPlacer(GraphScene scene, Lens lens, double pixelSize) {
    this.scene = scene;
    this.lens = lens;
    this.pixelSize = pixelSize;
    size = SIZE * pixelSize;
  }

  /** Keeps labels out of a panel. */
  void avoid(Mark.Panel panel) {
    taken.add(
        new Area(panel.x(), panel.y(), panel.x() + panel.width(), panel.y() + panel.height()));
  }

  List<Mark> place() {
    Primitives shapes = scene.primitives();
    List<Mark> marks = new ArrayList<>();
    if (shapes.labels().isEmpty()) {
      return marks;
    }
    Fog fog = new Fog(scene, lens);
    FaceCover cover = new FaceCover(shapes, lens);
    double most = 1 + lens.width() * lens.height() / (AREA_FOR_A_LABEL * pixelSize * pixelSize);
    int tried = 0;
    for (NodeLabel label : shapes.labels()) {
      Point point = shapes.points().get(label.point());
      Spot spot = lens.project(point);
      if (!spot.isVisible() || !isInside(new Area(spot.x(), spot.y(), spot.x(), spot.y()))) {
        continue;
      }
      if (marks.size() >= most || tried++ == MOST_TRIED) {
        break;
      }
      if (!cover.hides(spot, label.radius())) {
        int ink = Palette.ink(scene.background());
        int colour = Palette.mix(ink, scene.background(), 0.7 * fog.at(lens.behind(point)));
        set(Lettering.oneLine(label.text()), spot, label.radius(), colour).ifPresent(marks::add);
      }
    }
    return marks;
  }

  /** Tries the right of the node, then the left, above and below. */
  private Optional<Mark> set(String text, Spot spot, double radius, int colour) {
    double gap = radius * spot.scale() + 6 * pixelSize;
    double width = Lettering.width(text, size);
    double[][] offsets = {{gap, 0}, {-gap, 0}, {0, -gap - size / 3}, {0, gap + size / 3}};
    for (double[] offset : offsets) {
      Mark.Anchor anchor =
          offset[0] > 0 ? Mark.Anchor.START : offset[0] < 0 ? Mark.Anchor.END : Mark.Anchor.MIDDLE;
      double x = spot.x() + offset[0];
      double y = spot.y() + offset[1];
      double left = x - anchor.share() * width;
      Area area =
          new Area(left - size / 6, y - 0.6 * size, left + width + size / 6, y + 0.6 * size);
      if (isInside(area) && taken.stream().noneMatch(area::meets)) {
        taken.add(area);
        double half = radius * spot.scale() * 0.7;
        taken.add(new Area(spot.x() - half, spot.y() - half, spot.x() + half, spot.y() + half));
        return Optional.of(
            new Mark.Text(text, x, y + 0.35 * size, size, anchor, colour, scene.background()));
      }
    }
    return Optional.empty();
  }

  private boolean isInside(Area area) {
    return area.left >= 0
        && area.top >= 0
        && area.right <= lens.width()
        && area.bottom <= lens.height();
  }
}
