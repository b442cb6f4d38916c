package glm.bench;

import glm.algebra.term.Polynomial;
import glm.algebra.term.Truncation;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** Products of polynomials, one for each method. */
public class Products extends Workload {
  private final Polynomial dense15 = power(15, "1", "x", "y", "z", "t");
  private final Polynomial dense20 = power(20, "1", "x", "y", "z", "t");
  private final Polynomial sparse = power(8, "1", "x", "y", "2z2", "3t3", "5u5");
  private final Polynomial otherSparse = power(8, "1", "u", "t", "2z2", "3y3", "5x5");
  private final Polynomial longCoefficients = power(200, "1000003", "-999x", "77x2");
  private final Polynomial tiny = sum("1", "2x", "3y2", "z");
  private final Truncation lowOrder =
      Truncation.NONE.and(new Truncation.Bound(Map.of(kernels.name("x"), 1), 3));

  @Benchmark
  public Polynomial fateman15() {
    return dense15.times(dense15.plus(Polynomial.ONE));
  }

  @Benchmark
  public Polynomial fateman20() {
    return dense20.times(dense20.plus(Polynomial.ONE));
  }

  @Benchmark
  public Polynomial sparse() {
    return sparse.times(otherSparse);
  }

  @Benchmark
  public Polynomial truncated() {
    return dense15.times(dense15, lowOrder);
  }

  @Benchmark
  public Polynomial longCoefficients() {
    return longCoefficients.times(longCoefficients);
  }

  @Benchmark
  public Polynomial tiny() {
    return tiny.times(tiny);
  }

  @Benchmark
  public Polynomial power() {
    return power(30, "1", "x", "y", "z", "t");
  }
}
