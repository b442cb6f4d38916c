package glm.notebook;

import glm.dialogue.Excerpt;
import glm.latex.Publication;
import glm.print.Forms;
import glm.print.Item;
import glm.print.Output;
import glm.print.Printer;
import glm.print.Shaper;
import glm.print.Style;
import glm.print.Verbatim;
import glm.switches.Switch;
import glm.term.Quotient;
import glm.term.Value;
import glm.value.Text;
import java.util.List;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;

/** Typesets formulas. Plain text remains for files, code, {@code off nat} and huge values. */
final class TypesetPrinter implements Printer {
  /** In typeset letters: what fits a notebook's usual column. */
  private static final int WIDTH = 80;

  private final Style style;
  private final Output output;
  private final CellOutput cell;
  private final Printer plain;

  TypesetPrinter(Style style, Output output, CellOutput cell, Printer plain) {
    this.style = style;
    this.output = output;
    this.cell = cell;
    this.plain = plain;
  }

  @Override
  public void result(Item item) {
    if (item.value() instanceof Text || !typeset(List.of(item))) {
      plain.result(item);
    }
  }

  @Override
  public void write(List<Item> items) {
    if (items.stream().map(Item::value).allMatch(TypesetPrinter::isPlain) || !typeset(items)) {
      plain.write(items);
    }
  }

  private static boolean isPlain(Value value) {
    return value instanceof Text || value instanceof Quotient scalar && scalar.isInteger();
  }

  /** Shows the items typeset if they are fit for that, and says whether they were. */
  private boolean typeset(List<Item> items) {
    if (output.file() != null
        || !style.isOn(Switch.NAT)
        || style.isOn(Switch.FORT)
        || items.stream().anyMatch(item -> item.value() instanceof Verbatim)) {
      return false;
    }
    Excerpt excerpt = Excerpt.of(items, style, output.lineLength());
    if (!excerpt.isWhole() || excerpt.text().isEmpty()) {
      return false;
    }
    DisplayData data = new DisplayData(excerpt.text().stripTrailing());
    if (items.size() == 1) {
      data.putLatex(formula(items.get(0)));
    } else {
      data.putMarkdown(sentence(items));
    }
    cell.display(data);
    return true;
  }

  private String sentence(List<Item> items) {
    StringBuilder markdown = new StringBuilder();
    for (Item item : items) {
      markdown.append(item.value() instanceof Text text ? escaped(text.text()) : formula(item));
    }
    // Markdown takes an indented line for code, and two formulas that touch for a display.
    return markdown.toString().stripLeading().replace("$$", "$ $");
  }

  private String formula(Item item) {
    Shaper shaper = new Shaper(style);
    String latex =
        Publication.of(Forms.assigned(item.targets(), shaper.inReadingOrder(item.value())), WIDTH);
    return "$\\displaystyle " + latex.replace('\n', ' ') + "$";
  }

  /** Character references mean nothing to Markdown, and MathJax looks inside no code. */
  private static String escaped(String text) {
    StringBuilder markdown = new StringBuilder();
    for (char character : text.toCharArray()) {
      if (character == '$' || character == '\\') {
        markdown.append("<code>&#").append((int) character).append(";</code>");
      } else if ("*_`#<>[]&~|+-".indexOf(character) >= 0) {
        markdown.append("&#").append((int) character).append(';');
      } else {
        markdown.append(character);
      }
    }
    return markdown.toString();
  }
}
