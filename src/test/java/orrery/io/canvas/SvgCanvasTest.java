package orrery.io.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import orrery.render.annotation.Mark;
import orrery.render.style.Palette;

class SvgCanvasTest {
  @Test
  void aHaloIsAStrokedReferenceBeneathTheOneText() throws Exception {
    Document svg =
        svg(
            canvas ->
                canvas.text(
                    new Mark.Text(
                        "a & b", 5, 20, 12, Mark.Anchor.START, Palette.BLACK, Palette.WHITE)));
    Element halo = first(svg, "use");
    Element text = first(svg, "text");

    assertThat(svg.getDocumentElement().getTextContent().strip()).isEqualTo("a & b");
    assertThat(halo.getAttribute("xlink:href")).isEqualTo("#" + text.getAttribute("id"));
    assertThat(halo.getAttribute("stroke")).isEqualToIgnoringCase("#ffffff");
    assertThat(halo.compareDocumentPosition(text)).isEqualTo(Element.DOCUMENT_POSITION_FOLLOWING);
    assertThat(text.hasAttribute("stroke")).isFalse();
  }

  @Test
  void aTranslucentColourIsGivenInBothWays() throws Exception {
    Element circle =
        first(svg(canvas -> canvas.fill(Canvas.circle(1.005, -2.5, 3), 0x33102030)), "circle");

    assertThat(circle.getAttribute("style")).isEqualTo("fill:#102030;fill-opacity:0.2");
    assertThat(circle.getAttribute("fill")).isEqualTo("#10203033");
    assertThat(circle.getAttribute("cy")).isEqualTo("-2.5");
  }

  private static Element first(Document svg, String name) {
    return (Element) svg.getElementsByTagName(name).item(0);
  }

  private static Document svg(Consumer<VectorCanvas> drawing) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SvgCanvas.write(100, 50, drawing, out);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(out.toByteArray()));
  }
}
