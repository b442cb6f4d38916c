package glm.output.chart;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes SVG, with Batik. Text stays text. */
final class SvgFile {
  private SvgFile() {}

  static byte[] of(Sheet sheet, Consumer<Graphics2D> painter) throws IOException {
    SVGGraphics2D pen = new SVGGraphics2D(context(), false);
    painter.accept(pen);
    Element root = pen.getRoot();
    root.setAttributeNS(null, "width", points(sheet.width()));
    root.setAttributeNS(null, "height", points(sheet.height()));
    root.setAttributeNS(null, "viewBox", "0 0 " + sheet.width() + " " + sheet.height());
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      ((Element) texts.item(i))
          .setAttributeNS(null, "font-family", "Arial,Helvetica,'Liberation Sans',sans-serif");
    }
    StringWriter text = new StringWriter();
    pen.stream(root, text, false, false);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static SVGGeneratorContext context() throws IOException {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      return context;
    } catch (ParserConfigurationException failure) {
      throw new IOException(failure);
    }
  }

  private static String points(double units) {
    return String.format(Locale.ROOT, "%.2fpt", units * Sheet.POINTS_PER_UNIT);
  }
}
