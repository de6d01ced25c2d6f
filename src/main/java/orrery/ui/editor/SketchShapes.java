package orrery.ui.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.text.Text;
import orrery.graph.Graph;
import orrery.order.Covers;

/** The shapes that show a sketch. */
final class SketchShapes {
  static final double NODE_RADIUS = 7;
  private static final int LONGEST_LABEL = 18;

  private SketchShapes() {}

  static List<Node> of(Sketch sketch, UnaryOperator<Point2D> toPane, int selected) {
    Graph graph = sketch.graph();
    List<Point2D> at = sketch.places().stream().map(toPane).toList();
    boolean isOrder = sketch.mode() == EditorMode.ORDER;
    BitSet implied = isOrder ? Covers.impliedLinks(graph) : new BitSet();
    List<Node> shapes = new ArrayList<>();
    for (int link = 0; link < graph.linkCount(); link++) {
      int edge = graph.edgeOfLink(link);
      Point2D from = at.get(graph.source(edge));
      Point2D to = at.get(graph.target(edge));
      Line line = new Line(from.getX(), from.getY(), to.getX(), to.getY());
      shapes.add(styled(line, implied.get(link) ? "implied-edge" : "sketch-edge"));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!isOrder && graph.isDirected(edge) && graph.linkOfEdge(edge) >= 0) {
        shapes.add(arrowhead(at.get(graph.source(edge)), at.get(graph.target(edge))));
      }
    }
    for (int node = 0; node < at.size(); node++) {
      Point2D centre = at.get(node);
      Circle dot = new Circle(centre.getX(), centre.getY(), NODE_RADIUS);
      shapes.add(styled(dot, node == selected ? "selected-node" : "sketch-node"));
      Text name = new Text(centre.getX() + 10, centre.getY() - 6, shortened(graph.label(node)));
      shapes.add(styled(name, "sketch-label"));
    }
    return shapes;
  }

  private static Node arrowhead(Point2D from, Point2D to) {
    Point2D along = to.subtract(from).normalize();
    Point2D tip = to.subtract(along.multiply(NODE_RADIUS));
    Point2D base = tip.subtract(along.multiply(9));
    Point2D side = new Point2D(-along.getY(), along.getX()).multiply(4);
    Polygon head = new Polygon();
    for (Point2D corner : List.of(tip, base.add(side), base.subtract(side))) {
      head.getPoints().addAll(corner.getX(), corner.getY());
    }
    return styled(head, "sketch-arrow");
  }

  private static String shortened(String label) {
    String line = label.replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_LABEL
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private static Node styled(Node shape, String style) {
    shape.getStyleClass().add(style);
    return shape;
  }
}
