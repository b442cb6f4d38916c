package glm.library.roots;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.base.switches.Switch;
import glm.domain.ball.Ball;
import glm.domain.field.ExactField;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.domain.numeric.NumericRoots;
import glm.domain.univariate.QuotientPolynomial;
import glm.eval.Call;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The distinct roots of a polynomial in one variable, with digits enough to tell them apart. */
final class RootSet {
  /** What the balls have beyond the digits shown. */
  private static final int SPARE_DIGITS = 25;

  /** A root, and the square-free factor that it belongs to. */
  record Located(Ball ball, int multiplicity, Polynomial factor) {}

  private final Algebra algebra;
  private final Polynomial polynomial;
  private final @Nullable Kernel variable;
  private final List<Located> roots = new ArrayList<>();
  private int digits;

  /** Reads the first argument of a call. */
  RootSet(Call call, int leastDigits) {
    algebra = call.algebra();
    Quotient value = formula(call);
    Set<Kernel> unknowns = Evaluator.unknowns(value);
    variable = unknowns.stream().findFirst().orElse(null);
    polynomial = value.numerator();
    boolean inside =
        Arrays.stream(value.kernels())
            .anyMatch(k -> k != variable && !Evaluator.isConstant(k.value()));
    if (value.isZero() || inside || variable != null && !variable.isName()) {
      throw call.wrong(0, "a polynomial in one variable, other than 0");
    }
    List<Factorisation.Factor> factors = variable == null ? List.of() : squareFree(variable);
    digits = leastDigits;
    int extra = longestArgument(call);
    for (int found = 0; variable != null && (found < digits || !areApart()); ) {
      digits += found >= digits ? 1 + digits / 20 : 0;
      if (found < digits) {
        found = 2 * digits;
        find(factors, variable, found + SPARE_DIGITS + extra);
      }
    }
  }

  private static Quotient formula(Call call) {
    return call.value(0) instanceof Equation equation
            && equation.left() instanceof Quotient left
            && equation.right() instanceof Quotient right
        ? call.algebra().subtract(left, right)
        : call.scalar(0);
  }

  /** The digits of the bounds or the point that roots will be compared with. */
  private static int longestArgument(Call call) {
    return call.values().stream()
        .skip(1)
        .mapToInt(value -> value instanceof Quotient scalar ? Evaluator.longestNumber(scalar) : 0)
        .sum();
  }

  /** The factors by falling multiplicity. Among surds or with {@code i}, a gcd must find them. */
  private List<Factorisation.Factor> squareFree(Kernel x) {
    List<Factorisation.Factor> factors = new ArrayList<>();
    if (polynomial.kernels().length == 1 && polynomial.contains(x)) {
      factors.addAll(Factorisation.squareFree(polynomial, algebra.arithmetic().order()).factors());
    } else {
      algebra.exactly(() -> factors.addAll(byGcds(x)));
    }
    factors.sort(Comparator.comparingInt(factor -> -factor.multiplicity()));
    return factors;
  }

  private List<Factorisation.Factor> byGcds(Kernel x) {
    ExactField field = ExactField.of(algebra, Quotient.of(polynomial));
    QuotientPolynomial whole = QuotientPolynomial.of(field, polynomial, x);
    QuotientPolynomial repeated = whole.gcd(whole.derivative());
    QuotientPolynomial distinct = whole.over(repeated);
    List<Factorisation.Factor> factors = new ArrayList<>();
    for (int multiplicity = 1; distinct.degree() > 0; multiplicity++) {
      QuotientPolynomial higher = distinct.gcd(repeated);
      Quotient factor = field.value(distinct.over(higher).monic().value(x));
      factors.add(new Factorisation.Factor(factor.numerator(), multiplicity));
      repeated = repeated.over(higher);
      distinct = higher;
    }
    return factors;
  }

  /** Within one multiplicity, by rising real part and then falling imaginary part. */
  private void find(List<Factorisation.Factor> factors, Kernel x, int working) {
    roots.clear();
    for (Factorisation.Factor factor : factors) {
      if (factor.base().contains(x)) {
        for (Ball root : NumericRoots.of(factor.base(), x, Evaluator.CONSTANTS, working)) {
          roots.add(new Located(root.snapped(), factor.multiplicity(), factor.base()));
        }
      }
    }
    roots.sort(
        Comparator.comparing((Located root) -> !root.ball.isZero())
            .thenComparingInt(root -> -root.multiplicity)
            .thenComparing(root -> root.ball.re().decimal(working - SPARE_DIGITS / 2))
            .thenComparing(root -> root.ball.im().negate().decimal(working)));
  }

  private boolean areApart() {
    return roots.stream().map(this::decimal).distinct().count() == roots.size();
  }

  List<Located> roots() {
    return roots;
  }

  int digits() {
    return digits;
  }

  Quotient decimal(Located root) {
    Quotient value = Decimals.of(root.ball, digits, algebra);
    return algebra.isOn(Switch.RATROOT) || value.isPolynomial() ? value : value.asDecimal(digits);
  }

  Equation equation(Located root) {
    return new Equation(Objects.requireNonNull(variable).value(), decimal(root));
  }

  /** The sign of a real root less a real constant, which is 0 only if that is the root. */
  int compare(Located root, Quotient bound) {
    Ball gap = root.ball.minus(Evaluator.CONSTANTS.enclose(bound, root.ball.bits()));
    if (gap.re().signum() != 0) {
      return gap.re().signum();
    }
    Evaluator there = Evaluator.at(Map.of(Objects.requireNonNull(variable), bound));
    return -there.sign(Quotient.of(root.factor))
        * there.sign(Quotient.of(root.factor.derivative(variable)));
  }
}
