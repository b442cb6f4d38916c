package glm.library.help;

import java.util.ArrayList;
import java.util.List;

/** Lays out the manual's Markdown for a terminal. */
public final class PlainText {
  private static final String EXAMPLE_INDENT = "    ";

  private final int width;
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder paragraph = new StringBuilder();
  private String firstIndent = "";
  private String laterIndent = "";

  private PlainText(int width) {
    this.width = width;
  }

  public static String of(String markdown, int width) {
    PlainText text = new PlainText(width);
    boolean inExample = false;
    for (String line : markdown.split("\n")) {
      if (line.startsWith("```")) {
        text.gap();
        inExample = !inExample;
      } else if (inExample) {
        text.lines.add((EXAMPLE_INDENT + line).stripTrailing());
      } else {
        text.prose(line);
      }
    }
    text.endParagraph();
    return String.join("\n", text.lines).stripTrailing();
  }

  private void prose(String line) {
    if (line.isBlank()) {
      gap();
    } else if (line.startsWith("#")) {
      gap();
      paragraph.append(line.replaceFirst("#+ *", ""));
      gap();
    } else if (line.startsWith("|")) {
      if (!line.matches("[-|: ]+")) {
        item(row(line));
      }
    } else if (line.startsWith("- ")) {
      item(line);
    } else {
      paragraph.append(' ').append(line.strip());
    }
  }

  /** A table is seldom narrow enough, so each row becomes an item. */
  private static String row(String line) {
    String[] cells = line.substring(1).strip().split(" *(?<!\\\\)\\| *");
    List<String> rest = List.of(cells).subList(Math.min(1, cells.length), cells.length);
    return (cells.length == 0 ? "" : cells[0] + ": " + String.join("; ", rest)).replace("\\|", "|");
  }

  private void item(String text) {
    endParagraph();
    firstIndent = "  ";
    laterIndent = "      ";
    paragraph.append(text);
  }

  private void gap() {
    endParagraph();
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
  }

  private void endParagraph() {
    String text = paragraph.toString().replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replace("`", "");
    String line = firstIndent;
    for (String word : text.strip().split(" +")) {
      if (!line.isBlank() && line.length() + 1 + word.length() > width) {
        lines.add(line);
        line = laterIndent;
      }
      line += line.isBlank() ? word : " " + word;
    }
    if (!line.isBlank()) {
      lines.add(line);
    }
    paragraph.setLength(0);
    firstIndent = "";
    laterIndent = "";
  }
}
