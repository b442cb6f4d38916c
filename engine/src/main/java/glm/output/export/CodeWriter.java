package glm.output.export;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.output.print.Forms;
import glm.output.print.FunctionSpellings;
import glm.output.print.LayerForms;
import glm.output.print.OneLine;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells forms as floating-point expressions, and gathers the statements that compute them. */
final class CodeWriter {
  /** Longer sums are added up in steps, since compilers recurse over the terms. */
  private static final int TERMS_A_STATEMENT = 100;

  private static final int LINE = 72;

  /** The bits of the integers that a double holds exactly. */
  private static final int EXACT_BITS = 53;

  private final Dialect dialect;
  private final FunctionSpellings spellings;
  private final String language;
  private final Identifiers identifiers;

  /** The variable for each input: a call by its kernel, and a name by its form. */
  private final Map<Object, String> inputs = new HashMap<>();

  private final List<String> statements = new ArrayList<>();
  private int temporaries;

  CodeWriter(
      Dialect dialect, FunctionSpellings spellings, String language, Identifiers identifiers) {
    this.dialect = dialect;
    this.spellings = spellings;
    this.language = language;
    this.identifiers = identifiers;
  }

  /** Makes a variable stand for a kernel. */
  void bind(Kernel input, String variable) {
    if (inputs.put(input.isName() ? input.form() : input, variable) != null) {
      throw new GlmError("args lists " + OneLine.abridged(input.form()) + " twice");
    }
    String floating = dialect.floating(variable);
    if (floating != null) {
      statements.add(dialect.statement(variable, floating, false));
    }
  }

  List<String> statements() {
    return statements;
  }

  /** Adds the statements that give a new variable a value. */
  void assign(String variable, Form form) {
    List<Form> terms = Forms.hasHead(form, "plus") ? ((Form.Node) form).arguments() : List.of(form);
    for (int at = 0; at < terms.size(); at += TERMS_A_STATEMENT) {
      List<Form> some = terms.subList(at, Math.min(terms.size(), at + TERMS_A_STATEMENT));
      String value = sum(at == 0 ? "" : variable, some);
      statements.add(dialect.statement(variable, wrapped(value), at == 0));
    }
  }

  /** Lines end after a sign, which tells Julia that more follows. */
  private String wrapped(String value) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    int lastBreak = -1;
    for (int i = 1; i < value.length(); i++) {
      if (i - start > LINE && lastBreak > start) {
        text.append(value, start, lastBreak).append(dialect.continuation());
        text.append('\n').append(Routine.INDENT.repeat(2));
        start = lastBreak + 1;
      }
      lastBreak = value.charAt(i) == ' ' && "+-".indexOf(value.charAt(i - 1)) >= 0 ? i : lastBreak;
    }
    return text.append(value, start, value.length()).toString();
  }

  String of(Form form) {
    if (!Forms.hasHead(form, "plus")) {
      return sum("", List.of(form));
    }
    List<Form> terms = ((Form.Node) form).arguments();
    if (terms.size() <= TERMS_A_STATEMENT) {
      return sum("", terms);
    }
    String variable = identifiers.variable("s" + ++temporaries);
    assign(variable, form);
    return variable;
  }

  private String sum(String start, List<Form> terms) {
    StringBuilder text = new StringBuilder(start);
    for (Form term : terms) {
      Interruption.check();
      Form signed = Forms.withSignOutside(term);
      boolean negative = Forms.isNegation(signed);
      text.append(text.isEmpty() ? negative ? "-" : "" : negative ? " - " : " + ");
      text.append(product(negative ? Forms.argument(signed, 0) : signed));
    }
    return text.toString();
  }

  /** Negative powers become divisions, which integer arguments survive in every target. */
  private String product(Form form) {
    List<Form> factors =
        Forms.hasHead(form, "times") ? ((Form.Node) form).arguments() : List.of(form);
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (Form factor : factors) {
      if (Forms.hasHead(factor, "quotient")) {
        above.add(quotient(Forms.argument(factor, 0), Forms.argument(factor, 1)));
      } else if (Forms.hasHead(factor, "expt")
          && Forms.isNegativeInteger(Forms.argument(factor, 1))) {
        below.add(power(Forms.argument(factor, 0), Forms.negate(Forms.argument(factor, 1))));
      } else {
        above.add(factor(factor));
      }
    }
    String top =
        above.isEmpty() ? number(BigInteger.ONE) : String.join(dialect.operator('*'), above);
    below.add(0, top);
    return String.join(dialect.operator('/'), below);
  }

  private String quotient(Form top, Form bottom) {
    if (top instanceof Form.Whole a && bottom instanceof Form.Whole b && a.value().signum() > 0) {
      if (Math.max(a.value().bitLength(), b.value().bitLength()) > EXACT_BITS) {
        return decimal(
            new BigDecimal(a.value()).divide(new BigDecimal(b.value()), MathContext.DECIMAL128));
      }
    }
    return product(top) + dialect.operator('/') + factor(bottom);
  }

  /** A form that binds at least as tightly as a power. */
  private String factor(Form form) {
    String input = input(form);
    if (input == null
        && Forms.hasHead(form, "expt")
        && !Forms.isNegativeInteger(Forms.argument(form, 1))) {
      return power(Forms.argument(form, 0), Forms.argument(form, 1));
    }
    return input == null ? primary(form) : input;
  }

  private String power(Form base, Form exponent) {
    if (Forms.is(exponent, 1)) {
      return factor(base);
    }
    if (base instanceof Form.Name name && name.text().equals("e") && input(base) == null) {
      return call("exp", exponent);
    }
    if (isOddRoot(exponent) && !(base instanceof Form.Whole whole && whole.value().signum() > 0)) {
      return oddRoot(base, exponent);
    }
    String operator = dialect.operator('^');
    boolean small =
        exponent instanceof Form.Whole whole
            && whole.value().signum() > 0
            && whole.value().bitLength() < Integer.SIZE;
    if (operator == null) {
      return "pow(" + of(base) + ", " + (small ? OneLine.of(exponent) : of(exponent)) + ")";
    }
    return primary(base) + operator + (small ? OneLine.of(exponent) : primary(exponent));
  }

  private static boolean isOddRoot(Form exponent) {
    return fractionOf(exponent) instanceof Form.Node fraction
        && fraction.head().equals("quotient")
        && fraction.arguments().get(0) instanceof Form.Whole
        && fraction.arguments().get(1) instanceof Form.Whole bottom
        && bottom.value().testBit(0);
  }

  private static Form fractionOf(Form exponent) {
    Form signed = Forms.withSignOutside(exponent);
    return Forms.isNegation(signed) ? Forms.argument(signed, 0) : signed;
  }

  /** glm's odd root of a negative number is real, where every target's power is not. */
  private String oddRoot(Form base, Form exponent) {
    String value = input(base);
    if (value == null) {
      value = identifiers.variable("s" + ++temporaries);
      assign(value, base);
    }
    String sign = identifiers.variable("sign" + ++temporaries);
    String times = dialect.operator('*');
    String flip = number(BigInteger.TWO) + times + dialect.isNegative(value);
    statements.add(dialect.statement(sign, number(BigInteger.ONE) + " - " + flip, true));
    String size = sign + times + value;
    String operator = dialect.operator('^');
    String root =
        operator == null
            ? "pow(" + size + ", " + of(exponent) + ")"
            : "(" + size + ")" + operator + primary(exponent);
    boolean odd = ((Form.Whole) Forms.argument(fractionOf(exponent), 0)).value().testBit(0);
    return odd ? "(" + sign + times + root + ")" : root;
  }

  private @Nullable String input(Form form) {
    return inputs.get(form instanceof Form.Node node ? node.kernel() : form);
  }

  private String primary(Form form) {
    String input = input(form);
    if (input != null) {
      return input;
    }
    if (form instanceof Form.Whole whole && whole.value().signum() >= 0) {
      return number(whole.value());
    }
    if (form instanceof Form.Name name) {
      return switch (name.text()) {
        case "pi" -> dialect.pi();
        case "i" -> dialect.imaginaryUnit();
        case "e" -> call("exp", Form.whole(1));
        default -> throw untranslatable(form);
      };
    }
    if (form instanceof Form.Node node
        && !Set.of("plus", "minus", "times", "quotient", "expt").contains(node.head())) {
      return function(node);
    }
    if (form instanceof Form.Text) {
      throw untranslatable(form);
    }
    return "(" + of(form) + ")";
  }

  private String function(Form.Node call) {
    Form floors = LayerForms.byFloors(call);
    if (floors != null) {
      return primary(floors);
    }
    String name = call.head();
    List<Form> arguments = call.arguments();
    Kernel kernel = call.kernel();
    boolean own = kernel != null && kernel.isTaken();
    if (arguments.size() == 1) {
      Form argument = arguments.get(0);
      String other = spellings.reciprocal(name);
      if (other != null) {
        return primary(reciprocal(Form.node(other, argument)));
      }
      other = spellings.atReciprocal(name);
      if (other != null) {
        return call(other, reciprocal(argument));
      }
      if (name.equals("cbrt") && !own) {
        return "(" + power(argument, reciprocal(Form.whole(3))) + ")";
      }
      if (name.equals("acot") && !own) {
        // glm's lies between 0 and pi, unlike that of MATLAB and Julia.
        return "("
            + dialect.pi()
            + "/"
            + number(BigInteger.TWO)
            + " - "
            + call("atan", argument)
            + ")";
      }
      if (name.equals("factorial") && dialect.function("gamma") != null) {
        return call("gamma", Form.node("plus", argument, Form.whole(1)));
      }
      if (name.equals("sign")
          && dialect.function(name) == null
          && dialect.function("max") != null) {
        String value = of(argument);
        return "(1.0*(" + value + " > 0) - (" + value + " < 0))";
      }
    }
    boolean extreme = name.equals("max") || name.equals("min");
    if (extreme && arguments.size() > 2) {
      Form rest = Form.node(name, arguments.subList(1, arguments.size()));
      return function(new Form.Node(name, List.of(arguments.get(0), rest), null));
    }
    if (!own && arguments.size() == spellings.arity(name) && dialect.function(name) != null) {
      return call(name, arguments.toArray(new Form[0]));
    }
    double constant = kernel == null ? Double.NaN : spellings.constant(kernel);
    if (!Double.isFinite(constant)) {
      throw untranslatable(call);
    }
    return "(" + Double.toString(constant).replace('E', 'e') + ")";
  }

  private static Form reciprocal(Form form) {
    return Form.node("quotient", Form.whole(1), form);
  }

  private String call(String function, Form... arguments) {
    List<String> texts = new ArrayList<>();
    for (Form argument : arguments) {
      texts.add(of(argument));
    }
    return dialect.function(function) + "(" + String.join(", ", texts) + ")";
  }

  private String number(BigInteger number) {
    return number.bitLength() > EXACT_BITS
        ? decimal(new BigDecimal(number))
        : number + dialect.point();
  }

  private static String decimal(BigDecimal number) {
    double value = number.doubleValue();
    if (value > Double.MAX_VALUE || value < Double.MIN_NORMAL) {
      String shown = number.round(new MathContext(3)).toString().replace('E', 'e');
      throw new GlmError(
          "cannot export the number " + shown + ": it is beyond the range of floating point");
    }
    return Double.toString(value).replace('E', 'e');
  }

  private GlmError untranslatable(Form form) {
    return new GlmError(
        "cannot write "
            + OneLine.abridged(form)
            + " in "
            + language
            + "; to make it an argument, list it in args={...}");
  }
}
