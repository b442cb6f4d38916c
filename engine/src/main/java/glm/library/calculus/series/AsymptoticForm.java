package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.Singularities;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a function of a large variable with real exponentials and logarithms, bounded factors, and
 * functions that have a series at the limit of their argument. Inner functions come first.
 */
final class AsymptoticForm {
  private static final Quotient HALF = Quotient.of(Rational.of(1, 2));

  private final ExactField space;
  private final Kernel x;
  private final Asymptotics approach;
  private final Supplier<Quotient> bounded;

  /** The supplier gives a fresh dummy for a factor that is bounded but may have no limit. */
  AsymptoticForm(ExactField space, Kernel x, Asymptotics approach, Supplier<Quotient> bounded) {
    this.space = space;
    this.x = x;
    this.approach = approach;
    this.bounded = bounded;
  }

  /** The new form of a call that varies, or null if it can stay. */
  @Nullable Quotient of(Kernel call) {
    MathFunction row = FunctionTable.of(call);
    if (call.isCallOf("expt")) {
      return ofPower(call.argument(0), call.argument(1));
    }
    if (Singularities.rounds(call) && approach.finiteLimit(call.argument(0)) == null) {
      return space.add(call.argument(0), bounded.get());
    }
    Quotient local = call.isName() ? null : new LocalForm(space, approach).of(call);
    if (local != null || row == null) {
      return local != null ? local : fail("the limit of " + call.name() + " is not known");
    }
    Quotient u = call.argument(call.arguments().size() - 1);
    if (row instanceof Trig trig) {
      return ofTrig(trig, u);
    }
    return switch (call.name()) {
      case "log" ->
          sideOfCut(u) == 0
              ? null
              : space.add(space.call("log", u.negate()), halfTurn(sideOfCut(u)));
      case "abs" -> space.multiply(u, sign(u));
      case "sign" -> Quotient.of(sign(u));
      case "acot" -> space.subtract(rightAngle(), space.call("atan", u));
      default -> {
        Quotient limit = approach.finiteLimit(u);
        yield limit == null
            ? atInfinity(call, u)
            : limit.isZero() && call.name().startsWith("bessel") ? besselAtZero(call, u) : null;
      }
    };
  }

  private static Quotient fail(String reason) {
    throw new Undecided(reason);
  }

  private int sign(Quotient value) {
    requireReal(value);
    int sign = approach.eventualSign(value);
    if (sign == 0) {
      throw new UnknownSign(approach.leadingConstant(value));
    }
    return sign;
  }

  private void requireReal(Quotient value) {
    if (ComplexSplit.isComplex(space, value)) {
      throw new Undecided("a complex argument is unbounded");
    }
    for (Kernel kernel : Kernels.within(value)) {
      if (Singularities.isCutBelowZero(kernel)
          && space.dependsOn(kernel, x)
          && approach.eventualSign(kernel.argument(0)) <= 0) {
        throw new Undecided("it is not known whether a root or a logarithm is real");
      }
    }
  }

  private Quotient rightAngle() {
    return space.divide(space.name("pi"), 2);
  }

  private Quotient halfTurn(int side) {
    return space.multiply(space.multiply(space.name("i"), space.name("pi")), side);
  }

  /** 1 if a value ends on the negative axis or nears it from above, -1 from below; otherwise 0. */
  private int sideOfCut(Quotient value) {
    ComplexSplit parts = ComplexSplit.of(space, value);
    if (parts.re().isZero() || approach.eventualSign(parts.re()) >= 0) {
      return 0;
    }
    if (space.isZero(parts.im())) {
      return 1;
    }
    return Quotient.ZERO.equals(approach.finiteLimit(space.divide(parts.im(), parts.re())))
        ? sign(parts.im())
        : 0;
  }

  private @Nullable Quotient ofPower(Quotient base, Quotient exponent) {
    boolean varies = space.dependsOn(base, x);
    boolean settles = approach.finiteLimit(exponent) != null;
    int side = varies || !settles ? sideOfCut(base) : 0;
    if (side != 0) {
      boolean real = exponent.isNumber() && !ComplexSplit.isComplex(space, base);
      Quotient turn =
          real
              ? space.algebra().power(Quotient.of(-1), exponent)
              : space.exp(space.multiply(halfTurn(side), exponent));
      return space.multiply(turn, space.algebra().power(base.negate(), exponent));
    }
    if (!settles && varies && !ComplexSplit.isComplex(space, base)) {
      sign(base);
    }
    if (!ComplexSplit.isComplex(space, base) && !ComplexSplit.isComplex(space, exponent)
        || exponent.isNumber()) {
      return null;
    }
    Quotient logarithm = space.multiply(exponent, space.call("log", base));
    if (approach.finiteLimit(logarithm) != null) {
      return null;
    }
    ComplexSplit parts = ComplexSplit.of(space, logarithm);
    Quotient phase =
        space.add(
            space.call("cos", parts.im()),
            space.multiply(space.name("i"), space.call("sin", parts.im())));
    return space.multiply(space.exp(parts.re()), phase);
  }

  private @Nullable Quotient ofTrig(Trig function, Quotient u) {
    boolean settles = approach.finiteLimit(u) != null;
    if (function.isHyperbolic() || !settles && ComplexSplit.isComplex(space, u)) {
      Quotient unit = function.isHyperbolic() ? Quotient.ONE : space.name("i");
      Quotient rising = space.exp(space.multiply(unit, u));
      Quotient sine =
          space.divide(space.subtract(rising, space.invert(rising)), space.multiply(unit, 2));
      return function.from(
          sine, space.divide(space.add(rising, space.invert(rising)), 2), space.algebra());
    }
    if (settles) {
      return null;
    }
    requireReal(u);
    return function.isSineOrCosine() ? bounded.get() : fail("it has poles without end");
  }

  /** The leading terms for a real and unbounded argument, with a bounded multiple of the next. */
  private @Nullable Quotient atInfinity(Kernel call, Quotient u) {
    requireReal(u);
    Quotient small = space.invert(u);
    return switch (call.name()) {
      case "asin", "acos", "asinh", "acosh", "atanh" -> null;
      case "atan" ->
          space.subtract(space.multiply(signOf(u), rightAngle()), space.call("atan", small));
      case "erf" -> {
        Quotient tail = space.divide(space.exp(space.power(u, 2).negate()), root(space.name("pi")));
        yield space.subtract(
            Quotient.of(sign(u)), space.multiply(tail, leading(small, space.power(small, 2))));
      }
      case "si" ->
          space.add(space.multiply(rightAngle(), signOf(u)), space.multiply(bounded.get(), small));
      case "fresnel_s", "fresnel_c" ->
          space.add(space.multiply(HALF, sign(u)), space.multiply(bounded.get(), small));
      case "ei" -> space.multiply(space.exp(u), leading(small, small));
      default ->
          sign(u) > 0
              ? atPlusInfinity(call, u)
              : fail("the limit of " + call.name() + " is not known");
    };
  }

  private Quotient signOf(Quotient u) {
    return SeriesFunctions.signOf(space, approach.leadingConstant(u));
  }

  private Quotient atPlusInfinity(Kernel call, Quotient u) {
    Quotient small = space.invert(u);
    if (call.arguments().size() > 1 && space.dependsOn(call.argument(0), x)) {
      return fail("the limit of " + call.name() + " is not known");
    }
    return switch (call.name()) {
      case "ci" -> space.multiply(bounded.get(), small);
      case "gamma" -> stirling(u);
      case "factorial" -> space.multiply(u, stirling(u));
      case "psi" ->
          space.subtract(space.call("log", u), leading(space.multiply(HALF, small), small));
      case "besselj", "bessely" -> space.divide(bounded.get(), root(u));
      case "besseli" ->
          leading(
              space.divide(
                  space.exp(u), root(space.multiply(space.multiply(u, 2), space.name("pi")))),
              small);
      case "besselk" ->
          leading(
              space.multiply(space.exp(u.negate()), root(space.multiply(small, rightAngle()))),
              small);
      case "airy_ai", "airy_bi" -> airy(call.isCallOf("airy_ai") ? -1 : 1, u);
      default -> fail("the limit of " + call.name() + " is not known");
    };
  }

  /** The leading term of a Bessel function that has no power series. */
  private @Nullable Quotient besselAtZero(Kernel call, Quotient u) {
    Quotient order = call.argument(0);
    boolean regular = call.isCallOf("besselj") || call.isCallOf("besseli");
    if (!order.isNumber() || order.signum() < 0 || regular && order.isInteger()) {
      return null;
    }
    Quotient half = space.divide(u, 2);
    Quotient power = order.isZero() ? Quotient.ONE : space.algebra().power(half, order);
    if (regular) {
      return leading(
          space.divide(power, space.call("gamma", space.add(order, Quotient.ONE))),
          space.power(u, 2));
    }
    Quotient second =
        order.isZero()
            ? space.subtract(
                space.multiply(bounded.get(), u),
                space.add(space.call("log", half), space.name("euler_gamma")))
            : leading(
                space.divide(space.call("gamma", order), space.multiply(power, 2)),
                order.rational().compareTo(Rational.ONE) < 0 ? power : u);
    return call.isCallOf("besselk") ? second : space.divide(second, rightAngle()).negate();
  }

  private Quotient root(Quotient value) {
    return space.algebra().power(value, HALF);
  }

  /** A term with a relative error of some order. */
  private Quotient leading(Quotient term, Quotient error) {
    return space.multiply(term, space.add(Quotient.ONE, space.multiply(bounded.get(), error)));
  }

  private Quotient stirling(Quotient u) {
    Quotient exponent =
        space.subtract(space.multiply(space.subtract(u, HALF), space.call("log", u)), u);
    Quotient correction = space.add(Quotient.ONE, space.invert(space.multiply(u, 12)));
    Quotient term = space.multiply(root(space.multiply(space.name("pi"), 2)), space.exp(exponent));
    return leading(space.multiply(term, correction), space.power(u, -2));
  }

  private Quotient airy(int direction, Quotient u) {
    Quotient exponent = space.divide(space.multiply(space.multiply(u, root(u)), 2L * direction), 3);
    Quotient below =
        space.multiply(root(space.multiply(space.name("pi"), root(u))), direction < 0 ? 2 : 1);
    return leading(space.divide(space.exp(exponent), below), space.invert(u));
  }
}
