package glm.library.trigsimp;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.function.Trig;
import glm.rewrite.simplify.Algebra;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Writes circular, hyperbolic and exponential functions in terms of one another. */
final class Conversions {
  private final Workbench bench;
  private final Algebra algebra;
  private final Arithmetic arithmetic;

  Conversions(Workbench bench) {
    this.bench = bench;
    this.algebra = bench.algebra();
    this.arithmetic = bench.arithmetic();
  }

  /** Replaces each call of a function and an angle for which there is a new value. */
  private Quotient converted(Quotient x, BiFunction<Trig, Quotient, @Nullable Quotient> convert) {
    Map<Kernel, Quotient> values = new HashMap<>();
    for (Kernel kernel : x.kernels()) {
      Trig function = Workbench.functionOf(kernel);
      Quotient value = function == null ? null : convert.apply(function, kernel.argument(0));
      if (value != null) {
        values.put(kernel, value);
      }
    }
    return bench.replaced(x, values);
  }

  private Quotient from(Trig function, Quotient sine, Quotient cosine) {
    return arithmetic.multiply(
        arithmetic.power(sine, function.sinePower()),
        arithmetic.power(cosine, function.cosinePower()));
  }

  Quotient toSinesAndCosines(Quotient x) {
    return converted(
        x,
        (function, angle) ->
            function.isSineOrCosine()
                ? null
                : from(
                    function,
                    bench.apply(function.sine(), angle),
                    bench.apply(function.cosine(), angle)));
  }

  /** Under the option tan, a sine becomes cos*tan or, with the option sin, a cosine sin/tan. */
  Quotient toTangents(Quotient x) {
    TrigsimpOptions options = bench.options();
    return converted(
        x,
        (function, angle) -> {
          Trig tangent = function.tangent();
          boolean keepSine = options.has(function.sine());
          if (!options.has(tangent)
              || function != (keepSine ? function.cosine() : function.sine())) {
            return null;
          }
          return keepSine
              ? arithmetic.divide(bench.apply(function.sine(), angle), bench.apply(tangent, angle))
              : arithmetic.multiply(
                  bench.apply(function.cosine(), angle), bench.apply(tangent, angle));
        });
  }

  Quotient toExponentials(Quotient x) {
    Quotient two = Quotient.of(2);
    Quotient e = algebra.kernels().name("e").value();
    Quotient result =
        converted(
            toSinesAndCosines(x),
            (function, angle) -> {
              Quotient growth = algebra.power(e, function.isHyperbolic() ? angle : turned(angle));
              Quotient decay = arithmetic.invert(growth);
              Quotient twice = arithmetic.add(growth, function.isOdd() ? decay.negate() : decay);
              return arithmetic.divide(
                  function == Trig.SIN ? bench.timesI(twice).negate() : twice, two);
            });
    return algebra.simplify(result);
  }

  private Quotient turned(Quotient angle) {
    return algebra.multiply(bench.imaginaryUnit().value(), angle);
  }

  /** In terms of the family of one sine alone, with exponentials too. */
  Quotient toFamily(Quotient x, Trig sine) {
    Quotient result =
        converted(
            x,
            (function, angle) -> {
              if (function.sine() == sine) {
                return null;
              }
              Quotient value = bench.apply(function.counterpart(), turned(angle));
              if (!function.isOdd()) {
                return value;
              }
              return function.sinePower() > 0 ? bench.timesI(value).negate() : bench.timesI(value);
            });
    return new Pythagoras(bench).withoutPowersOfI(withoutExponentials(result, sine));
  }

  /**
   * Both parts of the quotient are first divided by the middle power in the denominator, so that
   * {@code e^(2*x)+1} gives a plain cosh.
   */
  private Quotient withoutExponentials(Quotient x, Trig sine) {
    Set<Kernel> exponentials = new HashSet<>();
    Quotient middle = Quotient.ZERO;
    Polynomial bottom = x.denominator();
    for (Kernel kernel : x.kernels()) {
      if (bench.isExponential(kernel)) {
        exponentials.add(kernel);
        int power = (bottom.commonMonomial().degree(kernel) + bottom.degree(kernel)) / 2;
        middle =
            arithmetic.subtract(
                middle, arithmetic.multiply(Quotient.of(power), kernel.argument(1)));
      }
    }
    if (exponentials.isEmpty()) {
      return x;
    }
    Quotient shift = middle;
    return bench.mapped(
        x,
        exponentials,
        powers -> {
          Quotient exponent = shift;
          for (int i = 0; i < powers.size(); i++) {
            Quotient count = Quotient.of(powers.exponent(i));
            exponent =
                arithmetic.add(exponent, arithmetic.multiply(count, powers.kernel(i).argument(1)));
          }
          Quotient angle = sine.isHyperbolic() ? exponent : turned(exponent).negate();
          Quotient odd = bench.apply(sine, angle);
          return arithmetic.add(
              bench.apply(sine.cosine(), angle), sine.isHyperbolic() ? odd : bench.timesI(odd));
        });
  }

  /**
   * Writes a result's divisions by sines and cosines with the tangents, secants and so on that the
   * original used; null if a division remains.
   */
  @Nullable Quotient withRatiosOf(Quotient original, Quotient result) {
    Set<Trig> used = EnumSet.noneOf(Trig.class);
    for (Kernel kernel : original.kernels()) {
      Trig function = Workbench.functionOf(kernel);
      if (function != null && !function.isSineOrCosine()) {
        used.add(function);
      }
    }
    if (used.isEmpty()) {
      return result;
    }
    Quotient x = arithmetic.lowestTerms(result);
    for (Trig ratio : used) {
      Monomial divisors = x.denominator().commonMonomial();
      for (int i = 0; i < divisors.size(); i++) {
        Kernel divisor = divisors.kernel(i);
        if (Workbench.functionOf(divisor)
            == (ratio.sinePower() < 0 ? ratio.sine() : ratio.cosine())) {
          Quotient angle = divisor.argument(0);
          Quotient parts =
              from(ratio, bench.apply(ratio.sine(), angle), bench.apply(ratio.cosine(), angle));
          Quotient one = arithmetic.divide(bench.apply(ratio, angle), parts);
          x = arithmetic.multiply(x, arithmetic.power(one, divisors.exponent(i)));
        }
      }
    }
    return bench.holdsTrig(Quotient.of(x.denominator())) ? null : x;
  }
}
