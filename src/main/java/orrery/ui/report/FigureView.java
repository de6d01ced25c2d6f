package orrery.ui.report;

import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import orrery.io.report.plot.Figure;
import orrery.ui.common.Controls;

/**
 * Draws a report {@link Figure} as JavaFX shapes, with the theme's foreground as its default
 * colour.
 */
public final class FigureView extends Pane {
  public FigureView(Figure figure) {
    setPrefSize(figure.width(), figure.height());
    setMinSize(0, figure.height());
    setAccessibleText(figure.title());
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    getChildren().setAll(figure.parts().stream().map(FigureView::shapeOf).toList());
  }

  private static Node shapeOf(Figure.Part part) {
    if (part instanceof Figure.Stroke it) {
      Line line = new Line(it.x1(), it.y1(), it.x2(), it.y2());
      line.setStrokeWidth(it.width());
      return painted(line, it.colour(), line::setStroke);
    }
    if (part instanceof Figure.Polyline it) {
      Polyline line = new Polyline();
      line.getPoints().setAll(it.points());
      line.setStrokeWidth(it.width());
      line.setStrokeLineCap(StrokeLineCap.BUTT);
      line.setStrokeLineJoin(StrokeLineJoin.ROUND);
      line.getStrokeDashArray().setAll(it.dashes());
      return painted(line, it.colour(), line::setStroke);
    }
    if (part instanceof Figure.UprightCaption it) {
      Node text =
          shapeOf(new Figure.Caption(it.x(), it.y(), it.text(), Figure.Anchor.MIDDLE, it.colour()));
      text.setRotate(-90);
      return text;
    }
    if (part instanceof Figure.Rect it) {
      Rectangle patch = new Rectangle(it.x(), it.y(), it.width(), it.height());
      return painted(patch, it.colour(), patch::setFill);
    }
    if (part instanceof Figure.Dot it) {
      Circle dot = new Circle(it.x(), it.y(), it.radius());
      return painted(dot, it.colour(), dot::setFill);
    }
    if (part instanceof Figure.Polygon it) {
      Polygon polygon = new Polygon();
      polygon.getPoints().setAll(it.corners());
      return painted(polygon, it.colour(), polygon::setFill);
    }
    Figure.Caption it = (Figure.Caption) part;
    Text text = new Text(it.text());
    text.setFont(Font.font(Figure.FONT_SIZE));
    text.setTextOrigin(VPos.CENTER);
    double before =
        switch (it.anchor()) {
          case START -> 0;
          case MIDDLE -> 0.5;
          case END -> 1;
        };
    text.setX(it.x() - before * text.getLayoutBounds().getWidth());
    text.setY(it.y());
    return painted(text, it.colour(), text::setFill);
  }

  private static Node painted(Node shape, int argb, Consumer<Color> paint) {
    if (argb == Figure.TEXT_COLOUR) {
      shape
          .getStyleClass()
          .add(shape instanceof Line || shape instanceof Polyline ? "ink-stroke" : "ink-fill");
    } else {
      paint.accept(Controls.colour(argb).deriveColor(0, 1, 1, (argb >>> 24) / 255.0));
    }
    return shape;
  }
}
