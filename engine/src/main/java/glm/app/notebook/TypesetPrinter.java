package glm.app.notebook;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Text;
import glm.app.dialogue.Excerpt;
import glm.base.switches.Switch;
import glm.eval.Session;
import glm.output.latex.Lexicon;
import glm.output.latex.Publication;
import glm.output.print.Forms;
import glm.output.print.Item;
import glm.output.print.Output;
import glm.output.print.Printer;
import glm.output.print.Shaper;
import glm.output.print.Style;
import glm.output.print.Verbatim;
import java.util.List;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;

/** Typesets formulas. Plain text remains for files, code, {@code off nat} and huge values. */
final class TypesetPrinter implements Printer {
  /** In typeset letters: what fits a notebook's usual column. */
  private static final int WIDTH = 80;

  private final Style style;
  private final Lexicon lexicon;
  private final Output output;
  private final CellOutput cell;
  private final Printer plain;

  TypesetPrinter(Session session, Output output, CellOutput cell, Printer plain) {
    this.style = session.style();
    this.lexicon = session.lexicon();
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

  /** Whether a value is text that a typesetter would change. */
  private static boolean isCode(Value value) {
    return value instanceof Verbatim
        || value instanceof Text text && text.text().chars().anyMatch(c -> "$\\\n".indexOf(c) >= 0);
  }

  /** Shows the items typeset if they are fit for that, and says whether they were. */
  private boolean typeset(List<Item> items) {
    if (output.file() != null
        || !style.isOn(Switch.NAT)
        || style.isOn(Switch.FORT)
        || items.stream().anyMatch(item -> isCode(item.value()))) {
      return false;
    }
    Excerpt excerpt = Excerpt.of(items, style, output.lineLength());
    if (!excerpt.isWhole() || excerpt.text().isEmpty()) {
      return false;
    }
    DisplayData data = new DisplayData(excerpt.text().stripTrailing());
    data.putLatex(sentence(items));
    cell.display(data);
    return true;
  }

  private String sentence(List<Item> items) {
    StringBuilder latex = new StringBuilder();
    for (Item item : items) {
      latex.append(item.value() instanceof Text text ? text.text() : formula(item));
    }
    // Two formulas that touch would read as the start of a display.
    return latex.toString().replace("$$", "$ $");
  }

  private String formula(Item item) {
    Shaper shaper = new Shaper(style);
    String latex =
        Publication.of(
            Forms.assigned(item.targets(), shaper.inReadingOrder(item.value())), WIDTH, lexicon);
    return "$\\displaystyle " + latex.replace('\n', ' ') + "$";
  }
}
