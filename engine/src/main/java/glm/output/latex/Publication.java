package glm.output.latex;

import glm.algebra.term.Form;
import glm.base.error.Interruption;
import java.util.ArrayList;
import java.util.List;

/**
 * LaTeX fit for a paper or a notebook. It needs only amsmath, and MathJax and KaTeX read it too. A
 * width counts typeset letters, roughly.
 */
public final class Publication {
  /** The width that fits the text of LaTeX's article class. */
  public static final int PAGE_WIDTH = 60;

  private static final int INDENT = 2;

  private Publication() {}

  /** A formula for use in math mode, on as many lines as it needs. */
  public static String of(Form form, int width, Lexicon lexicon) {
    List<String> lines = lines(form, width, lexicon);
    return lines.size() == 1 ? lines.get(0) : environment("aligned", lines);
  }

  /** A whole display. A document that says \allowdisplaybreaks lets it run over pages. */
  public static String display(Form form, int width, Lexicon lexicon) {
    return environment("align*", lines(form, width, lexicon));
  }

  /** A user's text, for use outside math mode. */
  public static String escape(String text) {
    return Letters.escape(text);
  }

  private static String environment(String name, List<String> lines) {
    return "\\begin{" + name + "}\n&" + String.join(" \\\\\n&", lines) + "\n\\end{" + name + "}";
  }

  private static List<String> lines(Form form, int width, Lexicon lexicon) {
    Box whole = new FormulaSetter(lexicon).of(form);
    if (whole.width() <= width) {
      return List.of(whole.text());
    }
    List<Box> pieces = new ArrayList<>();
    open(whole, width - INDENT, pieces);
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int used = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Box piece = pieces.get(i);
      boolean continued = piece == Box.BREAK && used + widthToBreak(pieces, i + 1) > width;
      if (used > INDENT && continued || piece == Box.NEW_LINE) {
        Interruption.check();
        lines.add(line.toString().strip());
        line = new StringBuilder(continued ? "\\quad{}" : "");
        used = continued ? INDENT : 0;
      }
      line.append(piece.text());
      used += piece.width();
    }
    lines.add(line.toString().strip());
    return lines;
  }

  /** Takes apart every box that is wider than a line. */
  private static void open(Box box, int width, List<Box> pieces) {
    if (box.width() <= width || box.pieces().isEmpty()) {
      pieces.add(box);
    } else {
      for (Box piece : box.pieces()) {
        open(piece, width, pieces);
      }
    }
  }

  private static int widthToBreak(List<Box> pieces, int from) {
    int width = 0;
    for (int i = from; i < pieces.size(); i++) {
      if (pieces.get(i) == Box.BREAK || pieces.get(i) == Box.NEW_LINE) {
        break;
      }
      width += pieces.get(i).width();
    }
    return width;
  }
}
