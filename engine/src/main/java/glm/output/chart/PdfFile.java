package glm.output.chart;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.DefaultFontMapper;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;

/** Writes a PDF of one page, with OpenPDF. The font is embedded, as journals ask. */
final class PdfFile {
  private PdfFile() {}

  static byte[] of(Sheet sheet, Consumer<Graphics2D> painter) throws IOException {
    float scale = (float) Sheet.POINTS_PER_UNIT;
    float width = (float) sheet.width();
    float height = (float) sheet.height();
    BaseFont embedded =
        BaseFont.createFont(Lettering.PORTABLE_FONT, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
    DefaultFontMapper fonts =
        new DefaultFontMapper() {
          @Override
          public BaseFont awtToPdf(Font font) {
            return embedded;
          }
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Document document = new Document(new Rectangle(width * scale, height * scale));
    PdfWriter writer = PdfWriter.getInstance(document, bytes);
    document.open();
    PdfContentByte page = writer.getDirectContent();
    page.concatCTM(scale, 0, 0, scale, 0, 0);
    Graphics2D pen = page.createGraphics(width, height, fonts);
    painter.accept(pen);
    pen.dispose();
    document.close();
    return bytes.toByteArray();
  }
}
