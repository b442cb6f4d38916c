package glm.macroscale.numeric.basis;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** A Gaussian times Hermite's orthonormal polynomials, on the whole line. */
public final class HermiteBasis extends PolynomialBasis {
  private static final int LIMIT = 74;

  /** In standard deviations: beyond the zeros of every polynomial that a product uses. */
  private static final int REACH = 20;

  /** The polynomials grow by about so many bits out to the reach, and rounding errors with them. */
  private static final int GUARD_BITS = 160;

  private final Quotient mean;
  private final Quotient variance;

  public HermiteBasis(Quotient mean, Quotient variance, Function<Quotient, Ball> number) {
    this(mean, variance, number.apply(mean), number.apply(variance).sqrt().midpoint());
  }

  private HermiteBasis(Quotient mean, Quotient variance, Ball centre, Ball deviation) {
    super(centre, deviation, REACH, deviation.bits() + GUARD_BITS);
    this.mean = mean;
    this.variance = variance;
  }

  @Override
  public int limit() {
    return LIMIT;
  }

  @Override
  Ball[] upAndDown(int degree) {
    return new Ball[] {
      Ball.of(degree + 1, bits).sqrt().midpoint(), Ball.of(degree, bits).sqrt().midpoint()
    };
  }

  @Override
  public Ball integral() {
    return Ball.pi(bits).times(2).sqrt().times(scale).midpoint();
  }

  @Override
  public Ball[] derivative(Ball[] profile) {
    Ball[] slope = Balls.zeros(profile.length + 1);
    Ball stretch = scale.reciprocal().negate();
    for (int n = 0; n < profile.length; n++) {
      if (!profile[n].isZero()) {
        Balls.addProduct(slope, n + 1, up(n).times(stretch), profile[n]);
      }
    }
    return slope;
  }

  @Override
  public Ball[] values(Ball position, int count) {
    Ball gaussian = position.minus(centre).over(scale).squared().half().negate().exp();
    return Balls.addMultiple(Balls.zeros(count), gaussian, super.values(position, count));
  }

  @Override
  public double[] collocation(int count) {
    // The zeros of the next polynomial are the eigenvalues of the recurrence.
    double[] beside = IntStream.range(1, count).mapToDouble(Math::sqrt).toArray();
    return Arrays.stream(
            new EigenDecompositionSymmetric(new double[count], beside).getEigenvalues())
        .map(s -> centre.re().doubleValue() + scale.size() * s)
        .toArray();
  }

  @Override
  public List<Quotient> formulas(Quotient variable, int count, Algebra algebra) {
    Arithmetic exact = Arithmetic.exact(algebra.arithmetic().order());
    Quotient offset = exact.subtract(variable, mean);
    Quotient exponent =
        exact.divide(exact.multiply(offset, offset), exact.multiply(Quotient.of(-2), variance));
    List<Quotient> formulas = new ArrayList<>(List.of(algebra.call("exp", exponent)));
    for (int n = 0; n + 1 < count; n++) {
      Quotient before = n == 0 ? Quotient.ZERO : exact.multiply(variance, formulas.get(n - 1));
      formulas.add(
          exact.subtract(
              exact.multiply(offset, formulas.get(n)), exact.multiply(Quotient.of(n), before)));
    }
    return formulas;
  }

  @Override
  public Ball scale(int function) {
    Ball product = Ball.of(1, bits);
    for (int n = 0; n < function; n++) {
      product = product.times(up(n)).times(scale);
    }
    return product.reciprocal().midpoint();
  }
}
