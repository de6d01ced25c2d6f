package orrery.io.report;

import orrery.io.canvas.SvgCanvas;
import orrery.io.report.plot.Figure;

/** Writes a figure as SVG within an HTML page. */
final class FigureSvg {
  private FigureSvg() {}

  /** It takes the page's text colour. */
  static String of(Figure figure) {
    return SvgCanvas.inline(
        figure.title(),
        figure.width(),
        figure.height(),
        canvas -> FigurePainter.draw(figure, SvgCanvas.CURRENT_COLOUR, canvas));
  }
}
