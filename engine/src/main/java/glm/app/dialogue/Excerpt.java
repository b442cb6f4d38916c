package glm.app.dialogue;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.output.print.Item;
import glm.output.print.Output;
import glm.output.print.ReducePrinter;
import glm.output.print.Style;
import java.io.StringWriter;
import java.util.List;

/**
 * The plain text of some values, or only its start if it would fill several screens.
 *
 * @param text whole lines, each with its line end
 */
public record Excerpt(String text, boolean isWhole) {
  private static final int MOST_LINES = 100;
  private static final int LINES_OF_A_START = 12;

  /** Finding even the first digits of a longer number takes a noticeable time. */
  private static final int MOST_BITS = 1_000_000;

  private static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;

    Full() {
      super(null, null, false, false);
    }
  }

  private static final class Lines extends StringWriter {
    private long count;

    @Override
    public void write(String text) {
      super.write(text);
      count += text.chars().filter(character -> character == '\n').count();
      if (count > MOST_LINES) {
        throw new Full();
      }
    }
  }

  public static Excerpt of(List<Item> items, Style style, int lineLength) {
    if (items.stream().anyMatch(item -> hasVastNumber(item.value()))) {
      return new Excerpt("", false);
    }
    Lines lines = new Lines();
    Output output = new Output(lines);
    output.setLineLength(lineLength);
    try {
      new ReducePrinter(style, output).write(items);
      return new Excerpt(lines.toString(), true);
    } catch (Full full) {
      return new Excerpt(startOf(lines.toString().lines().toList()), false);
    }
  }

  /** It ends at a blank line if it can, since exponents stand on the line above their bases. */
  private static String startOf(List<String> lines) {
    int blank = lines.subList(0, LINES_OF_A_START + 1).lastIndexOf("");
    int count = blank > LINES_OF_A_START / 2 ? blank : LINES_OF_A_START;
    return String.join("\n", lines.subList(0, count)) + "\n";
  }

  private static boolean hasVastNumber(Value value) {
    if (value instanceof Quotient scalar) {
      return scalar.numerator().coefficientBits() > MOST_BITS
          || scalar.denominator().coefficientBits() > MOST_BITS;
    }
    return value instanceof Compound compound
        && compound.parts().stream().anyMatch(Excerpt::hasVastNumber);
  }
}
