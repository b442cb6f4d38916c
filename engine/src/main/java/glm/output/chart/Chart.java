package glm.output.chart;

import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A picture that is drawn without a display. */
public abstract class Chart {
  static final int WIDTH = 900;
  static final int HEIGHT = 640;

  /** The limit of an axis, which leaves room to subtract and scale without overflow. */
  static final double LARGEST = 1e290;

  Chart() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  /** Draws on a white sheet, and adds to the warnings whatever it cannot show. */
  abstract void draw(
      Graphics2D pen, FigureOptions options, Lettering lettering, List<String> warnings);

  /**
   * Writes the picture in the format of the file's extension, or else as a PNG.
   *
   * @return warnings of what the picture lacks
   */
  public final List<String> write(Path file, FigureOptions options) {
    PictureFormat named = PictureFormat.named(file.toString());
    PictureFormat format = named == null ? PictureFormat.PNG : named;
    List<String> warnings = new ArrayList<>();
    try {
      Lettering lettering = format.lettering();
      if (!lettering.shown()) {
        warnings.add("the picture has no text, because this machine has no fonts");
      }
      Sheet sheet = options.sheet();
      WholeFile.write(
          file,
          format.render(sheet, pen -> draw(cleared(pen, sheet), options, lettering, warnings)));
      return warnings;
    } catch (IOException e) {
      throw WholeFile.cannotWrite(file, e);
    } catch (LinkageError e) {
      throw new GlmError("this Java cannot draw pictures: " + e.getMessage());
    }
  }

  private static Graphics2D cleared(Graphics2D pen, Sheet sheet) {
    pen.setColor(Color.WHITE);
    pen.fill(new Rectangle2D.Double(0, 0, sheet.width() + 1, sheet.height() + 1));
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return pen;
  }
}
