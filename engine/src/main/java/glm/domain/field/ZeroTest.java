package glm.domain.field;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides whether a value is zero for all values of its parameters. Both answers are proved: a
 * value is not zero if its enclosure at some point leaves zero out, and is zero if its {@link
 * NormalForm} is. Only {@code e} and {@code pi} are taken on trust to be unrelated.
 */
public final class ZeroTest {
  /** What is known of a value. */
  public enum Verdict {
    ZERO,
    NONZERO,
    /** Not zero everywhere, but so at each positive point tried, as {@code abs(a)-a} is. */
    ZERO_FOR_SOME_SIGNS,
    /** Zero at each point tried, by no identity that is known here. */
    UNKNOWN
  }

  /** The arithmetic that one proof may take, as {@link ExactField#within} counts it. */
  private static final long WORK = 200_000_000;

  private static final int LONGEST_REMEMBERED = 20;
  private static final int LONGEST_SHOWN = 200;

  private final ExactField field;
  private final Assumptions signs;
  private final SamplePoints points;
  private final Map<Polynomial, Verdict> known = new HashMap<>();

  /** For values of the parameters that meet some assumptions. */
  public ZeroTest(Assumptions signs) {
    this.field = ExactField.of(signs.algebra(), Quotient.ZERO);
    this.signs = signs;
    this.points = new SamplePoints(signs);
  }

  /** With no assumptions but the script's rules. */
  public static ZeroTest under(Algebra algebra) {
    return new ZeroTest(new Assumptions(algebra));
  }

  /**
   * Whether a value is zero everywhere.
   *
   * @throws GlmError if that cannot be decided
   */
  public boolean vanishes(Polynomial value) {
    Verdict verdict = of(value);
    if (verdict == Verdict.UNKNOWN) {
      throw undecided(value, "; simplify it, or give a rule that does");
    }
    return verdict == Verdict.ZERO;
  }

  /** As {@link #vanishes(Polynomial)}. */
  public boolean vanishes(Quotient value) {
    return vanishes(value.numerator());
  }

  /** Without the products of the chosen kernels whose coefficients are zero in disguise. */
  public Polynomial withoutZeroTerms(Polynomial a, Predicate<Kernel> chosen) {
    if (Relations.areIndependent(a.kernels())) {
      return a;
    }
    Polynomial rest = a;
    for (Map.Entry<Monomial, Polynomial> term : Kernels.group(a, chosen).entrySet()) {
      if (vanishes(term.getValue())) {
        rest = rest.minus(term.getValue().times(term.getKey()));
      }
    }
    return rest;
  }

  /** Refuses a divisor that may be zero over a whole range of its parameters. */
  public void requireNonZero(Polynomial divisor) {
    if (vanishes(divisor)) {
      throw new GlmError("division by zero");
    }
    if (of(divisor) != Verdict.NONZERO) {
      throw undecided(divisor, ": that depends on the signs of its parameters");
    }
  }

  private static GlmError undecided(Polynomial value, String advice) {
    String text = OneLine.of(Quotient.of(value));
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return new GlmError("cannot decide whether " + shown + " is zero" + advice);
  }

  public Verdict of(Polynomial value) {
    if (value.isZero()) {
      return Verdict.ZERO;
    }
    if (Relations.areIndependent(value.kernels()) || !value.commutes()) {
      return Verdict.NONZERO;
    }
    Polynomial part = oneCoefficient(value);
    Verdict verdict = remembered(part);
    return verdict == Verdict.NONZERO || part.size() == value.size() ? verdict : remembered(value);
  }

  /** The coefficient of one product of those kernels that nothing else in the value involves. */
  private static Polynomial oneCoefficient(Polynomial value) {
    Set<Kernel> involved = new HashSet<>();
    for (Kernel kernel : value.kernels()) {
      if (!Relations.areIndependent(kernel)) {
        involved.addAll(Kernels.within(kernel.value()));
      }
    }
    for (Kernel kernel : value.kernels()) {
      if (!kernel.isName() || Kernels.isConstant(kernel)) {
        involved.add(kernel);
      }
    }
    TermTable coefficient = new TermTable();
    Monomial chosen = null;
    for (int term = 0; term < value.size(); term++) {
      Monomial monomial = value.monomial(term);
      boolean[] flags = new boolean[monomial.size()];
      for (int k = 0; k < flags.length; k++) {
        flags[k] = involved.contains(monomial.kernel(k));
      }
      Monomial product = monomial.select(flags, false);
      chosen = chosen == null ? product : chosen;
      if (product.equals(chosen)) {
        coefficient.addTerm(value, term, monomial.select(flags, true));
      }
    }
    return coefficient.build();
  }

  private Verdict remembered(Polynomial value) {
    Verdict verdict = known.get(value);
    if (verdict == null) {
      verdict = decided(field.of(Quotient.of(value)).numerator());
      if (verdict == Verdict.NONZERO
          && vanishesAtWholeBounds(value, 5)
          && vanishesAtWholeBounds(value, 8)) {
        verdict = Verdict.UNKNOWN;
      }
      if (value.size() <= LONGEST_REMEMBERED) {
        known.put(value, verdict);
      }
    }
    return verdict;
  }

  /**
   * Sums and products over different ranges are sampled as if unrelated, so the names in their
   * bounds are also tried as integers, from a given one up.
   */
  private boolean vanishesAtWholeBounds(Polynomial value, int start) {
    Map<Kernel, Value> numbers = new HashMap<>();
    for (int bound = 3; bound >= 2; bound--) {
      for (Kernel call : Kernels.within(Quotient.of(value))) {
        if ((call.isCallOf("sum") || call.isCallOf("prod"))
            && call.arguments().size() == 4
            && call.arguments().get(bound) instanceof Quotient end) {
          for (Kernel name : Evaluator.unknowns(end)) {
            numbers.putIfAbsent(name, Quotient.of(bound == 3 ? start + numbers.size() : 2));
          }
        }
      }
    }
    try {
      return !numbers.isEmpty()
          && field.algebra().substitute(Quotient.of(value), numbers) instanceof Quotient there
          && !there.numerator().equals(value)
          && of(there.numerator()) != Verdict.NONZERO;
    } catch (GlmError undefined) {
      return false;
    }
  }

  private Verdict decided(Polynomial value) {
    if (value.isZero() || Relations.areReducedAlike(value.kernels())) {
      return value.isZero() ? Verdict.ZERO : Verdict.NONZERO;
    }
    boolean disguised = mayDisguiseArguments(value);
    if (!disguised && points.isClearlyNonZero(value)) {
      return Verdict.NONZERO;
    }
    Polynomial sampled = value;
    try {
      Quotient form = field.within(WORK, () -> new NormalForm(field, signs).of(Quotient.of(value)));
      if (form != null && (form.isZero() || hasZeroCoefficients(form.numerator()))) {
        return Verdict.ZERO;
      }
      sampled = disguised && form != null ? form.numerator() : value;
    } catch (Undecided | GlmError noForm) {
      if (disguised) {
        return Verdict.UNKNOWN;
      }
    }
    if (points.isNonZeroSomewhere(sampled, false)) {
      return Verdict.NONZERO;
    }
    return points.isNonZeroSomewhere(sampled, true) ? Verdict.ZERO_FOR_SOME_SIGNS : Verdict.UNKNOWN;
  }

  /** Whether two calls of the script's own operator might be equal, though written differently. */
  private static boolean mayDisguiseArguments(Polynomial value) {
    Map<Kernel, Boolean> independent = new HashMap<>();
    for (Kernel unknown : Evaluator.unknowns(Quotient.of(value))) {
      Boolean others = independent.get(unknown.head());
      boolean own = Relations.areIndependent(unknown);
      if (others != null && !(others && own)) {
        return true;
      }
      independent.put(unknown.head(), own);
    }
    return false;
  }

  /** The normal form leaves some relations between constants, such as nested roots, to this. */
  private boolean hasZeroCoefficients(Polynomial form) {
    for (Polynomial constant :
        Kernels.group(form, kernel -> !Evaluator.isConstant(kernel.value())).values()) {
      if (!AlgebraicZeros.includes(constant) && !isLogarithmOfOne(Quotient.of(constant))) {
        return false;
      }
    }
    return true;
  }

  /** As with Machin's formula: a number near zero whose exponential is exactly 1 is zero. */
  private boolean isLogarithmOfOne(Quotient constant) {
    if (Evaluator.CONSTANTS.isNonZero(constant) || !AlgebraicZeros.isBelow(constant, 0)) {
      return false;
    }
    Quotient i = field.kernels().name("i").value();
    Quotient e = field.kernels().name("e").value();
    for (Quotient exponent : new Quotient[] {constant, field.multiply(i, constant)}) {
      Quotient power = field.kernels().call("expt", e, exponent).value();
      Quotient form = new NormalForm(field, signs).of(field.subtract(power, Quotient.ONE));
      if (AlgebraicZeros.includes(form.numerator())) {
        return true;
      }
    }
    return false;
  }
}
