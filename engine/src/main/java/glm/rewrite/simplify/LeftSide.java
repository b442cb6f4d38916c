package glm.rewrite.simplify;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.output.print.OneLine;
import glm.rewrite.rules.Body;
import glm.rewrite.rules.PatternCompiler;
import glm.rewrite.rules.Rule;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.Definition.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out what kind of rule a left side makes. Exactly one of {@link #literal}, {@link
 * #truncated} and {@link #pattern} is set.
 */
final class LeftSide {
  /** As in Reduce, {@code u(1)^2} is tried before {@code u(~k)^2}, whichever came later. */
  private static final long LITERAL_POWERS_FIRST = 1L << 60;

  /** The kernel of a rule with no variable, which is kept as that kernel's own. */
  @Nullable Kernel literal;

  /** The kernel of a rule such as {@code eps^3=>0}, which acts inside products. */
  @Nullable Kernel truncated;

  @Nullable Rule pattern;

  /** The power on the left of a rule that replaces any other on that kernel; otherwise 0. */
  int power;

  /** Equal for two rules exactly when the later replaces the earlier. */
  String key = "";

  Body body;

  private final Simplifier simplifier;
  private final RuleValue rule;
  private final boolean exact;
  private long priority;
  private final PatternCompiler compiler;

  /** With {@code exact}, as for {@code match}, a power does not cover the higher ones. */
  LeftSide(RuleValue rule, boolean exact, long priority, Simplifier simplifier) {
    this.simplifier = simplifier;
    this.rule = rule;
    this.body = rule;
    this.exact = exact;
    this.priority = priority;
    this.compiler = new PatternCompiler(rule.variables(), new LiteralForms(simplifier, false));
    Form left = canonical(rule.left());
    if (!compiler.hasVariable(left)) {
      ofLiteral(solved(new LiteralForms(simplifier, true).scalar(left)));
    } else if (needsSolving(left)) {
      ofPattern(
          Quotient.of(solved(new LiteralForms(simplifier, false).scalar(marked(left)))).form());
    } else {
      ofPattern(left);
    }
  }

  /** With roots and exponentials as powers, and the variables of derivatives in order. */
  private Form canonical(Form form) {
    if (!(form instanceof Form.Node node)) {
      return form;
    }
    List<Form> parts = new ArrayList<>();
    for (Form argument : node.arguments()) {
      parts.add(canonical(argument));
    }
    String head = node.head();
    if (parts.size() == 1 && (head.equals("sqrt") || head.equals("exp")) && !isOwn(head)) {
      return head.equals("sqrt")
          ? Form.node(Powers.EXPT, parts.get(0), Powers.HALF.form())
          : Form.node(Powers.EXPT, new Form.Name("e"), parts.get(0));
    }
    return head.equals(Derivatives.DF) && parts.size() > 2
        ? sortedDerivative(parts)
        : Form.node(head, parts);
  }

  private boolean isOwn(String name) {
    return simplifier.definition(simplifier.kernels().name(name)).is(Property.OWN);
  }

  private Form sortedDerivative(List<Form> parts) {
    List<Form> plain = new ArrayList<>(parts);
    plain.set(0, new Form.Name("~"));
    Form derivative = Form.node(Derivatives.DF, plain);
    if (!compiler.hasVariable(parts.get(0)) || compiler.hasVariable(derivative)) {
      return Form.node(Derivatives.DF, parts);
    }
    Form sorted = new LiteralForms(simplifier, false).evaluate(derivative).form();
    if (!(sorted instanceof Form.Node node)) {
      return parts.get(0);
    }
    plain = new ArrayList<>(node.arguments());
    plain.set(0, parts.get(0));
    return Form.node(Derivatives.DF, plain);
  }

  private static boolean needsSolving(Form form) {
    if (!(form instanceof Form.Node node)) {
      return form instanceof Form.Whole || form instanceof Form.Decimal;
    }
    if (node.head().equals("times")) {
      for (Form factor : node.arguments()) {
        if (needsSolving(factor)) {
          return true;
        }
      }
    }
    return node.head().equals("plus")
        || node.head().equals("minus")
        || node.head().equals("quotient");
  }

  /** With every variable marked, so that it is the same kernel wherever it stands. */
  private Form marked(Form form) {
    if (form instanceof Form.Node node && PatternCompiler.markedName(form).isEmpty()) {
      List<Form> parts = new ArrayList<>();
      for (Form argument : node.arguments()) {
        parts.add(marked(argument));
      }
      return Form.node(node.head(), parts);
    }
    return form instanceof Form.Name && compiler.hasVariable(form) ? Form.node("~", form) : form;
  }

  /** Solves the rule for the leading product of its left side, and gives that product. */
  private Monomial solved(Quotient left) {
    Polynomial top = left.numerator();
    if (top.isConstant()) {
      throw new GlmError("the left side of a rule cannot be " + OneLine.of(left));
    }
    int leading = simplifier.arithmetic().order().leadingTerm(top);
    if (left.asMonomial() == null) {
      body = new Solved(left, leading, rule, simplifier);
    }
    return top.monomial(leading);
  }

  /** The rule as it was written, from a body made here. */
  static RuleValue sourceOf(Body body) {
    return body instanceof Solved solved ? solved.rule() : (RuleValue) body;
  }

  /** For {@code (c*m + rest)/d => r}, the right side {@code (r*d - rest)/c}. */
  private record Solved(Quotient left, int leading, RuleValue rule, Simplifier simplifier)
      implements Body {
    @Override
    public boolean admits(Value[] bindings) {
      return rule.admits(bindings);
    }

    @Override
    public Value result(Value[] bindings) {
      Polynomial top = left.numerator();
      Operations operations = new Operations(simplifier);
      Value scaled =
          operations.multiply(rule.result(bindings), instance(left.denominator(), bindings));
      Value moved = operations.add(scaled, instance(top.term(leading).minus(top), bindings));
      return operations.finish(operations.divide(moved, Quotient.of(top.coefficient(leading))));
    }

    private Value instance(Polynomial polynomial, Value[] bindings) {
      return EquationRule.instance(Quotient.of(polynomial), rule.variables(), bindings, simplifier);
    }
  }

  private void ofLiteral(Monomial product) {
    Kernel first = product.kernel(0);
    boolean unconditional = rule.condition() == null;
    if (product.size() == 1 && product.exponent(0) == 1) {
      if (first.isName() || unconditional) {
        literal = first.isName() ? first.head() : first;
        warnOfGlobalExponent(first);
      } else {
        key = keyOf(first.form());
        pattern = compiler.operatorRule(header(), (Form.Node) first.form());
      }
      return;
    }
    List<Form> factors = new ArrayList<>();
    for (int i = 0; i < product.size(); i++) {
      factors.add(canonical(Quotient.of(product.slice(i, i + 1)).form()));
      warnOfGlobalExponent(product.kernel(i));
    }
    boolean lonePower = product.size() == 1 && unconditional && !exact;
    power = lonePower ? product.exponent(0) : 0;
    key = lonePower ? "power of " + keyOf(first.form()) : keyOf(Quotient.of(product).form());
    if (lonePower
        && body == rule
        && rule.givesZero()
        && first.commutes()
        && !first.isCallOf(Powers.EXPT)) {
      truncated = first;
    } else {
      priority += lonePower ? LITERAL_POWERS_FIRST : 0;
      pattern = compiler.productRule(header(), factors, exact);
    }
  }

  private void warnOfGlobalExponent(Kernel kernel) {
    if (!kernel.isCallOf(Powers.EXPT)) {
      return;
    }
    for (Kernel inExponent : kernel.argument(1).kernels()) {
      if (inExponent.isName() && !simplifier.store().slotOf(inExponent).isEmpty()) {
        String name = inExponent.name();
        simplifier.warn(
            "the value of "
                + name
                + " is not put into the exponent of a rule, so this rule will never apply;"
                + " write k for it, after: for k:="
                + name
                + ":"
                + name
                + " do");
      }
    }
  }

  private void ofPattern(Form left) {
    if (!(left instanceof Form.Node node) || !PatternCompiler.markedName(left).isEmpty()) {
      throw new GlmError("the left side of a rule cannot be a lone pattern variable");
    }
    if (node.head().equals("list") || node.head().equals("equal")) {
      throw new GlmError("the left side of a rule cannot be a list or an equation");
    }
    List<Form> factors = new ArrayList<>();
    PatternCompiler.gatherFactors(node, factors, factors);
    key = keyOf(left);
    pattern =
        factors.size() > 1 || isWholePower(node)
            ? compiler.productRule(header(), factors, exact)
            : compiler.operatorRule(header(), node);
  }

  /** Whether a power can be a kernel to an integer power, rather than only a kernel itself. */
  private boolean isWholePower(Form.Node node) {
    if (!node.head().equals(Powers.EXPT)) {
      return false;
    }
    Form exponent = node.arguments().get(1);
    if (compiler.hasVariable(exponent)) {
      boolean lone =
          exponent instanceof Form.Name || !PatternCompiler.markedName(exponent).isEmpty();
      return lone && !(rule.left() instanceof Form.Node written && written.head().equals("exp"));
    }
    return new LiteralForms(simplifier, false).scalar(exponent).isInteger();
  }

  private Rule.Header header() {
    return new Rule.Header(key, priority, rule.variables().size(), body);
  }

  private String keyOf(Form left) {
    Form condition = rule.condition();
    return (exact ? "match " : "")
        + spelling(left)
        + (condition == null ? "" : " when " + spelling(condition));
  }

  private String spelling(Form form) {
    String marked = PatternCompiler.markedName(form);
    if (!(form instanceof Form.Node node)) {
      return form instanceof Form.Name name
          ? (compiler.hasVariable(form) ? "~" : "") + name.text()
          : OneLine.of(form);
    }
    if (!marked.isEmpty()) {
      return node.head() + marked;
    }
    List<String> spelt = new ArrayList<>();
    for (Form part : node.arguments()) {
      spelt.add(spelling(part));
    }
    if (node.head().equals("plus") || node.head().equals("times") && commutes(node)) {
      Collections.sort(spelt);
    }
    return node.head() + "(" + String.join(",", spelt) + ")";
  }

  private boolean commutes(Form form) {
    if (form instanceof Form.Node node) {
      for (Form argument : node.arguments()) {
        if (!commutes(argument)) {
          return false;
        }
      }
      return !simplifier.kernels().isNoncommuting(simplifier.kernels().name(node.head()));
    }
    return !(form instanceof Form.Name name
        && simplifier.kernels().isNoncommuting(simplifier.kernels().name(name.text())));
  }
}
