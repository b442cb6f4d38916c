package glm.macroscale;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators in which problems are posed and results are given. */
final class ProblemOperators implements Library {
  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    List<Value> arguments = call.arguments();
    if (arguments.size() < 2 || !(arguments.get(0) instanceof Quotient first)) {
      return null;
    }
    return switch (call.name()) {
      case "z", "zr" -> arguments.size() == 3 ? termByTerm(call, first, algebra) : null;
      case "local" -> first.isZero() ? first : null;
      case "phase" ->
          first.isNumber()
                  && arguments.get(1) instanceof Quotient period
                  && period.isNumber()
                  && period.signum() > 0
              ? Quotient.of(phase(first.rational(), period.rational()))
              : null;
      case "layers" -> layers(first, arguments.subList(1, arguments.size()), algebra);
      default -> null;
    };
  }

  /** A convolution is linear, so sums split and numbers come out. Null if it is one term. */
  private static @Nullable Quotient termByTerm(Kernel call, Quotient history, Algebra algebra) {
    Polynomial top = history.numerator();
    if (!history.denominator().isConstant()
        || history.isPolynomial() && top.size() == 1 && top.coefficient(0).equals(BigInteger.ONE)) {
      return null;
    }
    Quotient sum = Quotient.ZERO;
    for (int i = 0; i < top.size(); i++) {
      Quotient term =
          algebra.call(
              call.name(),
              Quotient.of(top.monomial(i)),
              call.arguments().get(1),
              call.arguments().get(2));
      Rational factor =
          Rational.of(top.coefficient(i)).over(Rational.of(history.denominator().constant()));
      sum = algebra.add(sum, algebra.multiply(Quotient.of(factor), term));
    }
    return sum;
  }

  private static Rational phase(Rational x, Rational period) {
    return x.minus(period.times(Rational.of(x.over(period).floor())));
  }

  /** A program may give all the layers in one list. */
  private static @Nullable Quotient layers(Quotient x, List<Value> layers, Algebra algebra) {
    if (layers.size() == 1
        && layers.get(0) instanceof ListValue all
        && all.size() > 0
        && all.get(0) instanceof ListValue) {
      List<Value> arguments = new ArrayList<>(List.of(x));
      arguments.addAll(all.parts());
      return algebra.call("layers", arguments.toArray(new Value[0]));
    }
    return x.isNumber() ? layerAt(x.rational(), layers) : null;
  }

  private static @Nullable Quotient layerAt(Rational x, List<Value> layers) {
    List<Rational> ends = new ArrayList<>();
    Rational end = Rational.ZERO;
    for (Value layer : layers) {
      if (!(layer instanceof ListValue pair && pair.size() == 2)
          || !(pair.get(0) instanceof Quotient width && width.isNumber() && width.signum() > 0)) {
        return null;
      }
      end = end.plus(width.rational());
      ends.add(end);
    }
    int index = 0;
    while (ends.get(index).compareTo(phase(x, end)) <= 0) {
      index++;
    }
    return ((ListValue) layers.get(index)).get(1) instanceof Quotient value ? value : null;
  }

  @Override
  public @Nullable Quotient byFloors(Kernel call, Algebra algebra) {
    List<Value> arguments = call.arguments();
    if (arguments.size() < 2 || !(arguments.get(0) instanceof Quotient x)) {
      return null;
    }
    if (call.isCallOf("phase") && arguments.get(1) instanceof Quotient period) {
      return algebra.subtract(x, algebra.multiply(period, turns(x, period, algebra)));
    }
    return call.isCallOf("layers")
        ? layersByFloors(x, arguments.subList(1, arguments.size()), algebra)
        : null;
  }

  private static Quotient turns(Quotient x, Quotient period, Algebra algebra) {
    return algebra.call("floor", algebra.divide(x, period));
  }

  /** A layer holds where x has passed its start once more than its end. */
  private static @Nullable Quotient layersByFloors(
      Quotient x, List<Value> layers, Algebra algebra) {
    List<Quotient> values = new ArrayList<>();
    List<Quotient> ends = new ArrayList<>(List.of(Quotient.ZERO));
    for (Value layer : layers) {
      if (!(layer instanceof ListValue pair
          && pair.size() == 2
          && pair.get(0) instanceof Quotient width
          && pair.get(1) instanceof Quotient value)) {
        return null;
      }
      ends.add(algebra.add(ends.get(values.size()), width));
      values.add(value);
    }
    Quotient period = ends.get(values.size());
    Quotient total = Quotient.ZERO;
    for (int i = 0; i < values.size(); i++) {
      Quotient inside =
          algebra.subtract(
              turns(algebra.subtract(x, ends.get(i)), period, algebra),
              turns(algebra.subtract(x, ends.get(i + 1)), period, algebra));
      total = algebra.add(total, algebra.multiply(values.get(i), inside));
    }
    return total;
  }

  /** A convolution commutes with derivatives in space; in time, z(f,tt,mu) gives f + mu z. */
  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    List<Value> arguments = call.arguments();
    boolean convolution = (call.isCallOf("z") || call.isCallOf("zr")) && arguments.size() == 3;
    if (!convolution
        || !(arguments.get(0) instanceof Quotient history)
        || !(arguments.get(2) instanceof Quotient rate)
        || algebra.dependsOn(rate, variable)) {
      return null;
    }
    if (algebra.dependsOn(call.isCallOf("z") ? arguments.get(1) : algebra.name("tt"), variable)) {
      return call.isCallOf("z") ? algebra.add(history, algebra.multiply(rate, call.value())) : null;
    }
    return algebra.call(call.name(), algebra.derivative(history, variable), arguments.get(1), rate);
  }
}
