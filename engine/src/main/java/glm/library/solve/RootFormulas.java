package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;

/** The classical formulas for roots. Each holds whichever branch a radical is given. */
final class RootFormulas {
  private final SolveContext work;

  RootFormulas(SolveContext work) {
    this.work = work;
  }

  List<Quotient> quadratic(Quotient a, Quotient b, Quotient c) {
    if (b.isZero()) {
      Quotient root = work.root(work.divide(c.negate(), a), 2);
      return List.of(root, root.negate());
    }
    Quotient half = work.scale(b, 1, 2);
    boolean even = half.isPolynomial();
    Quotient middle = even ? half : b;
    Quotient product = work.scale(work.multiply(a, c), even ? 1 : 4, 1);
    Quotient root = work.root(work.subtract(work.power(middle, 2), product), 2);
    Quotient bottom = work.scale(a, even ? 1 : 2, 1);
    return List.of(
        work.divide(work.subtract(root, middle), bottom),
        work.divide(work.subtract(root.negate(), middle), bottom));
  }

  /** The roots of {@code x^degree = value}. */
  List<Quotient> binomial(Quotient value, int degree) {
    Quotient root = work.root(value, degree);
    List<Quotient> roots = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      Interruption.check();
      roots.add(work.multiply(root, turn(work.scale(work.algebra.name("pi"), 2L * k, degree))));
    }
    return roots;
  }

  /** The number of modulus 1 with the given argument. */
  Quotient turn(Quotient angle) {
    return work.add(work.algebra.call("cos", angle), work.timesI(work.algebra.call("sin", angle)));
  }

  /**
   * @param coefficients of an irreducible polynomial that is no binomial, from the constant term up
   */
  List<Quotient> cubicOrQuartic(Quotient[] coefficients) {
    int degree = coefficients.length - 1;
    Quotient[] depressed = new Quotient[degree + 1];
    for (int power = 0; power <= degree; power++) {
      depressed[power] = work.divide(coefficients[power], coefficients[degree]);
    }
    Quotient shift = work.scale(depressed[degree - 1], -1, degree);
    for (int from = 0; from < degree; from++) {
      for (int power = degree - 1; power >= from; power--) {
        depressed[power] = work.add(depressed[power], work.multiply(shift, depressed[power + 1]));
      }
    }
    // The radicands are complex, so a square must not leave a root as an absolute value.
    List<Quotient> shifted =
        work.without(
            Switch.PRECISE,
            () ->
                degree == 3
                    ? cubic(depressed[1], depressed[0])
                    : quartic(depressed[2], depressed[1], depressed[0]));
    List<Quotient> roots = new ArrayList<>();
    for (Quotient root : shifted) {
      roots.add(work.add(root, shift));
    }
    return roots;
  }

  /** The roots of {@code x^3+p*x+q}, by Cardano's formula. */
  private List<Quotient> cubic(Quotient p, Quotient q) {
    if (p.isZero()) {
      return binomial(q.negate(), 3);
    }
    Quotient discriminant =
        work.add(work.scale(work.power(q, 2), 1, 4), work.scale(work.power(p, 3), 1, 27));
    if (p.isNumber() && q.isNumber() && work.algebra.isOn(Switch.TRIGFORM)) {
      return trigonometric(p, q, discriminant.signum() < 0);
    }
    Quotient u = work.root(work.subtract(work.root(discriminant, 2), work.scale(q, 1, 2)), 3);
    Quotient v = work.divide(work.scale(p, -1, 3), u);
    return triple(
        work.scale(work.add(u, v), -1, 2), work.timesI(work.scale(work.subtract(u, v), 1, 2)));
  }

  private List<Quotient> trigonometric(Quotient p, Quotient q, boolean allReal) {
    Algebra algebra = work.algebra;
    Quotient radius = work.root(work.scale(p, p.signum(), 3), 2);
    // With one real root and a negative p, the argument of acosh must be positive.
    radius = !allReal && p.signum() < 0 && q.signum() < 0 ? radius.negate() : radius;
    String first = allReal ? "cos" : p.signum() > 0 ? "sinh" : "cosh";
    String second = allReal ? "sin" : p.signum() > 0 ? "cosh" : "sinh";
    Quotient ratio = work.divide(work.scale(q, 1, 2), work.power(radius, 3));
    Quotient angle = work.scale(algebra.call("a" + first, ratio), 1, 3);
    Quotient spread = work.multiply(radius, algebra.call(second, angle));
    return triple(
        work.multiply(radius, algebra.call(first, angle)), allReal ? spread : work.timesI(spread));
  }

  /** Three numbers whose sum is zero: {@code centre} plus and minus {@code sqrt(3)*spread}. */
  private List<Quotient> triple(Quotient centre, Quotient spread) {
    Quotient offset = work.multiply(work.root(Quotient.of(3), 2), spread);
    return List.of(
        work.add(centre, offset), work.subtract(centre, offset), work.scale(centre, -2, 1));
  }

  /** The roots of {@code x^4+p*x^2+q*x+r}, as those of two quadratics {@code x^2+s*x+...}. */
  private List<Quotient> quartic(Quotient p, Quotient q, Quotient r) {
    Kernel z = work.auxiliary();
    Quotient resolvent = work.subtract(work.power(work.add(z.value(), p), 2), work.scale(r, 4, 1));
    resolvent = work.subtract(work.multiply(z.value(), resolvent), work.power(q, 2));
    Quotient square = Quotient.ZERO;
    for (Root root : new PolynomialRoots(work, z).of(resolvent.numerator())) {
      if (square.isZero() || !root.value().isZero() && weight(root.value()) <= weight(square)) {
        square = root.value();
      }
    }
    Quotient s = work.root(square, 2);
    List<Quotient> roots = new ArrayList<>();
    for (Quotient side : List.of(s, s.negate())) {
      Quotient sum = work.add(square, work.scale(work.add(p, work.divide(q, side)), 2, 1));
      Quotient root = work.root(sum.negate(), 2);
      roots.add(work.scale(work.add(side, root), 1, 2));
      roots.add(work.scale(work.subtract(side, root), 1, 2));
    }
    return roots;
  }

  private static int weight(Quotient value) {
    return value.numerator().size() + value.kernels().length;
  }
}
