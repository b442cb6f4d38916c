package glm.output.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * The fonts of a picture.
 *
 * @param shown false on a machine that has no fonts, where a picture has no text
 */
record Lettering(Font title, Font label, Font tick, boolean shown) {
  /** OpenPDF carries this font, which has Greek and the widths of Arial and Helvetica. */
  static final String PORTABLE_FONT = "font-fallback/LiberationSans-Regular.ttf";

  private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

  /** The machine's own fonts, which between them have the most characters. */
  static Lettering ofSystem() {
    return of(SYSTEM, Font.BOLD, hasFonts());
  }

  /** For a picture whose text is drawn on another machine, and must fit there. */
  static Lettering portable() throws IOException {
    if (!hasFonts()) {
      return ofSystem();
    }
    try (InputStream font = Lettering.class.getResourceAsStream("/" + PORTABLE_FONT)) {
      return of(
          Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(font)), Font.PLAIN, true);
    } catch (FontFormatException damaged) {
      throw new IOException(damaged);
    }
  }

  private static Lettering of(Font font, int titleStyle, boolean shown) {
    return shown
        ? new Lettering(
            font.deriveFont(titleStyle, 18), font.deriveFont(16f), font.deriveFont(13f), true)
        : new Lettering(font, font, font, false);
  }

  /** Java reports missing fonts, or missing native libraries for them, in many ways. */
  private static boolean hasFonts() {
    try {
      return SYSTEM.getStringBounds("0", new FontRenderContext(null, true, true)).getWidth() > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
