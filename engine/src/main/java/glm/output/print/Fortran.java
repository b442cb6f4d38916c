package glm.output.print;

import glm.algebra.number.LongOperations;
import glm.algebra.term.Form;
import glm.algebra.term.Quotient;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints as {@code on fort} does: fixed-form Fortran, with long statements split into several. */
final class Fortran {
  private static final String MARGIN = "      ";
  private static final String CONTINUATION = "     . ";
  private static final int DEFAULT_WIDTH = 70;
  private static final int NARROWEST = 20;
  private static final int DEFAULT_CARDS = 20;

  /** Takes the tokens of a form, or just adds up their lengths as far as a limit. */
  private static final class Tokens {
    final @Nullable List<String> list;
    final int limit;
    int length;

    Tokens(@Nullable List<String> list, int limit) {
      this.list = list;
      this.limit = limit;
    }

    void add(String token) {
      length += token.length();
      if (list != null) {
        list.add(token);
      }
    }

    void addAll(List<String> tokens, int total) {
      length += total;
      if (list != null) {
        list.addAll(tokens);
      }
    }
  }

  private final Style style;
  private final Output output;
  private final int width;
  private final int cards;
  private int temporaries;

  Fortran(Style style, Output output) {
    this.style = style;
    this.output = output;
    width = setting("fort_width", DEFAULT_WIDTH, NARROWEST) - 1;
    cards = setting("card_no", DEFAULT_CARDS, 1);
  }

  private int setting(String name, int initial, int least) {
    if (!(style.variable(name) instanceof Quotient value) || value.asKernel() != null) {
      return initial;
    }
    if (!value.isInt() || value.intValue() < least) {
      throw new GlmError(
          name + " must be an integer of at least " + least + ", not " + OneLine.of(value));
    }
    return value.intValue();
  }

  /** Strings are copied as they are, and what follows one continues its line. */
  void write(List<Item> items) {
    Shaper shaper = new Shaper(style);
    for (Item item : items) {
      Form shape = shaper.inReadingOrder(item.value());
      if (item.targets().isEmpty()
          && (item.value() instanceof Text || item.value() instanceof Verbatim)) {
        output.text(inCase(((Form.Text) shape).text()));
      } else if (output.column() > 0) {
        fill("", tokens(Forms.assigned(item.targets(), shape)), output.column());
      } else {
        assign(item.targets().isEmpty() ? null : item.targets().get(0), shape);
      }
    }
    output.finishLine();
  }

  private void assign(@Nullable Form target, Form shape) {
    if (Forms.hasHead(shape, "list")) {
      output.line("c ***** invalid fortran construct (list) not printed");
    } else if (Forms.hasHead(shape, "mat")) {
      String name = target == null ? "mat" : String.join("", target(target));
      List<Form> rows = ((Form.Node) shape).arguments();
      for (int i = 0; i < rows.size(); i++) {
        List<Form> row = ((Form.Node) rows.get(i)).arguments();
        for (int j = 0; j < row.size(); j++) {
          assign(Form.node(name, Form.whole(i + 1L), Form.whole(j + 1L)), row.get(j));
        }
      }
    } else if (!(style.isOn(Switch.NERO) && Forms.is(shape, 0))) {
      statement(target == null ? new Form.Name(style.resultName()) : target, shape);
    }
  }

  private void statement(Form target, Form value) {
    List<String> tokens = target(target);
    tokens.add("=");
    tokens.addAll(tokens(shortened(value, room() - length(tokens))));
    fill(MARGIN, tokens, MARGIN.length());
    output.newline();
  }

  /** The characters that surely fit one statement, since lines end before a whole token. */
  private int room() {
    return (int) Math.min(Integer.MAX_VALUE, (long) cards * (width - CONTINUATION.length() - 4));
  }

  /** A form of about the given length, with the rest computed beforehand in temporaries. */
  private Form shortened(Form form, int room) {
    if (!(form instanceof Form.Node node) || length(form, room) <= room) {
      return form;
    }
    List<Form> operands = node.arguments();
    if (!node.head().equals("plus") && !node.head().equals("times")) {
      List<Form> shorter = new ArrayList<>();
      for (Form operand : operands) {
        int share = room / (operands.size() + 1);
        shorter.add(length(operand, share) > share ? saved(operand) : operand);
      }
      return Form.node(node.head(), shorter);
    }
    // Filled from the right, so that each statement ends with the temporary of the one before.
    int spare = room - 2 * (style.resultName().length() + 6);
    List<Form> kept = new ArrayList<>();
    int used = 0;
    for (int i = operands.size() - 1; i >= 0; i--) {
      Form operand = operands.get(i);
      int length = length(operand, spare);
      if (length > spare) {
        operand = saved(operand);
        length = length(operand, Integer.MAX_VALUE);
      }
      length += 3;
      if (used + length > spare && kept.size() > 1) {
        kept = new ArrayList<>(List.of(temporary(Form.node(node.head(), kept))));
        used = 0;
      }
      kept.add(0, operand);
      used += length;
    }
    return Form.node(node.head(), kept);
  }

  private Form saved(Form form) {
    return form instanceof Form.Node
        ? temporary(shortened(form, room() - style.resultName().length() - 6))
        : form;
  }

  private Form temporary(Form value) {
    String name = style.resultName() + ++temporaries;
    fill(MARGIN + name + "=", tokens(value), MARGIN.length() + name.length() + 1);
    output.newline();
    return new Form.Name(name);
  }

  private static int length(List<String> tokens) {
    int length = 0;
    for (String token : tokens) {
      length += token.length();
    }
    return length;
  }

  private void fill(String start, List<String> tokens, int firstColumn) {
    StringBuilder text = new StringBuilder(start);
    int column = firstColumn;
    for (int i = 0, count = tokens.size(); i < count; i++) {
      String token = tokens.get(i);
      if (column + token.length() > width && column > CONTINUATION.length()) {
        text.append('\n').append(CONTINUATION);
        column = CONTINUATION.length();
      }
      text.append(token);
      column += token.length();
    }
    output.text(inCase(text.toString()));
  }

  private String inCase(String text) {
    return style.isOn(Switch.FORTUPPER) ? text.toUpperCase(Locale.ROOT) : text;
  }

  /** Subscripts on the left are integers. */
  private List<String> target(Form target) {
    List<String> tokens = new ArrayList<>();
    add(target, PrintedOperator.NONE, false, new Tokens(tokens, Integer.MAX_VALUE));
    return tokens;
  }

  private List<String> tokens(Form form) {
    Interruption.check();
    List<String> tokens = new ArrayList<>();
    add(
        form,
        PrintedOperator.NONE,
        style.isOn(Switch.PERIOD),
        new Tokens(tokens, Integer.MAX_VALUE));
    return tokens;
  }

  /** The length of a form, or else some length above the limit. */
  private int length(Form form, int limit) {
    Interruption.check();
    Tokens tokens = new Tokens(null, limit);
    add(form, PrintedOperator.NONE, style.isOn(Switch.PERIOD), tokens);
    return tokens.length;
  }

  private void add(Form form, PrintedOperator outer, boolean real, Tokens tokens) {
    if (form instanceof Form.Node node) {
      node(node, outer, real, tokens);
    } else if (form instanceof Form.Whole whole && whole.value().signum() < 0) {
      add(Forms.withSignOutside(form), outer, real, tokens);
    } else if (form instanceof Form.Whole whole) {
      boolean pointed = real && whole.value().signum() != 0;
      tokens.add(
          pointed
              ? DecimalText.text(whole.value(), style.printDigits())
              : real ? "0.0" : LongOperations.digits(whole.value()));
    } else if (form instanceof Form.Decimal decimal) {
      tokens.add(decimal.digits());
    } else if (form instanceof Form.Text text) {
      tokens.add(text.text());
    } else if (form instanceof Form.Name name && name.text().equals("e")) {
      add(Form.node("exp", Forms.ONE), outer, real, tokens);
    } else if (form instanceof Form.Name name) {
      tokens.add(name.text());
    }
  }

  private void node(Form.Node node, PrintedOperator outer, boolean real, Tokens tokens) {
    List<Form> operands = node.arguments();
    PrintedOperator infix = PrintedOperator.of(node);
    if (infix == PrintedOperator.POWER
        && operands.get(0) instanceof Form.Name base
        && base.text().equals("e")) {
      add(Form.node("exp", operands.get(1)), outer, real, tokens);
      return;
    }
    PrintedOperator operator = infix == null ? PrintedOperator.COMMA : infix;
    boolean bracketed = infix == null || operator.isBracketedIn(outer);
    if (infix == null) {
      tokens.add(node.head());
    }
    if (bracketed) {
      tokens.add("(");
    }
    if (operands instanceof TermFactors factors && real == style.isOn(Switch.PERIOD)) {
      factors(factors, real, tokens);
    } else {
      operands(operator, operands, real, tokens);
    }
    if (bracketed) {
      tokens.add(")");
    }
  }

  private void factors(TermFactors factors, boolean real, Tokens tokens) {
    add(factors.get(0), PrintedOperator.TIMES, real, tokens);
    for (int i = factors.second(); i < factors.powers.length; i++) {
      TermFactors.Power power = factors.powers[i];
      List<String> known = power.tokens;
      if (known == null) {
        known = new ArrayList<>();
        Tokens own = new Tokens(known, Integer.MAX_VALUE);
        own.add(PrintedOperator.TIMES.sign);
        add(power.shape, PrintedOperator.TIMES, real, own);
        power.tokens = known;
        power.lengthOfTokens = own.length;
      }
      tokens.addAll(known, power.lengthOfTokens);
    }
  }

  private void operands(
      PrintedOperator operator, List<Form> operands, boolean real, Tokens tokens) {
    for (int i = 0, count = operands.size(); i < count && tokens.length <= tokens.limit; i++) {
      Form operand = operands.get(i);
      boolean subtracted =
          operator == PrintedOperator.PLUS && Forms.isNegation(Forms.withSignOutside(operand));
      if (i > 0 && !subtracted || operator == PrintedOperator.MINUS) {
        tokens.add(operator == PrintedOperator.ASSIGN ? "=" : operator.sign);
      }
      boolean wholeExponent =
          operator == PrintedOperator.POWER && i == 1 && operand instanceof Form.Whole;
      add(operand, operator, real && !wholeExponent, tokens);
    }
  }
}
