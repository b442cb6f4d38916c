package glm.app.dialogue;

import glm.app.run.Sizes;
import glm.base.switches.Switch;
import glm.output.print.Item;
import glm.output.print.Output;
import glm.output.print.Printer;
import glm.output.print.ReducePrinter;
import glm.output.print.Style;
import glm.output.print.Verbatim;
import java.util.List;

/** Shortens a huge result on the screen. What {@code write} prints or a file takes stays whole. */
final class ShortPrinter implements Printer {
  private static final int WHOLE = 0;

  private final Style style;
  private final Output output;
  private final Printer printer;
  private int number = WHOLE;
  private boolean labels;

  ShortPrinter(Style style, Output output) {
    this.style = style;
    this.output = output;
    this.printer = new ReducePrinter(style, output);
  }

  /** Prepares for a numbered result, which needs a label if no prompt has shown its number. */
  void shorten(int number, boolean labels) {
    this.number = number;
    this.labels = labels;
  }

  void showWhole() {
    shorten(WHOLE, false);
  }

  @Override
  public void result(Item item) {
    boolean isCode = style.isOn(Switch.FORT) || item.value() instanceof Verbatim;
    if (number == WHOLE || output.file() != null || isCode) {
      printer.result(item);
      return;
    }
    Excerpt excerpt = Excerpt.of(List.of(item), style, output.lineLength());
    if (excerpt.isWhole() && excerpt.text().isEmpty()) {
      return;
    }
    output.separate();
    if (labels) {
      output.line(number + ":");
    }
    output.text(excerpt.text());
    if (!excerpt.isWhole()) {
      output.line(
          "... %s; to see it all: write ws(%s);".formatted(Sizes.describe(item.value()), number));
    }
  }

  @Override
  public void write(List<Item> items) {
    printer.write(items);
  }
}
