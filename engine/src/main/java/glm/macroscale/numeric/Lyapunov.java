package glm.macroscale.numeric;

import glm.base.error.Interruption;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Proves that the fast modes of a large real matrix M decay. If P and {@code Q = -(M'P + PM)} are
 * positive definite, they decay at least at the least eigenvalue of Q over twice the greatest of P.
 * P is found in floating point, but the check allows for all rounding, so its verdict is a proof.
 */
public final class Lyapunov {
  /** Generously above the relative error of one rounding, or of one entry of the input. */
  private static final double ROUNDING = 4e-15;

  private static final int MOST_DOUBLINGS = 40;

  private Lyapunov() {}

  /**
   * A lower bound on the rate of decay of the other modes, or 0 if none above a floor is proved.
   *
   * @param slow has columns that span an invariant subspace of the matrix
   */
  public static double fastRate(double[][] matrix, double[][] slow, double floor) {
    RealMatrix whole = new BlockRealMatrix(matrix);
    RealMatrix basis = new BlockRealMatrix(slow);
    double scale = whole.getNorm1() + floor;
    try {
      // Whatever W is, subtracting VW moves only the slow eigenvalues; this W moves them far left.
      RealMatrix gram = basis.transpose().multiply(basis);
      RealMatrix weights = inverse(gram).multiply(basis.transpose()).scalarMultiply(2 * scale);
      RealMatrix shifted = plusIdentity(whole.subtract(basis.multiply(weights)), floor);
      double size =
          whole.getFrobeniusNorm()
              + basis.getFrobeniusNorm() * weights.getFrobeniusNorm()
              + floor * matrix.length;
      double rate = provedRate(shifted, size, solution(shifted, scale / 30));
      return rate > 0 ? floor + rate : 0;
    } catch (MathIllegalArgumentException singularOrIndefinite) {
      return 0;
    }
  }

  /** The P for which Q is the identity, by Smith's doubling of a Cayley transform about a pole. */
  private static RealMatrix solution(RealMatrix matrix, double pole) {
    RealMatrix resolvent = inverse(plusIdentity(matrix, -pole));
    RealMatrix step = plusIdentity(resolvent.scalarMultiply(2 * pole), 1);
    RealMatrix sum = resolvent.transpose().multiply(resolvent).scalarMultiply(2 * pole);
    for (int i = 0; i < MOST_DOUBLINGS; i++) {
      Interruption.check();
      double size = step.getFrobeniusNorm();
      if (!(size > 0.03 && size < 1e12)) {
        break;
      }
      sum = sum.add(step.transpose().multiply(sum).multiply(step));
      step = step.multiply(step);
    }
    return sum.add(sum.transpose()).scalarMultiply(0.5);
  }

  /** The size bounds the matrix and the terms that it was summed from. */
  private static double provedRate(RealMatrix matrix, double size, RealMatrix p) {
    double relative = ROUNDING * p.getRowDimension();
    RealMatrix half = p.multiply(matrix);
    double defect = plusIdentity(half.add(half.transpose()), 1).getFrobeniusNorm();
    double leastOfQ = 1 - defect - 2 * relative * size * p.getFrobeniusNorm();
    if (!(leastOfQ > 0.5 && p.getTrace() > 0)) {
      return 0;
    }
    // If Cholesky's method succeeds with this margin, P is definite in spite of the rounding.
    new CholeskyDecomposition(plusIdentity(p, -relative * p.getTrace()), 0, 0);
    double norm = p.getFrobeniusNorm();
    double eighthPower = p.scalarMultiply(1 / norm).power(8).getFrobeniusNorm();
    return 0.99 * leastOfQ / (2 * norm * Math.pow(eighthPower + relative, 1.0 / 8));
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new BlockRealMatrix(new LUDecomposition(matrix, 0).getSolver().getInverse().getData());
  }

  private static RealMatrix plusIdentity(RealMatrix matrix, double multiple) {
    return matrix.add(
        MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension()).scalarMultiply(multiple));
  }
}
