package glm.library.roots;

import glm.algebra.number.Rational;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.switches.Switch;
import glm.domain.ball.Ball;
import glm.domain.ball.RealBall;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The functions of the roots package. */
final class RootsLibrary implements Library {
  private static final int FEWEST_DIGITS = 6;
  private static final int DEFAULT_PRECISION = 12;

  /** The global that {@code rootacc} sets, which is Reduce's. */
  private static final String ACCURACY = "rootacc#";

  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "roots" -> roots(call, digits(call));
      case "roots_at_prec" -> roots(call, Math.max(digits(call), call.algebra().precision()));
      case "root_val" ->
          ListValue.of(
              values(roots(call, Math.max(digits(call), call.algebra().precision())), call));
      case "firstroot" ->
          new ListValue(roots(call, digits(call)).parts().stream().limit(1).toList());
      case "nearestroot" -> nearest(call);
      case "realroots", "isolater", "rlrootno" -> real(call);
      case "getroot" -> pick(call);
      case "mkpoly" -> polynomial(call);
      case "rootacc", "rootprec" -> setAccuracy(call);
      default -> Library.super.call(call);
    };
  }

  /** As in Reduce, a precision that the script has set counts, and the default one does not. */
  private static int digits(Call call) {
    Quotient set = call.algebra().name(ACCURACY);
    int precision = call.algebra().precision();
    return Math.max(
        set.isInt() ? set.intValue() : FEWEST_DIGITS,
        precision == DEFAULT_PRECISION ? FEWEST_DIGITS : precision);
  }

  /** The working precision takes care of itself, so {@code rootprec} has nothing to set. */
  private static Value setAccuracy(Call call) {
    call.expect(1);
    Quotient digits = Quotient.of(Math.max(FEWEST_DIGITS, call.integer(0)));
    if (call.name().equals("rootacc")) {
      call.session().assign(ACCURACY, digits);
    }
    return call.name().equals("rootacc") ? digits : call.value(0);
  }

  private static ListValue roots(Call call, int digits) {
    call.expect(1);
    RootSet set = new RootSet(call, digits);
    List<RootSet.Located> roots = set.roots();
    call.session()
        .assign(
            "rootsreal",
            equations(set, roots.stream().filter(root -> root.ball().isReal()).toList(), call));
    call.session()
        .assign(
            "rootscomplex",
            equations(set, roots.stream().filter(root -> !root.ball().isReal()).toList(), call));
    return equations(set, roots, call);
  }

  private static ListValue equations(RootSet set, List<RootSet.Located> roots, Call call) {
    boolean repeats = call.algebra().isOn(Switch.MULTIROOT);
    List<Value> equations = new ArrayList<>();
    for (RootSet.Located root : roots) {
      equations.addAll(Collections.nCopies(repeats ? root.multiplicity() : 1, set.equation(root)));
    }
    return new ListValue(equations);
  }

  private static Value nearest(Call call) {
    call.expect(2);
    RootSet set = new RootSet(call, digits(call));
    Ball point = Evaluator.CONSTANTS.value(call.scalar(1), 2 * set.digits());
    if (point == null) {
      throw call.wrong(1, "a number");
    }
    Comparator<RootSet.Located> nearness =
        Comparator.comparing(root -> root.ball().minus(point).abs().decimal(2 * set.digits()));
    return ListValue.of(set.roots().stream().min(nearness).map(set::equation).stream().toList());
  }

  private static Value real(Call call) {
    RealRegion region = new RealRegion(call);
    RootSet set = new RootSet(call, digits(call));
    List<RootSet.Located> roots = region.rootsOf(set);
    return switch (call.name()) {
      case "rlrootno" -> Quotient.of(roots.size());
      case "realroots" -> equations(set, roots, call);
      default ->
          ListValue.of(
              roots.stream()
                  .sorted(Comparator.comparing(root -> root.ball().re().rational()))
                  .map(root -> interval(root.ball().re(), set))
                  .toList());
    };
  }

  /** The shortest decimals about a real root that leave out every other. */
  private static Value interval(RealBall root, RootSet set) {
    for (int digits = 1; ; digits++) {
      Rational low = decimal(root.lowest(), digits, RoundingMode.FLOOR);
      Rational high = decimal(root.highest(), digits, RoundingMode.CEILING);
      long inside =
          set.roots().stream()
              .map(RootSet.Located::ball)
              .filter(
                  ball ->
                      ball.isReal()
                          && ball.re().highest().rational().compareTo(low) >= 0
                          && ball.re().lowest().rational().compareTo(high) <= 0)
              .count();
      if (inside == 1) {
        return ListValue.of(Quotient.of(low), Quotient.of(high));
      }
    }
  }

  private static Rational decimal(RealBall exact, int digits, RoundingMode outwards) {
    Rational value = exact.rational();
    BigDecimal top = new BigDecimal(value.numerator());
    return Decimals.of(
            top.divide(new BigDecimal(value.denominator()), new MathContext(digits, outwards)))
        .rational();
  }

  private static List<Quotient> values(ListValue roots, Call call) {
    List<Quotient> values = new ArrayList<>();
    for (Value item : roots.parts()) {
      if (!(item instanceof Equation equation
          && equation.left() instanceof Quotient
          && equation.right() instanceof Quotient value)) {
        throw call.wrong(call.count() - 1, "a list of roots, such as {x=1,x=2}");
      }
      values.add(value);
    }
    return values;
  }

  private static Value pick(Call call) {
    call.expect(2);
    List<Quotient> values = values(call.list(1), call);
    int index = call.integer(0);
    if (index < 1 || index > values.size()) {
      throw call.wrong(0, "a position from 1 to " + values.size());
    }
    return values.get(index - 1);
  }

  private static Value polynomial(Call call) {
    call.expect(1);
    Algebra algebra = call.algebra();
    List<Quotient> values = values(call.list(0), call);
    Quotient product = Quotient.ONE;
    for (int i = 0; i < values.size(); i++) {
      Quotient variable = (Quotient) ((Equation) call.list(0).get(i)).left();
      product = algebra.multiply(product, algebra.subtract(variable, values.get(i)));
    }
    return Quotient.of(product.numerator());
  }
}
