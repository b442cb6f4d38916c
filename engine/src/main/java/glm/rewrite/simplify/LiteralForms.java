package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.rewrite.rules.PatternCompiler;
import glm.rewrite.simplify.Definition.Property;
import java.util.ArrayList;
import java.util.List;

/** Reads the left side of a rule: in normal form, but with no value put in and no rule applied. */
final class LiteralForms implements PatternCompiler.Literals {
  private final Simplifier simplifier;
  private final KernelTable kernels;
  private final Arithmetic arithmetic;
  private final boolean evaluatesArguments;

  /** A rule with no pattern variable has the arguments of its operators evaluated. */
  LiteralForms(Simplifier simplifier, boolean evaluatesArguments) {
    this.simplifier = simplifier;
    this.kernels = simplifier.kernels();
    this.arithmetic = Arithmetic.exact(simplifier.arithmetic().order());
    this.evaluatesArguments = evaluatesArguments;
  }

  @Override
  public Value evaluate(Form form) {
    if (form instanceof Form.Name name) {
      return kernels.indeterminate(kernels.name(name.text())).value();
    }
    if (form instanceof Form.Text text) {
      return new Text(text.text());
    }
    if (!(form instanceof Form.Node node)) {
      return form instanceof Form.Whole whole
          ? Quotient.of(whole.value())
          : ((Form.Decimal) form).value();
    }
    List<Form> parts = node.arguments();
    return switch (node.head()) {
      case "plus", "times" -> fold(node);
      case "minus" -> scalar(parts.get(0)).negate();
      case "quotient" -> arithmetic.divide(scalar(parts.get(0)), scalar(parts.get(1)));
      case Powers.EXPT -> power(scalar(parts.get(0)), scalar(parts.get(1)));
      case "list" -> new ListValue(evaluateAll(parts));
      case "equal" -> new Equation(evaluate(parts.get(0)), evaluate(parts.get(1)));
      default -> call(node);
    };
  }

  Quotient scalar(Form form) {
    Value value = evaluate(form);
    if (value instanceof Quotient scalar) {
      return scalar;
    }
    throw new GlmError("the left side of a rule cannot use " + value.kind() + " here");
  }

  private Quotient fold(Form.Node node) {
    boolean adds = node.head().equals("plus");
    Quotient total = adds ? Quotient.ZERO : Quotient.ONE;
    for (Form part : node.arguments()) {
      total = adds ? arithmetic.add(total, scalar(part)) : arithmetic.multiply(total, scalar(part));
    }
    return total;
  }

  private Quotient power(Quotient base, Quotient exponent) {
    if (exponent.isInteger()) {
      return exponent.isInt()
          ? wholePower(base, exponent.intValue())
          : arithmetic.power(base, exponent.numerator().constant());
    }
    Polynomial top = exponent.numerator();
    if (top.asMonomial() != null || top.size() > 1 && exponent.denominator().size() > 1) {
      return kernels.call(Powers.EXPT, base, exponent).value();
    }
    Quotient product = Quotient.ONE;
    for (int i = 0; i < top.size(); i++) {
      Quotient term = arithmetic.quotient(top.term(i), exponent.denominator());
      Quotient unit =
          Quotient.cancelled(Polynomial.term(1, term.numerator().monomial(0)), term.denominator());
      product =
          arithmetic.multiply(
              product, power(power(base, unit), Quotient.of(term.numerator().coefficient(0))));
    }
    return product;
  }

  /** A value holds {@code sqrt(x)^3} only as {@code sqrt(x)*x}, so a rule must look for that. */
  private Quotient wholePower(Quotient base, int exponent) {
    Kernel root = base.asKernel();
    int order = root == null ? 0 : Powers.rootOrder(root);
    if (root == null || order == 0 || exponent <= order || root.argument(0).asKernel() == null) {
      return arithmetic.power(base, exponent);
    }
    return arithmetic.multiply(
        arithmetic.power(root.argument(0), exponent / order),
        arithmetic.power(base, exponent % order));
  }

  private List<Value> evaluateAll(List<Form> forms) {
    List<Value> values = new ArrayList<>();
    for (Form form : forms) {
      values.add(evaluate(form));
    }
    return values;
  }

  private Quotient call(Form.Node node) {
    List<Value> arguments = new ArrayList<>();
    for (Form argument : node.arguments()) {
      arguments.add(evaluatesArguments ? FormValues.of(argument, simplifier) : evaluate(argument));
    }
    return element(kernels.name(node.head()), arguments);
  }

  /** The kernel for a call, with the sign that normalising its arguments may bring. */
  Quotient element(Kernel head, List<Value> written) {
    List<Value> arguments = new ArrayList<>(written);
    Definition definition = simplifier.definition(head);
    boolean alternates = definition.is(Property.ANTISYMMETRIC);
    int swaps =
        alternates || definition.is(Property.SYMMETRIC) ? NormalArguments.sort(arguments) : 0;
    boolean negated = alternates && swaps % 2 == 1;
    int parity = parity(head, definition, arguments);
    boolean odd = parity < 0;
    if (parity != 0 && !arguments.isEmpty() && arguments.get(0) instanceof Quotient first) {
      if (first.isZero() && definition.is(Property.ODD) && !definition.is(Property.NONZERO)) {
        throw new GlmError(head.name() + " is odd, so it is 0 at 0 unless it is declared nonzero");
      }
      if (!first.isZero() && arithmetic.order().isNegative(first.numerator())) {
        arguments.set(0, first.negate());
        negated ^= odd;
      }
    }
    Kernel call = kernels.call(head, arguments);
    Kernel function = Derivatives.functionOf(call);
    if (function != null && hasPlainOrders(arguments)) {
      return merged(function, Orders.of(arguments)).value();
    }
    return negated ? call.value().negate() : call.value();
  }

  /** See {@link Operator#parity}. The library is asked only if there is a minus to take off. */
  private int parity(Kernel head, Definition definition, List<Value> arguments) {
    if (definition.is(Property.ODD) || definition.is(Property.EVEN)) {
      return definition.is(Property.ODD) ? -1 : 1;
    }
    boolean negative =
        arguments.size() == 1
            && arguments.get(0) instanceof Quotient only
            && !only.isZero()
            && arithmetic.order().isNegative(only.numerator());
    Operator operator = negative ? simplifier.builtIn(head) : null;
    return operator == null ? 0 : operator.parity(head.name());
  }

  private static boolean hasPlainOrders(List<Value> arguments) {
    for (Value argument : arguments.subList(1, arguments.size())) {
      Kernel kernel = argument instanceof Quotient scalar ? scalar.asKernel() : null;
      if (kernel != null && kernel.name().startsWith("~")) {
        return false;
      }
    }
    return true;
  }

  private Kernel merged(Kernel function, Orders orders) {
    Kernel inner = Derivatives.functionOf(function);
    if (inner == null) {
      return orders.sorted(function).kernel(function, kernels);
    }
    Orders all = Orders.of(function.arguments());
    for (int i = 0; i < orders.variables.length; i++) {
      all = all.plus(orders.variables[i], orders.counts[i], inner);
    }
    return all.kernel(inner, kernels);
  }
}
