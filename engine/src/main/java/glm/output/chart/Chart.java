package glm.output.chart;

import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture that is drawn without a display and written as a PNG file. */
public abstract class Chart {
  static final int WIDTH = 900;
  static final int HEIGHT = 640;

  /** The limit of an axis, which leaves room to subtract and scale without overflow. */
  static final double LARGEST = 1e290;

  Chart() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  abstract BufferedImage draw(boolean withText);

  /**
   * Writes the picture.
   *
   * @return false if it has no text, because this machine has no fonts
   */
  public final boolean write(Path file) {
    try {
      boolean withText = Drawing.hasFonts();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
        ImageIO.write(draw(withText), "png", stream);
      }
      WholeFile.write(file, bytes.toByteArray());
      return withText;
    } catch (IOException e) {
      throw WholeFile.cannotWrite(file, e);
    } catch (LinkageError e) {
      throw new GlmError("this Java cannot draw pictures: " + e.getMessage());
    }
  }
}
