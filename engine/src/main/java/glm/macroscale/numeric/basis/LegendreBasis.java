package glm.macroscale.numeric.basis;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Legendre's polynomials on an interval. Unlike Chebyshev's, they make a tau method conserve what
 * the equation does, even from initial data that break the boundary conditions.
 */
public final class LegendreBasis extends PolynomialBasis {
  private final Quotient start;
  private final Quotient end;

  public LegendreBasis(Quotient start, Quotient end, Function<Quotient, Ball> number) {
    this(start, end, number.apply(start), number.apply(end));
  }

  private LegendreBasis(Quotient start, Quotient end, Ball from, Ball to) {
    super(to.plus(from).half().midpoint(), to.minus(from).half().midpoint(), 1, to.bits());
    this.start = start;
    this.end = end;
  }

  @Override
  Ball[] upAndDown(int degree) {
    Ball up = Ball.of(degree + 1, bits).over(2L * degree + 1).midpoint();
    return new Ball[] {up, up.oneMinus().midpoint()};
  }

  @Override
  public Ball integral() {
    return scale.scaled(1);
  }

  @Override
  public Ball[] derivative(Ball[] profile) {
    Ball[] slope = Balls.zeros(profile.length);
    Ball[] tails = Balls.zeros(2);
    Ball stretch = scale.reciprocal();
    for (int n = profile.length - 2; n >= 0; n--) {
      Balls.addProduct(tails, n % 2, stretch, profile[n + 1]);
      Balls.addProduct(slope, n, Ball.of(2L * n + 1, bits), tails[n % 2]);
    }
    return slope;
  }

  /**
   * A profile divided by the distance from the start, as Gauss quadrature of some order sees it.
   * Any value at the start is first cancelled by the polynomial that vanishes at the nodes.
   */
  public Ball[] overDistance(Ball[] profile, int order) {
    Ball[] rest = Balls.resized(Balls.resized(profile, order), order + 1);
    Ball[] atStart = Balls.zeros(1);
    for (int n = 0; n < order; n++) {
      Balls.addProduct(atStart, 0, rest[n], Ball.of((order - n) % 2 == 1 ? 1 : -1, bits));
    }
    double noise = Math.scalb(Balls.largest(rest), 20 - bits);
    rest[order] = atStart[0].size() > noise ? atStart[0] : Balls.ZERO;
    Ball[] quotient = Balls.zeros(order);
    for (int n = order - 1; n >= 0; n--) {
      if (rest[n + 1].size() > noise) {
        Ball weight = rest[n + 1].over(up(n)).midpoint();
        quotient[n] = weight.over(scale).midpoint();
        Balls.addProduct(rest, n, weight, Ball.of(-1, bits));
        Balls.addProduct(rest, Math.max(0, n - 1), weight, up(n).plus(-1));
      }
    }
    return quotient;
  }

  @Override
  public List<Quotient> formulas(Quotient variable, int count, Algebra algebra) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    Quotient s =
        exact.divide(
            exact.add(exact.subtract(variable, start), exact.subtract(variable, end)),
            exact.subtract(end, start));
    List<Quotient> formulas = new ArrayList<>(Arrays.asList(Quotient.ONE, s));
    for (int n = 1; n + 1 < count; n++) {
      Quotient up = exact.multiply(Quotient.of(2L * n + 1), exact.multiply(s, formulas.get(n)));
      Quotient down = exact.multiply(Quotient.of(n), formulas.get(n - 1));
      formulas.add(exact.divide(exact.subtract(up, down), Quotient.of(n + 1)));
    }
    return formulas;
  }
}
