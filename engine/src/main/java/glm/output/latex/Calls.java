package glm.output.latex;

import glm.algebra.term.Form;
import glm.output.print.Forms;
import glm.output.print.LayerForms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Sets calls of operators for {@link Publication}, each in its usual notation. */
final class Calls {
  private static final Set<String> TRIG =
      Set.of("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth");

  private static final int MOST_PRIMES = 3;

  private final FormulaSetter formulas;

  Calls(FormulaSetter formulas) {
    this.formulas = formulas;
  }

  /** Whether a power of the call is written as in sin^2. */
  static boolean isTrig(Form.Node call) {
    return TRIG.contains(call.head()) && call.arguments().size() == 1;
  }

  private static boolean isConvolution(Form.Node call) {
    return call.head().equals("z")
        && call.arguments().size() == 3
        && call.arguments().get(1) instanceof Form.Name time
        && time.text().equals("tt");
  }

  /** Whether the notation would take in a factor that follows it. */
  static boolean reachesRight(Form.Node call) {
    return switch (signature(call)) {
      case "sum/4", "prod/4", "limit/3" -> true;
      default -> isConvolution(call) || LayerForms.of(call) != null;
    };
  }

  /** Whether an exponent that follows plainly belongs to the whole. */
  static boolean isClosed(Form.Node call) {
    return switch (call.head()) {
      case "times", "quotient", "expt", "sqrt", "df", "int", "sub", "factorial" -> false;
      default -> !reachesRight(call);
    };
  }

  private static String signature(Form.Node call) {
    return call.head() + "/" + call.arguments().size();
  }

  Box of(Form.Node call) {
    List<Form> arguments = call.arguments();
    if (isConvolution(call)) {
      return convolution(arguments.get(0), arguments.get(2));
    }
    LayerForms layers = LayerForms.of(call);
    if (layers != null) {
      return new Cases(formulas, layers).box();
    }
    if (LayerForms.isPhase(call)) {
      return Cases.phase(formulas, arguments.get(0), arguments.get(1)).bracketed();
    }
    if (arguments.size() > 1 && call.head().equals("df")) {
      return derivative(arguments.get(0), arguments.subList(1, arguments.size()));
    }
    if (signature(call).equals("sub/2") && primes(arguments.get(0), arguments.get(1)) > 0) {
      Form.Node function = (Form.Node) Forms.argument(arguments.get(1), 0);
      Form.Node there =
          new Form.Node(function.head(), List.of(Forms.argument(arguments.get(0), 1)), null);
      return application(there, Box.of("'".repeat(primes(arguments.get(0), arguments.get(1))), 1));
    }
    if (arguments.size() > 1 && call.head().equals("sub")) {
      Form where = Form.node("list", arguments.subList(0, arguments.size() - 1));
      Box at = formulas.script(arguments.size() == 2 ? arguments.get(0) : where).subscript();
      Box body = formulas.of(arguments.get(arguments.size() - 1));
      return Box.row(body.within("\\left.", "\\right|", 1), at);
    }
    return switch (signature(call)) {
      case "sqrt/1" -> formulas.root(arguments.get(0), "2");
      case "abs/1" -> formulas.of(arguments.get(0)).fenced("\\lvert ", "\\rvert ");
      case "floor/1" -> formulas.of(arguments.get(0)).fenced("\\lfloor ", "\\rfloor ");
      case "ceiling/1" -> formulas.of(arguments.get(0)).fenced("\\lceil ", "\\rceil ");
      case "conj/1" -> formulas.of(arguments.get(0)).within("\\overline{", "}", 0);
      case "factorial/1" -> Box.row(formulas.base(arguments.get(0)), Box.of("!", 1));
      case "~/1", "~~/1" -> formulas.of(arguments.get(0)).within("\\underline{", "}", 0);
      case "binomial/2" -> binomial(formulas.of(arguments.get(0)), formulas.of(arguments.get(1)));
      case "int/2", "int/4" -> integral(arguments);
      case "sum/4", "prod/4" -> series("\\" + call.head(), arguments);
      case "limit/3" -> limit(arguments);
      default -> application(call, Box.of("", 0));
    };
  }

  /** The order of {@code sub(v=u,df(f(v),v,n))}, if it is few enough for primes; otherwise 0. */
  private static int primes(Form where, Form derivative) {
    if (!Forms.hasHead(where, "equal") || !Forms.hasHead(derivative, "df")) {
      return 0;
    }
    Form variable = Forms.argument(where, 0);
    List<Form> parts = ((Form.Node) derivative).arguments();
    if (!(parts.get(0) instanceof Form.Node function)
        || !function.arguments().equals(List.of(variable))
        || !parts.get(1).equals(variable)) {
      return 0;
    }
    for (int order = 2; order <= MOST_PRIMES && parts.size() == 3; order++) {
      if (Forms.is(parts.get(2), order)) {
        return order;
      }
    }
    return parts.size() == 2 ? 1 : 0;
  }

  /** The operator, then an exponent if any, then the arguments in brackets. */
  Box application(Form.Node call, Box exponent) {
    List<Form> arguments = call.arguments();
    String usual = formulas.operator(call);
    boolean ordered = usual != null && usual.endsWith("_");
    Box operator =
        usual == null || ordered && arguments.size() < 2 ? named(call.head()) : set(usual);
    if (ordered && arguments.size() >= 2) {
      operator = Box.row(operator, formulas.script(arguments.get(0)).subscript());
      arguments = arguments.subList(1, arguments.size());
    }
    return Box.row(operator, exponent, formulas.separated(arguments, Box.BREAK).bracketed());
  }

  private static Box set(String operator) {
    String shown = operator.replaceAll("\\\\mathrm|[\\\\{}_^]", "");
    return Box.of(operator.replaceAll("_$", ""), shown.length());
  }

  private Box named(String name) {
    return switch (name) {
      case "root_of" -> Box.of("\\mathrm{RootOf}", 6);
      case "one_of" -> Box.of("\\mathrm{OneOf}", 5);
      default -> formulas.name(name, true);
    };
  }

  /** {@code z(f,tt,mu)} is the convolution of f with the exponential of mu*t. */
  private Box convolution(Form function, Form rate) {
    Form signed = Forms.withSignInFront(rate);
    boolean negative = Forms.isNegation(signed);
    Form size = negative ? Forms.argument(signed, 0) : signed;
    Form exponent = Form.node("times", size, new Form.Name("t"));
    Box kernel = formulas.script(negative ? Form.node("minus", exponent) : exponent).superscript();
    boolean product = function instanceof Form.Node node && ProductSetter.isProduct(node);
    Box operand = product ? formulas.of(function).bracketed() : formulas.factor(function);
    return Box.row(Box.of("e", 1), kernel, Box.of("{\\star}", 1), operand).asTall();
  }

  private Box derivative(Form function, List<Form> variables) {
    BigInteger order = BigInteger.ZERO;
    List<Box> below = new ArrayList<>();
    for (Form variable : variables) {
      if (variable instanceof Form.Whole count) {
        order = order.add(count.value()).subtract(BigInteger.ONE);
        below.add(formulas.of(count).superscript());
      } else {
        order = order.add(BigInteger.ONE);
        below.add(Box.of(below.isEmpty() ? "\\partial " : "\\,\\partial ", 1));
        below.add(formulas.base(variable));
      }
    }
    Box sign =
        order.equals(BigInteger.ONE)
            ? Box.of("\\partial ", 1)
            : Box.of("\\partial^{" + order + "} ", 2);
    Box operand = formulas.base(function);
    return operand.tall() || FormulaSetter.isSum(function)
        ? Box.row(Box.fraction(sign, Box.row(below)), operand)
        : Box.fraction(Box.row(sign, operand), Box.row(below));
  }

  private static Box binomial(Box top, Box bottom) {
    String text = "\\binom{" + top.text() + "}{" + bottom.text() + "}";
    return Box.of(text, Math.max(top.width(), bottom.width()) + 2).asTall();
  }

  private Box integral(List<Form> arguments) {
    Box sign = Box.of("\\int", 2);
    if (arguments.size() == 4) {
      Box from = formulas.script(arguments.get(2)).subscript();
      sign = Box.row(sign, from, formulas.script(arguments.get(3)).superscript());
    }
    Box variable = formulas.base(arguments.get(1));
    return Box.row(applied(sign, arguments.get(0)), Box.of("\\,d", 1), variable);
  }

  private Box series(String sign, List<Form> arguments) {
    Box from = formulas.script(Form.node("equal", arguments.subList(1, 3))).subscript();
    Box to = formulas.script(arguments.get(3)).superscript();
    return applied(Box.of(sign + from.text() + to.text(), from.width()), arguments.get(0));
  }

  private Box limit(List<Form> arguments) {
    Box approach = formulas.script(Form.node("replaceby", arguments.subList(1, 3))).subscript();
    return applied(approach.within("\\lim", "", 0), arguments.get(0));
  }

  private Box applied(Box sign, Form operand) {
    return Box.row(sign, Box.of(" ", 0), formulas.factor(operand)).asTall();
  }
}
