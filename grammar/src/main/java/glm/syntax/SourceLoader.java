package glm.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Turns files, as people save them, into sources. */
public final class SourceLoader {
  private static final String BEGIN = "\\begin{reduce}";
  private static final String END = "\\end{reduce}";
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private SourceLoader() {}

  public static Source read(Path file, String name) throws IOException {
    return decode(name, Files.readAllBytes(file));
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

  /** Blanks all of a TeX file but its {@code reduce} environments, keeping lines and columns. */
  public static Source reduceEnvironments(Source source) {
    String text = source.text();
    char[] kept = text.toCharArray();
    int at = 0;
    while (at < kept.length) {
      int start = Math.min(find(text, BEGIN, at) + BEGIN.length(), kept.length);
      for (; at < start; at++) {
        if (kept[at] != '\n') {
          kept[at] = ' ';
        }
      }
      at = find(text, END, start);
    }
    return new Source(source.name(), new String(kept));
  }

  /** The first marker that is not in a comment, or the end of the text. */
  private static int find(String text, String marker, int from) {
    for (int at = text.indexOf(marker, from); at >= 0; at = text.indexOf(marker, at + 1)) {
      if (!inComment(text, Math.max(from, text.lastIndexOf('\n', at) + 1), at)) {
        return at;
      }
    }
    return text.length();
  }

  private static boolean inComment(String text, int lineStart, int offset) {
    int at = lineStart;
    while (at < offset && text.charAt(at) != '%') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < offset;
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
