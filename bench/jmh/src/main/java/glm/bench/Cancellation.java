package glm.bench;

import glm.algebra.number.BigIntegers;
import glm.algebra.polynomial.CommonFactor;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Polynomial;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;

/** Gcds and exact divisions. */
public class Cancellation extends Workload {
  private final Polynomial shared = power(5, "1", "x", "2y", "3z", "5t");
  private final Polynomial cofactor = power(5, "2", "-1x", "y", "7z", "t");
  private final Polynomial first = shared.times(cofactor);
  private final Polynomial second = shared.times(power(5, "3", "x", "-1y", "z", "2t"));
  private final Polynomial coprime = second.plus(Polynomial.ONE);
  private final BigInteger number = new BigInteger(4000, new Random(1));
  private final BigInteger otherNumber = new BigInteger(4000, new Random(2));

  @Benchmark
  public CommonFactor plantedGcd() {
    return Gcd.split(first, second);
  }

  @Benchmark
  public CommonFactor coprimeGcd() {
    return Gcd.split(first, coprime);
  }

  @Benchmark
  public Polynomial exactDivision() {
    return Objects.requireNonNull(ExactDivision.quotient(first, cofactor));
  }

  @Benchmark
  public BigInteger integerGcd() {
    return BigIntegers.gcd(number, otherNumber);
  }
}
