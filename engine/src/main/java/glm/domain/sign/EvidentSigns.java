package glm.domain.sign;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.function.Cut;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Traits;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The signs that a polynomial shows without being factorised: 1, -1, or 0 if it shows none. */
final class EvidentSigns {
  /** Longer sums are not put to the script's rules, nor searched for a discriminant. */
  private static final int SHORT_SUM = 12;

  private final Algebra algebra;
  private final Assumptions assumptions;
  private final Map<Kernel, Integer> signs = new HashMap<>();

  /** An instance serves one question, since what is assumed may change before the next. */
  EvidentSigns(Algebra algebra, Assumptions assumptions) {
    this.algebra = algebra;
    this.assumptions = assumptions;
  }

  int of(Polynomial value) {
    if (Evaluator.isConstant(Quotient.of(value))) {
      return ofConstant(value);
    }
    int sign = value.signum(0) * of(value.monomial(0));
    for (int term = 1; term < value.size() && sign != 0; term++) {
      sign = value.signum(term) * of(value.monomial(term)) == sign ? sign : 0;
    }
    sign = sign != 0 ? sign : assumptions.known(value);
    if (sign != 0 || value.size() == 1) {
      return sign;
    }
    sign = byConstantCoefficients(value);
    if (sign != 0 || value.size() > SHORT_SUM) {
      return sign;
    }
    sign = byDominantTerm(value);
    sign = sign != 0 ? sign : byDiscriminant(value);
    return sign != 0 || !isReal(Quotient.of(value))
        ? sign
        : DeclaredSigns.of(Quotient.of(value), algebra);
  }

  private static int ofConstant(Polynomial value) {
    return value.isConstant()
        ? value.constant().signum()
        : Evaluator.CONSTANTS.sign(Quotient.of(value));
  }

  /** As in {@code (pi-3)*a^2+(2-sqrt(3))*b^2}. */
  private int byConstantCoefficients(Polynomial value) {
    Map<Monomial, Polynomial> groups =
        Kernels.group(value, kernel -> !Evaluator.isConstant(kernel.value()));
    if (groups.size() == value.size()) {
      return 0;
    }
    Set<Integer> signs = new HashSet<>();
    for (Map.Entry<Monomial, Polynomial> term : groups.entrySet()) {
      signs.add(of(term.getKey()) * ofConstant(term.getValue()));
      if (signs.size() > 1 || signs.contains(0)) {
        return 0;
      }
    }
    return signs.iterator().next();
  }

  /** As in {@code 2+a^2-sin(b)-cos(c)}: the constant outweighs the terms of the other sign. */
  private int byDominantTerm(Polynomial value) {
    BigInteger room = BigInteger.ZERO;
    for (int term = 0; term < value.size(); term++) {
      room = value.monomial(term).isOne() ? value.coefficient(term) : room;
    }
    int sign = room.signum();
    room = room.abs();
    for (int term = 0; term < value.size() && sign != 0; term++) {
      if (value.signum(term) * of(value.monomial(term)) != sign) {
        room = room.subtract(value.coefficient(term).abs());
        sign = room.signum() >= 0 && isAtMostOne(value.monomial(term)) ? sign : 0;
      }
    }
    return sign;
  }

  private boolean isAtMostOne(Monomial monomial) {
    for (int k = 0; k < monomial.size(); k++) {
      MathFunction function = FunctionTable.of(monomial.kernel(k));
      if (function == null
          || function.traits().least() < -1
          || function.traits().greatest() > 1
          || !isReal(monomial.kernel(k))) {
        return false;
      }
    }
    return true;
  }

  /** As in {@code a^2-a*b+b^2}: a quadratic with no real root. */
  private int byDiscriminant(Polynomial value) {
    if (!isReal(Quotient.of(value))) {
      return 0;
    }
    for (Kernel kernel : algebra.arithmetic().order().sorted(value.kernels())) {
      if (value.degree(kernel) == 2) {
        Polynomial[] c = value.coefficientsIn(kernel);
        Polynomial discriminant = c[1].times(c[1]).minus(c[0].times(c[2]).times(4));
        return of(discriminant) < 0 ? of(c[2]) : 0;
      }
    }
    return 0;
  }

  private int of(Monomial monomial) {
    int sign = 1;
    for (int k = 0; k < monomial.size() && sign != 0; k++) {
      Kernel kernel = monomial.kernel(k);
      boolean even = monomial.exponent(k) % 2 == 0;
      sign *= even && isReal(kernel) ? 1 : even ? Math.abs(of(kernel)) : of(kernel);
    }
    return sign != 0 ? sign : assumptions.known(Polynomial.term(1, monomial));
  }

  private int of(Kernel kernel) {
    Integer sign = signs.get(kernel);
    if (sign == null) {
      sign = assumptions.known(kernel.value().numerator());
      sign = sign != 0 ? sign : byNature(kernel);
      sign = sign != 0 ? sign : DeclaredSigns.of(kernel.value(), algebra);
      signs.put(kernel, sign);
    }
    return sign;
  }

  private int byNature(Kernel kernel) {
    if (Evaluator.isConstant(kernel.value())) {
      return ofConstant(kernel.value().numerator());
    }
    MathFunction function = FunctionTable.of(kernel);
    if (function == null || !isReal(kernel)) {
      return 0;
    }
    Traits traits = function.traits();
    Quotient x = kernel.argument(0);
    if (traits.isPositive() || kernel.isCallOf("abs")) {
      return 1;
    }
    if (kernel.isCallOf("log")) {
      return side(x, 1);
    }
    boolean keepsSign =
        traits.parity() < 0
            && traits.trend(true) == Traits.Trend.RISES
            && traits.poles() != Traits.Poles.PERIODIC
            && traits.breaks() == Traits.Breaks.NONE;
    return keepsSign || kernel.isCallOf("expt") || kernel.isCallOf("sign") ? assumptions.of(x) : 0;
  }

  boolean isReal(Quotient value) {
    for (Kernel kernel : value.kernels()) {
      if (!isReal(kernel)) {
        return false;
      }
    }
    return true;
  }

  /** The script's own functions are real, as its names are. */
  private boolean isReal(Kernel kernel) {
    if (kernel.isName()) {
      return !Kernels.isName(kernel, "i");
    }
    MathFunction function = FunctionTable.of(kernel);
    if (function != null && function.traits().isAlwaysReal()
        || assumptions.known(kernel.value().numerator()) != 0) {
      return true;
    }
    if (Evaluator.isConstant(kernel.value())) {
      return ofConstant(kernel.value().numerator()) != 0;
    }
    if (function == null && !kernel.isCallOf(Kernel.GROUP)) {
      return !kernel.isCallOf("root_of");
    }
    if (!kernel.arguments().stream().allMatch(argument -> isReal((Quotient) argument))) {
      return false;
    }
    if (kernel.isCallOf("expt")) {
      return Kernels.rootIndex(kernel) % 2 == 1 || assumptions.of(kernel.argument(0)) > 0;
    }
    return function == null || function.cuts(kernel).stream().allMatch(cut -> avoids(kernel, cut));
  }

  /** Whether the real last argument of a call is known to lie off a branch cut. */
  private boolean avoids(Kernel call, Cut cut) {
    Quotient x = call.argument(call.arguments().size() - 1);
    return cut.kind() != Cut.Kind.REAL_AXIS || side(x, cut.from()) < 0 || side(x, cut.to()) > 0;
  }

  private int side(Quotient x, double end) {
    return end != (int) end
        ? 0
        : assumptions.of(algebra.arithmetic().exactCopy().subtract(x, Quotient.of((int) end)));
  }
}
