package glm.output.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** The kinds of picture file. */
public enum PictureFormat {
  PNG,
  SVG,
  PDF;

  /** The format that a file's extension names, if any. */
  public static @Nullable PictureFormat named(String file) {
    for (PictureFormat format : values()) {
      if (file.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    return null;
  }

  Lettering lettering() throws IOException {
    return this == PNG ? Lettering.ofSystem() : Lettering.portable();
  }

  /** The file of what a painter draws, in the sheet's units. */
  byte[] render(Sheet sheet, Consumer<Graphics2D> painter) throws IOException {
    return switch (this) {
      case PNG -> png(sheet, painter);
      case SVG -> SvgFile.of(sheet, painter);
      case PDF -> PdfFile.of(sheet, painter);
    };
  }

  private static byte[] png(Sheet sheet, Consumer<Graphics2D> painter) throws IOException {
    double scale = sheet.pixelsPerUnit();
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(sheet.width() * scale),
            (int) Math.round(sheet.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.scale(scale, scale);
    painter.accept(pen);
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }
}
