package glm.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;

/** Turns files, as people save them, into sources. */
public final class SourceLoader {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private SourceLoader() {}

  public static Source read(Path file, String name) throws IOException {
    // Files.readAllBytes would load fifty classes at start-up.
    try (InputStream bytes = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      return decode(name, bytes.readAllBytes());
    }
  }

  /** Decodes UTF-16 or UTF-8, and failing those Latin-1 with Windows' quotes and dashes. */
  public static Source decode(String name, byte[] bytes) {
    return of(name, text(bytes));
  }

  /** Drops a byte-order mark and makes every line end {@code \n}. */
  public static Source of(String name, String text) {
    String body = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    return new Source(name, body.replace("\r\n", "\n").replace('\r', '\n'));
  }

  private static String text(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0) {
      return new String(bytes, UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0) {
      return new String(bytes, UTF_16BE);
    }
    String text = new String(bytes, UTF_8);
    boolean marked = startsWith(bytes, 0xEF, 0xBB);
    return marked || Arrays.equals(text.getBytes(UTF_8), bytes)
        ? text
        : new String(bytes, Charset.forName("windows-1252"));
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }
}
