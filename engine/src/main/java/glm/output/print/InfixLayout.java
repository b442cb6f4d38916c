package glm.output.print;

import glm.algebra.number.LongOperations;
import glm.algebra.term.Form;
import glm.base.switches.Switch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets forms on a page in Reduce's infix notation, linear or two-dimensional. */
final class InfixLayout {
  /** A power that is met so often is set just once more, and then copied. */
  private static final int USES_TO_KEEP = 3;

  private final Page page;
  private final Style style;
  private final PlainWidth widths;

  /** The list nodes that take one line an element. */
  private final Set<Form> longLists;

  /** Whether strings keep their quotes, so that the text reads back. */
  private final boolean quoting;

  /** Whether quotients must stay on one row, as in an exponent. */
  private boolean flat;

  /** Whether each term starts a line: under {@code on list}, outside arguments and exponents. */
  private boolean termALine;

  /** Whether the form being set is known to fit the line, so that its parts need no measuring. */
  private boolean fitting;

  InfixLayout(Page page, Style style, Set<Form> longLists, boolean quoting) {
    this.page = page;
    this.style = style;
    this.widths = new PlainWidth(style);
    this.longLists = longLists;
    this.quoting = quoting;
    termALine = listsTerms();
  }

  private boolean listsTerms() {
    return style.isOn(Switch.LIST) && !page.isTrial();
  }

  void print(Form form, PrintedOperator outer) {
    if (page.overflowed) {
      return;
    }
    if (form instanceof Form.Node node) {
      node(node, outer);
    } else if (form instanceof Form.Name name) {
      name(name.text());
    } else if (form instanceof Form.Whole whole) {
      boolean bracketed = whole.value().signum() < 0 && PrintedOperator.MINUS.isBracketedIn(outer);
      open(bracketed);
      page.digits(LongOperations.digits(whole.value()));
      close(bracketed);
    } else if (form instanceof Form.Decimal decimal) {
      page.token(decimal.digits());
    } else if (form instanceof Form.Text text && quoting && !page.twoDimensional) {
      page.unbroken(Names.quoted(text.text()));
    } else if (form instanceof Form.Text text) {
      page.text(quoting ? Names.quoted(text.text()) : text.text());
    }
  }

  private void name(String text) {
    String spelling = page.twoDimensional ? text : Names.escaped(text);
    if (spelling.length() == text.length()) {
      page.token(spelling);
    } else {
      page.unbroken(spelling);
    }
  }

  private void open(boolean bracketed) {
    if (bracketed) {
      page.token("(");
    }
  }

  private void close(boolean bracketed) {
    if (bracketed) {
      page.token(")");
    }
  }

  private void node(Form.Node node, PrintedOperator outer) {
    PrintedOperator operator = PrintedOperator.of(node);
    List<Form> arguments = node.arguments();
    if (operator == null) {
      if (!lowersVariables(node)) {
        call(node);
      }
    } else if (operator == PrintedOperator.ASSIGN) {
      assignment(arguments.get(0));
      if (!Forms.hasHead(arguments.get(1), "setq")) {
        makeRoom(arguments.get(1), PrintedOperator.NONE, 0);
      }
      value(arguments.get(1));
    } else if (operator == PrintedOperator.POWER && raisesExponent(node, outer)) {
      return;
    } else if (operator != PrintedOperator.QUOTIENT || !stacksFraction(node, outer)) {
      infix(operator, arguments, operator.isBracketedIn(outer));
    }
  }

  void assignment(Form target) {
    print(target, PrintedOperator.NONE);
    page.token(PrintedOperator.ASSIGN.spelling);
  }

  /** A result, an item of write or an element of a list; its later lines start below its first. */
  void value(Form form) {
    int indent = page.indent;
    if (form instanceof Form.Node node && !node.head().equals("setq")) {
      page.alignHere();
    }
    if (style.isOn(Switch.PRI) || !Forms.hasHead(form, "quotient")) {
      print(form, PrintedOperator.NONE);
    } else {
      Form top = Forms.withSignOutside(Forms.argument(form, 0));
      print(top, PrintedOperator.PLUS);
      page.token(" / ");
      print(Forms.argument(form, 1), PrintedOperator.QUOTIENT);
    }
    page.indent = indent;
  }

  private void call(Form.Node node) {
    List<Form> arguments = node.arguments();
    switch (node.head()) {
      case "list" -> list(node);
      case "~", "~~" -> {
        page.token(node.head());
        print(arguments.get(0), PrintedOperator.CONS);
      }
      case "mat" -> matrix(node);
      default -> {
        termALine = false;
        name(node.head());
        infix(PrintedOperator.COMMA, arguments, true);
        // As in Reduce, this holds also for what is left of an enclosing call.
        termALine = listsTerms();
      }
    }
  }

  private void infix(PrintedOperator operator, List<Form> operands, boolean bracketed) {
    int indent = page.indent;
    if (bracketed) {
      page.token("(");
      page.indentHere();
    }
    operands(operator, operands);
    if (operator == PrintedOperator.COMMA) {
      page.indent = indent;
    }
    close(bracketed);
    page.indent = indent;
  }

  private void operands(PrintedOperator operator, List<Form> operands) {
    if (operator == PrintedOperator.MINUS) {
      sign(operator);
      print(operands.get(0), operator);
      return;
    }
    if (operands instanceof TermFactors factors) {
      factors(factors);
      return;
    }
    boolean sum = operator == PrintedOperator.PLUS;
    int count = operands.size();
    for (int i = 0; i < count && !page.overflowed; i++) {
      Form operand = operands.get(sum && style.isOn(Switch.REVPRI) ? count - 1 - i : i);
      if (sum || i == 0 && PrintedOperator.MINUS.isBracketedIn(operator)) {
        operand = Forms.withSignOutside(operand);
      }
      if (operator == PrintedOperator.RULE
          && Forms.isNegation(operand)
          && Forms.argument(operand, 0) instanceof Form.Whole size) {
        operand = Forms.negate(size);
      }
      if (i == 0) {
        print(operand, operator, makeRoom(operand, operator, 0));
      } else if (sum && Forms.isNegation(operand)) {
        next(PrintedOperator.MINUS, Forms.argument(operand, 0));
      } else {
        next(operator, operand);
      }
    }
  }

  private void factors(TermFactors factors) {
    Form first = factors.get(0);
    print(first, PrintedOperator.TIMES, makeRoom(first, PrintedOperator.TIMES, 0));
    for (int i = factors.second(); i < factors.powers.length && !page.overflowed; i++) {
      TermFactors.Power power = factors.powers[i];
      Line known = afterSign(power);
      if (known != null && page.fits(known.column)) {
        page.line.append(known, page.row);
      } else {
        next(PrintedOperator.TIMES, power.shape);
      }
    }
  }

  private @Nullable Line afterSign(TermFactors.Power power) {
    if (++power.uses == USES_TO_KEEP && widths.of(power) < page.width && !style.isOn(Switch.LIST)) {
      InfixLayout apart = apart(new Page(null, PlainWidth.UNKNOWN, page.twoDimensional));
      apart.next(PrintedOperator.TIMES, power.shape);
      power.afterSign = apart.page.overflowed ? null : apart.page.line;
      power.isTwoDimensional = page.twoDimensional;
    }
    return power.isTwoDimensional == page.twoDimensional ? power.afterSign : null;
  }

  private InfixLayout apart(Page trial) {
    return new InfixLayout(trial, style, longLists, quoting);
  }

  /** An operator and the operand after it; a comma ends a line, and any other starts one. */
  private void next(PrintedOperator operator, Form operand) {
    boolean fits = false;
    if (operator == PrintedOperator.COMMA) {
      sign(operator);
      fits = makeRoom(operand, operator, 0);
    } else {
      if (operator != PrintedOperator.QUOTIENT || !style.isOn(Switch.RATPRI)) {
        fits = makeRoom(operand, operator, operator.spelling.length());
      }
      sign(operator);
    }
    print(operand, operator, fits);
  }

  private void print(Form operand, PrintedOperator outer, boolean fits) {
    boolean before = fitting;
    fitting = before || fits;
    print(operand, outer);
    fitting = before;
  }

  /**
   * Starts a new line for an operand that fits one, but not the rest of this one.
   *
   * @return true only if the operand is plain, and now fits
   */
  private boolean makeRoom(Form operand, PrintedOperator outer, int signLength) {
    if (fitting || !keepsOperandsWhole()) {
      return fitting;
    }
    int width = widths.of(operand, outer, !flat && style.isOn(Switch.RATPRI));
    boolean plain = width <= page.width - page.indent && width < PlainWidth.UNKNOWN;
    Line whole = plain ? null : measure(operand, outer, flat);
    int length = plain ? width + signLength : whole == null ? 0 : whole.column + signLength;
    if (!page.fits(length) && length <= page.width - page.indent) {
      page.breakLine();
    }
    return plain && page.fits(length);
  }

  private boolean keepsOperandsWhole() {
    return page.twoDimensional
        && !page.isTrial()
        && style.isOn(Switch.NOSPLIT)
        && !style.isOn(Switch.LIST);
  }

  private void sign(PrintedOperator operator) {
    if (termALine && (operator == PrintedOperator.PLUS || operator == PrintedOperator.MINUS)) {
      page.breakLine();
      page.token(operator.sign);
    } else if ((operator == PrintedOperator.PLUS || operator == PrintedOperator.MINUS)
        && !page.fits(operator.spelling.length())) {
      page.token(" ");
      page.token(operator == PrintedOperator.PLUS ? "+" : "-");
      page.token(" ");
    } else {
      page.token(operator.spelling);
    }
  }

  /** A form set by itself, or null if it needs more than a line. */
  @Nullable Line measure(Form form, PrintedOperator outer, boolean flatQuotients) {
    Page trial = page.trial();
    InfixLayout notation = apart(trial);
    notation.flat = flatQuotients;
    notation.print(form, outer);
    return trial.overflowed ? null : trial.line;
  }

  /** Sets a power with its exponent raised, if that can be done. */
  private boolean raisesExponent(Form.Node power, PrintedOperator outer) {
    if (!page.twoDimensional) {
      return false;
    }

    Line exponent = measure(power.arguments().get(1), PrintedOperator.NONE, true);
    if (exponent == null) {
      return false;
    }
    Form base = Forms.withSignOutside(power.arguments().get(0));
    boolean bracketed = PrintedOperator.POWER.isBracketedIn(outer);
    Line whole = page.isTrial() || fitting ? null : measure(power, outer, flat);
    if (whole != null && !page.fits(whole.column)) {
      page.breakLine();
    }
    open(bracketed);
    print(base, PrintedOperator.POWER);
    if (!page.fits(exponent.column)) {
      page.breakLine();
    }
    page.line.append(exponent, page.row + 1 - exponent.bottom());
    close(bracketed);
    return true;
  }

  /** Sets a derivative with its variables as a subscript, if {@code on dfprint} asks for that. */
  private boolean lowersVariables(Form.Node call) {
    List<Form> arguments = call.arguments();
    if (!page.twoDimensional || !style.isOn(Switch.DFPRINT) || !call.head().equals("df")) {
      return false;
    }
    List<String> variables = new ArrayList<>();
    for (Form argument : arguments.subList(1, arguments.size())) {
      boolean order = argument instanceof Form.Whole && !variables.isEmpty();
      String variable = order ? variables.remove(variables.size() - 1) : "";
      variables.add(
          (argument instanceof Form.Name name ? name.text() : OneLine.of(argument)) + variable);
    }
    Form function = arguments.get(0);
    boolean named = function instanceof Form.Node node && PrintedOperator.of(node) == null;
    Line letter =
        measure(
            named ? new Form.Name(((Form.Node) function).head()) : function,
            PrintedOperator.POWER,
            flat);
    if (letter == null) {
      return false;
    }
    String subscript = String.join(",", variables);
    if (!page.fits(letter.column + subscript.length())) {
      page.breakLine();
    }
    page.line.append(letter, page.row);
    page.line.append(subscript, page.row - 1);
    return true;
  }

  /** Sets a quotient above and below a bar, if that can be done. */
  private boolean stacksFraction(Form.Node quotient, PrintedOperator outer) {
    if (!page.twoDimensional || flat || !style.isOn(Switch.RATPRI) || style.isOn(Switch.LIST)) {
      return false;
    }
    Line top =
        measure(Forms.withSignOutside(quotient.arguments().get(0)), PrintedOperator.NONE, false);
    Line bottom =
        top == null ? null : measure(quotient.arguments().get(1), PrintedOperator.NONE, false);
    if (top == null || bottom == null) {
      return false;
    }
    int width = Math.max(top.column, bottom.column) + 2;
    if (width > page.width - page.indent) {
      return false;
    }
    boolean bracketed = PrintedOperator.QUOTIENT.isBracketedIn(outer);
    open(bracketed);
    if (!page.fits(width)) {
      page.breakLine();
    }
    Line line = page.line;
    line.put(top, line.column + (width - top.column) / 2, page.row + 1 - top.bottom());
    line.put(bottom, line.column + (width - bottom.column) / 2, page.row - 1 - bottom.top());
    line.append("-".repeat(width), page.row);
    close(bracketed);
    return true;
  }

  private void list(Form.Node list) {
    int indent = page.indent;
    page.token("{");
    page.indentHere();
    boolean oneALine = longLists.contains(list);
    List<Form> elements = list.arguments();
    for (int i = 0; i < elements.size() && !page.overflowed; i++) {
      if (i > 0) {
        page.token(",");
        if (oneALine) {
          page.breakLine();
        }
      }
      value(elements.get(i));
    }
    page.token("}");
    page.indent = indent;
  }

  private void matrix(Form.Node matrix) {
    if (quoting) {
      rows(matrix);
    } else if (page.isTrial()) {
      page.overflowed = true;
    } else {
      new MatrixDisplay(page, this).print(matrix, null);
    }
  }

  /** {@code mat((a,b),(c,d))}; in two dimensions each row starts a line. */
  void rows(Form.Node matrix) {
    int indent = page.indent;
    page.token("mat(");
    page.indentHere();
    List<Form> rows = matrix.arguments();
    termALine = false;
    for (int i = 0; i < rows.size(); i++) {
      if (i > 0) {
        page.token(",");
        if (page.twoDimensional) {
          page.breakLine();
        }
      }
      row(((Form.Node) rows.get(i)).arguments());
    }
    termALine = listsTerms();
    page.token(")");
    page.indent = indent;
  }

  private void row(List<Form> entries) {
    int indent = page.indent;
    page.token("(");
    page.indentHere();
    for (int i = 0; i < entries.size(); i++) {
      if (i > 0) {
        page.token(",");
        makeRoom(entries.get(i), PrintedOperator.NONE, 0);
      }
      value(entries.get(i));
    }
    page.token(")");
    page.indent = indent;
  }
}
