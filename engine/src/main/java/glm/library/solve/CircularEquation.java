package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A polynomial in circular functions of the unknown. */
final class CircularEquation {
  private final SolveContext work;
  private final Kernel unknown;
  private final FunctionInversion inverses;
  private final Polynomial factor;
  private final List<Kernel> kernels;

  /**
   * @param kernels those of the factor that mention the unknown
   */
  CircularEquation(
      SolveContext work,
      Kernel unknown,
      FunctionInversion inverses,
      Polynomial factor,
      List<Kernel> kernels) {
    this.work = work;
    this.unknown = unknown;
    this.inverses = inverses;
    this.factor = factor;
    this.kernels = kernels;
  }

  /** Reduce's form of the answer comes first, where there is one; null if no method works. */
  @Nullable Step step() {
    Multiples plain = Multiples.of(kernels.stream().map(k -> k.argument(0)).toList(), work);
    Step step = plain == null ? null : byHalfAngle(plain);
    step = step != null ? step : byEqualValues();
    if (step != null) {
      return step;
    }
    Multiples angles =
        Multiples.of(kernels.stream().map(k -> varying(k.argument(0))).toList(), work);
    if (angles == null) {
      return null;
    }
    step = byOneFunction(angles, "tan");
    step = step != null ? step : byOneFunction(angles, "cos");
    step = step != null ? step : byOneFunction(angles, "sin");
    return step != null || plain != null ? step : byHalfAngle(angles);
  }

  /** An angle without its constant phase. */
  private Quotient varying(Quotient angle) {
    Polynomial phase =
        Kernels.group(angle.numerator(), kernel -> Kernels.mentions(kernel, unknown))
            .getOrDefault(Monomial.ONE, Polynomial.ZERO);
    return Kernels.mentions(Quotient.of(angle.denominator()), unknown)
        ? angle
        : work.exact.quotient(angle.numerator().minus(phase), angle.denominator());
  }

  /** The factor, given the cosine and sine of the unit angle. */
  private Quotient at(Multiples angles, Rotation unit) {
    Map<Kernel, Value> values = new HashMap<>();
    for (int k = 0; k < kernels.size(); k++) {
      Quotient phase =
          work.subtract(
              kernels.get(k).argument(0), work.scale(angles.unit(), angles.times()[k], 1));
      Rotation whole = Rotation.by(phase, work).plus(angles.times()[k], unit, work);
      values.put(kernels.get(k), whole.value(kernels.get(k).name(), work));
    }
    return work.substituteOutermost(factor, values);
  }

  /** With {@code t=tan(angle/2)}, every function of a multiple of the angle is rational. */
  private @Nullable Step byHalfAngle(Multiples angles) {
    Kernel t = work.auxiliary();
    Polynomial square = Polynomial.term(1, Monomial.of(t, 2));
    Polynomial modulus = Polynomial.ONE.plus(square);
    Rotation unit =
        new Rotation(
            work.exact.quotient(Polynomial.ONE.minus(square), modulus),
            work.exact.quotient(Polynomial.term(2, Monomial.of(t, 1)), modulus));
    return byTangent(at(angles, unit), work.scale(angles.unit(), 1, 2));
  }

  /** The angles at whose tangent a function of the auxiliary variable is zero. */
  private @Nullable Step byTangent(Quotient function, Quotient angle) {
    Kernel t = work.auxiliary();
    Polynomial top = work.zeros.withoutZeroTerms(function.numerator(), t::equals);
    if (top.isZero()) {
      return new Step(List.of(Quotient.ZERO), false);
    }
    List<Root> tangents = new PolynomialRoots(work, t).of(top);
    if (!Root.allExplicit(tangents)) {
      return null;
    }
    Quotient pi = work.algebra.name("pi");
    Quotient shifted = work.subtract(angle, inverses.anyMultiple(pi));
    List<Quotient> equations = new ArrayList<>();
    for (Root tangent : tangents) {
      if (!work.isProvedZero(work.add(work.power(tangent.value(), 2), Quotient.ONE))) {
        equations.add(work.subtract(shifted, work.algebra.call("atan", tangent.value())));
      }
    }
    if (top.degree(t) < function.denominator().degree(t)) {
      equations.add(work.subtract(shifted, work.scale(pi, 1, 2)));
    }
    return new Step(equations, false);
  }

  /** For a factor that is, up to a square root, rational in one function of the unit angle. */
  private @Nullable Step byOneFunction(Multiples angles, String function) {
    Kernel variable = work.auxiliary();
    Kernel root = work.algebra.kernels().name("auxiliary root");
    Quotient v = variable.value();
    Quotient r = root.value();
    boolean tangent = function.equals("tan");
    Quotient square =
        tangent
            ? work.divide(Quotient.ONE, work.add(Quotient.ONE, work.power(v, 2)))
            : work.subtract(Quotient.ONE, work.power(v, 2));
    Rotation unit =
        function.equals("cos")
            ? new Rotation(v, r)
            : new Rotation(r, tangent ? work.multiply(v, r) : v);
    Quotient whole = work.field.replacePower(at(angles, unit), root, 2, square);
    // An odd function of the root is the root times an even one.
    boolean odd = whole.contains(root);
    Quotient even =
        odd ? work.field.replacePower(work.field.power(whole, 2), root, 2, square) : whole;
    if (even.contains(root) || odd && !tangent) {
      return null;
    }
    if (tangent) {
      return byTangent(even, angles.unit());
    }
    Kernel call = work.algebra.kernels().call(function, angles.unit());
    return inverses.ofRoots(even.numerator(), variable, call);
  }

  /** Two sines or cosines, or two tangents, that are equal or opposite. */
  private @Nullable Step byEqualValues() {
    if (kernels.size() != 2) {
      return null;
    }
    Kernel a = kernels.get(0);
    Kernel b = kernels.get(1);
    boolean opposite = factor.signum(0) == factor.signum(1);
    Polynomial pair = a.value().numerator().plus(b.value().numerator().times(opposite ? 1 : -1));
    if (!factor.equals(pair) && !factor.equals(pair.negate())) {
      return null;
    }
    Quotient pi = work.algebra.name("pi");
    Quotient left = asTangent(a);
    Quotient right = asTangent(b);
    if (left != null && right != null) {
      Quotient gap = work.add(left, opposite ? right : right.negate());
      return new Step(List.of(work.subtract(gap, inverses.anyMultiple(pi))), false);
    }
    Quotient first = asCosine(a);
    Quotient second = asCosine(b);
    if (first == null || second == null) {
      return null;
    }
    second = opposite ? work.add(second, pi) : second;
    Quotient shifted = work.subtract(first, inverses.anyMultiple(inverses.fullTurn()));
    return new Step(List.of(work.subtract(shifted, second), work.add(shifted, second)), false);
  }

  /** The angle whose cosine a sine or cosine is. */
  private @Nullable Quotient asCosine(Kernel call) {
    return call.isCallOf("sin")
        ? work.subtract(call.argument(0), work.scale(work.algebra.name("pi"), 1, 2))
        : call.isCallOf("cos") ? call.argument(0) : null;
  }

  /** The angle whose tangent a tangent or cotangent is. */
  private @Nullable Quotient asTangent(Kernel call) {
    return call.isCallOf("cot")
        ? work.subtract(work.scale(work.algebra.name("pi"), 1, 2), call.argument(0))
        : call.isCallOf("tan") ? call.argument(0) : null;
  }
}
