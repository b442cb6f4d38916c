package glm.domain.field;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Division;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the elementary functions as exponentials, logarithms and roots, and those as powers of as
 * few kernels as will do. The identities between the functions then become plain algebra. The
 * kernels that it makes have not been simplified, so a normal form is never shown.
 */
final class NormalForm {
  private static final Rational HALF = Rational.of(1, 2);

  /** The most that a multiple of an exponent, or a shift of {@code gamma}, may be. */
  private static final int LARGEST_MULTIPLE = 10_000;

  /** Starts the names of bound variables; no script can write it. */
  private static final String BOUND = "\u0002";

  /** The powers of one base whose exponents are rational multiples of one unit. */
  private record Family(Quotient base, Quotient unit) {}

  private final ExactField field;
  private final Assumptions signs;
  private final PositiveFactors factors;
  private final Quotient e;
  private final Quotient i;
  private final Quotient pi;
  private final Map<Kernel, Quotient> images = new HashMap<>();

  /** Into how many parts each family's unit has had to be divided. */
  private final Map<Family, Integer> parts = new HashMap<>();

  private boolean outdated;

  NormalForm(ExactField field, Assumptions signs) {
    this.field = field;
    this.signs = signs;
    factors = new PositiveFactors(field, signs);
    e = field.kernels().name("e").value();
    i = field.kernels().name("i").value();
    pi = field.kernels().name("pi").value();
  }

  /** A kernel met late may need a finer unit than was used before it, and the work is redone. */
  Quotient of(Quotient value) {
    while (true) {
      outdated = false;
      images.clear();
      int refinements = factors.refinements();
      Quotient form = normal(value);
      if (!outdated && refinements == factors.refinements()) {
        return form;
      }
    }
  }

  private Quotient normal(Quotient value) {
    return field.of(field.map(value, this::image));
  }

  /** With no square root below the bar, so that equal arguments are written alike. */
  private Quotient argument(Quotient value) {
    return cleared(normal(value));
  }

  private Quotient cleared(Quotient value) {
    return field.multiply(
        Quotient.of(value.numerator()), field.invert(Quotient.of(value.denominator())));
  }

  private Quotient image(Kernel kernel) {
    Quotient image = kernel.isName() ? kernel.value() : images.get(kernel);
    if (image == null) {
      image = ofCall(kernel);
      images.put(kernel, image);
    }
    return image;
  }

  private Quotient ofCall(Kernel call) {
    if (call.isCallOf("expt")) {
      Quotient base = argument(call.argument(0));
      Quotient exponent = argument(call.argument(1));
      return exponent.isNumber()
          ? power(base, exponent.rational())
          : exp(field.multiply(exponent, log(base)));
    }
    if (!Kernels.isUnary(call) || call.isTaken()) {
      return held(call);
    }
    Quotient x = argument(call.argument(0));
    String name = call.name();
    if (Identities.CIRCULAR.contains(name) || Identities.HYPERBOLIC.contains(name)) {
      return Identities.byExponential(
          field, name, exp(Identities.CIRCULAR.contains(name) ? timesI(x) : x));
    }
    return switch (name) {
      case "log" -> log(x);
      case "log10" -> field.divide(log(x), log(Quotient.of(10)));
      case "abs" -> signs.isReal(call.argument(0)) ? size(call.argument(0), x) : held(call);
      case "sign" ->
          signs.isReal(call.argument(0)) ? field.divide(size(call.argument(0), x), x) : held(call);
      case "gamma" -> gamma(x);
      case "factorial" -> gamma(field.add(x, Quotient.ONE));
      case "asin", "acos", "atan", "acot", "asinh", "acosh", "atanh" -> inverse(name, x);
      case "asec" -> inverse("acos", field.invert(x));
      case "acsc" -> inverse("asin", field.invert(x));
      case "asech" -> inverse("acosh", field.invert(x));
      case "acsch" -> inverse("asinh", field.invert(x));
      case "acoth" -> inverse("atanh", field.invert(x));
      default -> held(call);
    };
  }

  private Quotient held(Kernel call) {
    if (call.isCallOf("root_of")) {
      return call.value();
    }
    List<Value> arguments = new ArrayList<>();
    for (Value argument : withStandardVariable(call)) {
      arguments.add(argument instanceof Quotient scalar ? argument(scalar) : argument);
    }
    return field.kernels().call(call.head(), arguments).value();
  }

  /** The arguments, with a bound variable named after the number of others bound inside it. */
  private List<Value> withStandardVariable(Kernel call) {
    Kernel bound = field.algebra().dummyOf(call);
    if (bound == null || Kernels.dependsImplicitly(field.algebra(), call.argument(0), bound)) {
      return call.arguments();
    }
    int inner = 0;
    for (Kernel kernel : Kernels.within(call.argument(0))) {
      inner += field.algebra().dummyOf(kernel) == null ? 0 : 1;
    }
    Quotient standard = field.name(BOUND + inner);
    List<Value> arguments = new ArrayList<>(call.arguments());
    arguments.set(0, field.replace(call.argument(0), bound, standard));
    arguments.set(1, standard);
    return arguments;
  }

  private Quotient inverse(String function, Quotient x) {
    Quotient one = Quotient.ONE;
    Quotient square = field.power(x, 2);
    return switch (function) {
      case "asinh" -> log(field.add(x, power(field.add(square, one), HALF)));
      case "asin" -> timesI(inverse("asinh", timesI(x))).negate();
      case "atan" ->
          timesI(
              field.subtract(
                  field.divide(log(field.add(square, one)), 2), log(field.add(one, timesI(x)))));
      case "acos" -> field.subtract(field.divide(pi, 2), inverse("asin", x));
      case "acot" -> field.subtract(field.divide(pi, 2), inverse("atan", x));
      case "acosh" ->
          log(
              field.add(
                  x,
                  field.multiply(
                      power(field.add(x, one), HALF), power(field.subtract(x, one), HALF))));
      default ->
          field.divide(field.subtract(log(field.add(one, x)), log(field.subtract(one, x))), 2);
    };
  }

  /** The absolute value of a real expression, which is given as written and in normal form. */
  private Quotient size(Quotient written, Quotient x) {
    int sign = signs.of(written);
    return sign == 0 ? power(field.power(x, 2), HALF) : field.multiply(x, sign);
  }

  /** The whole part of the argument's constant term comes out as factors. */
  private Quotient gamma(Quotient x) {
    Polynomial constant = x.numerator();
    for (Kernel kernel : x.kernels()) {
      constant = constant.coefficientOf(kernel, 0);
    }
    int shift =
        x.denominator().isConstant() && !x.isInteger()
            ? bounded(Rational.of(constant.constant(), x.denominator().constant()).floor())
            : 0;
    Quotient rest = field.subtract(x, Quotient.of(shift));
    Quotient product = field.kernels().call("gamma", rest).value();
    for (int k = Math.min(shift, 0); k < Math.max(shift, 0); k++) {
      Quotient factor = field.add(rest, Quotient.of(k));
      product = shift > 0 ? field.multiply(product, factor) : field.divide(product, factor);
    }
    return product;
  }

  private Quotient exp(Quotient given) {
    Quotient exponent = cleared(given);
    Polynomial bottom = exponent.denominator();
    if (bottom.size() == 1) {
      return expByTerms(exponent);
    }
    Division division =
        Division.of(
            Quotient.of(exponent.numerator()),
            Quotient.of(bottom),
            field.arithmetic().order().mainKernel(bottom),
            field.arithmetic().order());
    return field.multiply(
        expByTerms(division.quotient()),
        expByTerms(field.divide(division.remainder(), Quotient.of(bottom))));
  }

  private Quotient expByTerms(Quotient exponent) {
    Polynomial top = exponent.numerator();
    BigInteger content = exponent.denominator().contentWith(BigInteger.ZERO);
    Polynomial bottom = exponent.denominator().over(content);
    Quotient product = Quotient.ONE;
    for (int term = 0; term < top.size(); term++) {
      Rational multiple = Rational.of(top.coefficient(term), content);
      Quotient unit = field.arithmetic().quotient(Polynomial.term(1, top.monomial(term)), bottom);
      Kernel lone = unit.asKernel();
      product =
          field.multiply(
              product,
              lone != null && lone.isCallOf("log") && Kernels.isUnary(lone)
                  ? power(lone.argument(0), multiple)
                  : member(new Family(e, unit), multiple));
    }
    return product;
  }

  private Quotient log(Quotient x) {
    PositiveFactors.Split split = factors.of(cleared(x));
    Quotient total = logOfFactor(split.rest());
    for (Map.Entry<Quotient, Integer> factor : split.positive().entrySet()) {
      Kernel lone = factor.getKey().asKernel();
      Quotient log =
          lone != null && lone.isCallOf("expt")
              ? field.multiply(lone.argument(1), log(lone.argument(0)))
              : logOfFactor(factor.getKey());
      total = field.add(total, field.multiply(log, factor.getValue()));
    }
    return total;
  }

  private Quotient logOfFactor(Quotient x) {
    if (x.isOne() || x.equals(e)) {
      return x.isOne() ? Quotient.ZERO : Quotient.ONE;
    }
    return x.negate().isOne() ? timesI(pi) : field.kernels().call("log", x).value();
  }

  private Quotient power(Quotient base, Rational exponent) {
    if (exponent.isInteger() || base.isZero()) {
      return field.power(base, bounded(exponent.numerator()));
    }
    PositiveFactors.Split split = factors.of(base);
    Quotient product = powerOfFactor(split.rest(), exponent);
    for (Map.Entry<Quotient, Integer> factor : split.positive().entrySet()) {
      Rational total = exponent.times(Rational.of(factor.getValue()));
      Kernel lone = factor.getKey().asKernel();
      Quotient power;
      if (lone == null || !lone.isCallOf("expt")) {
        power = powerOfFactor(factor.getKey(), total);
      } else if (lone.argument(1).isNumber()) {
        power = power(lone.argument(0), total.times(lone.argument(1).rational()));
      } else {
        power = exp(field.multiply(lone.argument(1), Quotient.of(total)));
      }
      product = field.multiply(product, power);
    }
    return product;
  }

  private Quotient powerOfFactor(Quotient base, Rational exponent) {
    if (!base.negate().isOne()) {
      return base.isOne() ? base : member(new Family(base, Quotient.ONE), exponent);
    }
    // An odd root of a negative number is real.
    return exponent.denominator().testBit(0)
        ? Quotient.of(exponent.numerator().testBit(0) ? -1 : 1)
        : exp(field.multiply(timesI(pi), Quotient.of(exponent)));
  }

  /** A power of the base, as a whole power of its family's one kernel. */
  private Quotient member(Family family, Rational multiple) {
    int before = parts.getOrDefault(family, 0);
    BigInteger known = BigInteger.valueOf(Math.max(before, 1));
    int count = bounded(known.multiply(multiple.times(Rational.of(known)).denominator()));
    outdated |= before != 0 && before != count;
    parts.put(family, count);
    Quotient step = field.divide(family.unit(), count);
    Quotient generator =
        step.isOne() ? family.base() : field.kernels().call("expt", family.base(), step).value();
    if (family.unit().equals(timesI(pi)) && count <= 2) {
      generator = count == 1 ? Quotient.of(-1) : i;
    }
    return field.power(generator, bounded(multiple.times(Rational.of(count)).numerator()));
  }

  private Quotient timesI(Quotient x) {
    return field.multiply(i, x);
  }

  private static int bounded(BigInteger multiple) {
    if (multiple.abs().compareTo(BigInteger.valueOf(LARGEST_MULTIPLE)) > 0) {
      throw new Undecided("a multiple is too large");
    }
    return multiple.intValue();
  }
}
