package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.term.Waves;
import glm.base.error.GlmError;
import glm.rewrite.rules.PatternCompiler;
import glm.rewrite.rules.ProductRule;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.Definition.Property;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises rules that are the true laws of a family of waves: the products of sines and cosines
 * as sums, or {@code f(a)*f(b) => f(a+b)} for an operator of the script's. Sums of distinct waves
 * are a normal form, so such rules give one result in whatever order they are applied.
 */
final class WaveRules implements Waves {
  static final Set<String> ARITHMETIC = Set.of("plus", "minus", "times", "quotient", "expt");

  /** The shapes of left side that a family needs, as bits: three products and two squares. */
  private static final int ALL_TRIGONOMETRIC = 0b11111;

  private static final int ALL_FOR_ONE_HEAD = 0b01001;
  private static final int FIRST_SQUARE = 3;

  private final Simplifier simplifier;

  /** The cosine and the sine, the cosine alone, or the script's operator. */
  private final List<Kernel> heads;

  private final Set<ProductRule> members = new HashSet<>();

  private WaveRules(Simplifier simplifier, List<Kernel> heads) {
    this.simplifier = simplifier;
    this.heads = heads;
  }

  /** The first family for which these power and product rules hold all the laws, and no other. */
  static @Nullable WaveRules among(List<ProductRule> rules, Simplifier simplifier) {
    List<Kernel> trigonometric =
        List.of(simplifier.kernels().name("cos"), simplifier.kernels().name("sin"));
    Set<Kernel> tried = new HashSet<>();
    for (ProductRule rule : rules) {
      Kernel head = rule.isPower() ? null : rule.firstOperator();
      if (head != null && tried.add(head)) {
        for (List<Kernel> heads : List.of(trigonometric, List.of(head))) {
          WaveRules family = new WaveRules(simplifier, heads);
          if (heads.contains(head) && family.isPlain() && family.findsLaws(rules)) {
            return family;
          }
        }
      }
    }
    return null;
  }

  boolean has(ProductRule rule) {
    return members.contains(rule);
  }

  private boolean isTrigonometric() {
    return heads.get(0).name().equals("cos");
  }

  /** Whether the operators have their usual meaning, and nothing more. */
  boolean isPlain() {
    for (Kernel head : heads) {
      Definition definition = simplifier.definition(head);
      if (!definition.rules.isEmpty()
          || definition.callable != null
          || simplifier.values().isHeld(head.name())
          || simplifier.kernels().isNoncommuting(head)
          || (simplifier.builtIn(head) != null) != isTrigonometric()
          || (definition.properties & ~(Property.OPERATOR.bit | Property.OWN.bit)) != 0) {
        return false;
      }
      for (Kernel element : definition.elements) {
        if (!element.arguments().equals(List.of(Quotient.ZERO))
            || !Quotient.ONE.equals(simplifier.values().of(element))) {
          return false;
        }
      }
    }
    return !simplifier.rules().hasRulesForAnyOperator();
  }

  private boolean findsLaws(List<ProductRule> rules) {
    int shapes = 0;
    for (ProductRule rule : rules) {
      if (rule.mayConcernCallOf(heads.get(0))
          || rule.mayConcernCallOf(heads.get(heads.size() - 1))) {
        int shape = shapeIfLaw(rule);
        if (shape < 0) {
          return false;
        }
        shapes |= 1 << shape;
        members.add(rule);
      }
    }
    return shapes == (heads.size() == 2 ? ALL_TRIGONOMETRIC : ALL_FOR_ONE_HEAD);
  }

  /** Tries a rule on angles that nothing else can name; -1 unless it is a law. */
  private int shapeIfLaw(ProductRule rule) {
    if (!(rule.body() instanceof RuleValue written)
        || rule.isExact()
        || written.condition() != null
        || !isFormula(written.right(), written.variables())
        || !(written.left() instanceof Form.Node left)
        || left.arguments().size() != 2) {
      return -1;
    }
    Value[] angles = new Value[written.variables().size()];
    int first = bindWave(left.arguments().get(0), written, angles, "~1");
    Form other = left.arguments().get(1);
    if (first >= 0 && left.head().equals("times")) {
      int second = bindWave(other, written, angles, "~2");
      return second >= 0 && gives(written, angles, first, angle("~1"), second, angle("~2"))
          ? first + second
          : -1;
    }
    if (first < 0 || !left.head().equals(Powers.EXPT)) {
      return -1;
    }
    boolean isLaw =
        other instanceof Form.Whole whole
            ? whole.value().equals(BigInteger.TWO)
                && gives(written, angles, first, angle("~1"), first, angle("~1"))
            : !isTrigonometric() && bind(other, written, angles, "~2") && scales(written, angles);
    return isLaw ? FIRST_SQUARE + first : -1;
  }

  /** Whether a form is arithmetic on numbers, variables and waves, so that one trial proves it. */
  private boolean isFormula(Form form, List<String> variables) {
    if (!(form instanceof Form.Node node)) {
      return form instanceof Form.Whole
          || form instanceof Form.Name name && variables.contains(name.text());
    }
    for (Form argument : node.arguments()) {
      if (!isFormula(argument, variables)) {
        return false;
      }
    }
    return ARITHMETIC.contains(node.head()) || node.head().equals("~") || indexOf(node) >= 0;
  }

  private int indexOf(Form.Node call) {
    return call.arguments().size() == 1
        ? heads.indexOf(simplifier.kernels().name(call.head()))
        : -1;
  }

  /** Which head a wave of a fresh variable has, or -1. */
  private int bindWave(Form form, RuleValue rule, Value[] bindings, String name) {
    return form instanceof Form.Node call
            && indexOf(call) >= 0
            && bind(call.arguments().get(0), rule, bindings, name)
        ? indexOf(call)
        : -1;
  }

  private boolean bind(Form form, RuleValue rule, Value[] bindings, String name) {
    int index =
        rule.variables()
            .indexOf(
                form instanceof Form.Name plain ? plain.text() : PatternCompiler.markedName(form));
    if (index < 0 || bindings[index] != null) {
      return false;
    }
    bindings[index] = angle(name);
    return true;
  }

  private Quotient angle(String name) {
    return simplifier.kernels().name(name).value();
  }

  private Quotient wave(int head, Quotient angle) {
    return simplifier.call(heads.get(head).name(), angle);
  }

  private boolean scales(RuleValue rule, Value[] bindings) {
    return gives(rule, bindings, wave(0, simplifier.multiply(angle("~1"), angle("~2"))));
  }

  private boolean gives(RuleValue rule, Value[] bindings, int f, Quotient a, int g, Quotient b) {
    Arithmetic arithmetic = simplifier.arithmetic();
    Quotient ofSum = wave((f + g) % 2, arithmetic.add(a, b));
    if (!isTrigonometric()) {
      return gives(rule, bindings, ofSum);
    }
    Quotient ofDifference =
        wave((f + g) % 2, f < g ? arithmetic.subtract(b, a) : arithmetic.subtract(a, b));
    Quotient twice = arithmetic.add(ofDifference, f + g == 2 ? ofSum.negate() : ofSum);
    return gives(rule, bindings, arithmetic.divide(twice, Quotient.of(2)));
  }

  private static boolean gives(RuleValue rule, Value[] bindings, Quotient truth) {
    try {
      return truth.equals(rule.result(bindings));
    } catch (GlmError failure) {
      return false;
    }
  }

  /** Whether the sums of a wave's angle with others are sure to give distinct, plain waves. */
  boolean hasPlainAngle(Kernel wave) {
    if (!wave.commutes()
        || wave.arguments().size() != 1
        || !(wave.arguments().get(0) instanceof Quotient angle)
        || !angle.hasOneTermBelow()
        || simplifier.arithmetic().truncation().concerns(angle.denominator())) {
      return false;
    }
    for (Kernel kernel : angle.kernels()) {
      boolean special =
          kernel.isName()
              ? kernel.name().equals("i")
                  || kernel.name().equals("pi") && hasMultipleOf(kernel, angle)
              : Powers.rootOrder(kernel) == 0 && simplifier.builtIn(kernel.head()) != null;
      if (special && isTrigonometric()
          || !angle.hasNumericDenominator() && simplifier.rewriter().concernsRules(kernel)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a term of an angle is a number times a constant: unlike {@code pi*y}, that shifts it.
   */
  private static boolean hasMultipleOf(Kernel constant, Quotient angle) {
    Monomial wanted = angle.denominator().monomial(0).times(Monomial.of(constant, 1));
    for (int i = 0; i < angle.numerator().size(); i++) {
      if (angle.numerator().monomial(i).equals(wanted)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean includes(Kernel kernel) {
    return !kernel.isName() && heads.contains(kernel.head());
  }

  @Override
  public int spread() {
    return isTrigonometric() ? 2 : 1;
  }

  @Override
  public Polynomial spreadOut(Monomial product) {
    Quotient sum = simplifier.rewriter().of(product);
    if (sum == null) {
      return Polynomial.term(spread(), product);
    }
    return sum.isPolynomial() ? sum.numerator().times(spread()) : sum.numerator();
  }
}
