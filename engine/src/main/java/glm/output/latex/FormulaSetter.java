package glm.output.latex;

import glm.algebra.term.Form;
import glm.base.error.Interruption;
import glm.output.print.Forms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets atoms, sums, powers, relations, lists and matrices for {@link Publication}. */
final class FormulaSetter {
  /** Only a number that is longer than a line is broken. */
  private static final int DIGITS_BETWEEN_BREAKS = 50;

  /** The most columns that amsmath's pmatrix takes. */
  private static final int MATRIX_COLUMNS = 10;

  private static final Box COMMA = Box.of(", ", 1);

  /** Whether this is a subscript or an exponent, where quotients take a slash. */
  final boolean small;

  private final Lexicon lexicon;

  FormulaSetter(Lexicon lexicon) {
    this(lexicon, false);
  }

  private FormulaSetter(Lexicon lexicon, boolean small) {
    this.lexicon = lexicon;
    this.small = small;
  }

  Box script(Form form) {
    return new FormulaSetter(lexicon, true).of(form);
  }

  Box name(String name, boolean operator) {
    Box spelling = lexicon.spelling(name);
    return spelling != null ? spelling : Letters.name(name, operator);
  }

  @Nullable String operator(Form.Node call) {
    return lexicon.operator(call);
  }

  Box of(Form form) {
    if (form instanceof Form.Node node) {
      return node(node);
    }
    if (form instanceof Form.Name name) {
      return name(name.text(), false);
    }
    if (form instanceof Form.Text text) {
      return Letters.text(text.text());
    }
    String digits =
        form instanceof Form.Decimal decimal
            ? decimal.digits()
            : ((Form.Whole) form).value().toString();
    int exponent = digits.indexOf('e');
    if (exponent < 0) {
      List<Box> groups = new ArrayList<>();
      for (int at = 0; at < digits.length(); at += DIGITS_BETWEEN_BREAKS) {
        String group = digits.substring(at, Math.min(digits.length(), at + DIGITS_BETWEEN_BREAKS));
        groups.addAll(List.of(Box.BREAK, Box.of(group, group.length())));
      }
      return groups.size() == 2 ? groups.get(1) : Box.row(groups.subList(1, groups.size()));
    }
    String power = digits.substring(exponent + 1).replace("+", "");
    return Box.of(
        digits.substring(0, exponent) + " \\times 10^{" + power + "}", digits.length() + 3);
  }

  private Box node(Form.Node node) {
    List<Form> arguments = node.arguments();
    String relation = relation(node);
    if (relation != null) {
      return chain(arguments, relation);
    }
    if (isSum(node)) {
      return sum(node.head().equals("plus") ? arguments : List.of(node));
    }
    if (ProductSetter.isProduct(node)) {
      return new ProductSetter(this, node).box();
    }
    if (node.head().equals("expt") && arguments.size() == 2) {
      return power(arguments.get(0), arguments.get(1));
    }
    return switch (node.head()) {
      case "list" -> list(arguments);
      case "mat" -> matrix(arguments);
      default -> new Calls(this).of(node);
    };
  }

  private static @Nullable String relation(Form.Node node) {
    if (node.arguments().size() < 2) {
      return null;
    }
    return switch (node.head()) {
      case "equal", "setq" -> "=";
      case "neq" -> "\\neq";
      case "geq" -> "\\geq";
      case "leq" -> "\\leq";
      case "greaterp" -> ">";
      case "lessp" -> "<";
      case "member" -> "\\in";
      case "replaceby" -> "\\to";
      case "*interval*" -> "\\ldots";
      case "when", "and", "or", "freeof" -> "\\text{ " + node.head() + " }";
      default -> null;
    };
  }

  private Box chain(List<Form> operands, String relation) {
    List<Box> parts = new ArrayList<>();
    for (Form operand : operands) {
      if (!parts.isEmpty()) {
        parts.add(Box.of(" " + relation + " ", 3));
      }
      boolean looser = relation.contains(" and ") && Forms.hasHead(operand, "or");
      parts.add(looser ? of(operand).bracketed() : of(operand));
    }
    return Box.row(parts);
  }

  /** Whether a form has a sign at its top level, and so needs brackets as a factor. */
  static boolean isSum(Form form) {
    return Forms.hasHead(form, "plus") || Forms.isNegation(Forms.withSignInFront(form));
  }

  private Box sum(List<Form> terms) {
    List<Box> parts = new ArrayList<>();
    for (Form term : terms) {
      Interruption.check();
      Form size = Forms.withSignInFront(term);
      boolean negative = false;
      while (Forms.isNegation(size)) {
        negative = !negative;
        size = Forms.withSignInFront(Forms.argument(size, 0));
      }
      if (!parts.isEmpty()) {
        parts.add(Box.BREAK);
        parts.add(Box.of(negative ? " - " : " + ", 2));
      } else if (negative) {
        parts.add(Box.of("-", 2));
      }
      parts.add(factor(size));
    }
    return Box.row(parts);
  }

  /** A form in brackets if it binds less tightly than a product. */
  Box factor(Form form) {
    boolean loose = isSum(form) || form instanceof Form.Node node && relation(node) != null;
    return loose ? of(form).bracketed() : of(form);
  }

  /** A form in brackets unless it reads as one symbol, which an exponent may follow. */
  Box base(Form form) {
    boolean plain =
        form instanceof Form.Node node
            ? relation(node) == null && !isSum(node) && Calls.isClosed(node)
            : form instanceof Form.Decimal decimal ? !decimal.digits().contains("e") : !isSum(form);
    return plain ? of(form) : of(form).bracketed();
  }

  private Box power(Form base, Form exponent) {
    if (Forms.hasHead(exponent, "quotient")
        && Forms.is(Forms.argument(exponent, 0), 1)
        && Forms.argument(exponent, 1) instanceof Form.Whole degree) {
      return root(base, degree.value().toString());
    }
    Box raised = script(exponent).superscript();
    if (exponent instanceof Form.Whole && base instanceof Form.Node call && Calls.isTrig(call)) {
      return new Calls(this).application(call, raised);
    }
    return Box.row(base(base), raised);
  }

  Box root(Form radicand, String degree) {
    Box inside = of(radicand);
    return inside
        .within(degree.equals("2") ? "\\sqrt{" : "\\sqrt[" + degree + "]{", "}", 2)
        .orBroken(inside.bracketed(), Box.of("1/" + degree, 3).superscript());
  }

  /** Forms with commas between them; a line may or must end after each. */
  Box separated(List<Form> forms, Box lineBreak) {
    List<Box> parts = new ArrayList<>();
    for (Form form : forms) {
      if (!parts.isEmpty()) {
        parts.add(COMMA);
        parts.add(lineBreak);
      }
      parts.add(of(form));
    }
    return Box.row(parts);
  }

  private Box list(List<Form> elements) {
    boolean equations = !elements.isEmpty() && Forms.hasHead(elements.get(0), "equal");
    return separated(elements, equations ? Box.NEW_LINE : Box.BREAK).fenced("\\{", "\\}");
  }

  /** A matrix that is too wide is given entry by entry. */
  private Box matrix(List<Form> rows) {
    int[] widths = new int[((Form.Node) rows.get(0)).arguments().size()];
    List<String> lines = new ArrayList<>();
    List<Box> entries = new ArrayList<>();
    boolean tall = false;
    for (Form row : rows) {
      List<String> cells = new ArrayList<>();
      for (Form entry : ((Form.Node) row).arguments()) {
        Box cell = of(entry);
        tall |= cell.tall();
        widths[cells.size()] = Math.max(widths[cells.size()], cell.width());
        cells.add(cell.text());
        if (!entries.isEmpty()) {
          entries.add(COMMA);
          entries.add(Box.NEW_LINE);
        }
        entries.add(Box.of("(" + (lines.size() + 1) + "," + cells.size() + ")\\colon ", 6));
        entries.add(cell);
      }
      lines.add(String.join(" & ", cells));
    }
    int width = 2;
    for (int column : widths) {
      width += column + 2;
    }
    String body = String.join(tall ? " \\\\[1ex] " : " \\\\ ", lines);
    String text =
        widths.length <= MATRIX_COLUMNS
            ? "\\begin{pmatrix} " + body + " \\end{pmatrix}"
            : "\\left(\\begin{array}{"
                + "c".repeat(widths.length)
                + "} "
                + body
                + " \\end{array}\\right)";
    return new Box(text, width, true, Box.row(entries).fenced("[", "]").pieces());
  }
}
