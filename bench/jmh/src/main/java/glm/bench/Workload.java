package glm.bench;

import glm.algebra.term.KernelTable;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Truncation;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks share, and a brief way to write their inputs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public abstract class Workload {
  final KernelTable kernels = new KernelTable();

  /** A sum of terms such as "7", "x", "3y" and "2z5", which is {@code 2*z^5}. */
  final Polynomial sum(String... terms) {
    Polynomial sum = Polynomial.ZERO;
    for (String term : terms) {
      String[] numbers = term.split("[a-z]", -1);
      Monomial monomial =
          numbers.length == 1
              ? Monomial.ONE
              : Monomial.of(kernels.name(term.replaceAll("[^a-z]", "")), orOne(numbers[1]));
      sum = sum.plus(Polynomial.term(orOne(numbers[0]), monomial));
    }
    return sum;
  }

  final Polynomial power(int exponent, String... terms) {
    return sum(terms).pow(exponent, Truncation.NONE);
  }

  private static int orOne(String number) {
    return number.isEmpty() ? 1 : Integer.parseInt(number);
  }
}
