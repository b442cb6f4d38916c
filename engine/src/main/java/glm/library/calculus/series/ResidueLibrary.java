package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.RoundedZeros;
import glm.output.print.OneLine;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code residue} and {@code poleorder}, read from the Laurent series. */
public final class ResidueLibrary implements Library {
  @Override
  public Value call(Call call) {
    call.expect(3);
    Kernel variable = Kernels.variable(call.name(), call.value(1));
    Quotient point = call.scalar(2);
    if (Kernels.holdsName(point, "infinity") || Kernels.within(point).contains(variable)) {
      throw call.wrong(2, "finite and free of the variable");
    }
    Quotient given = call.scalar(0);
    Quotient value =
        RoundedZeros.arguments(call).get(0) instanceof Quotient restored ? restored : given;
    RoundedZeros zeros = RoundedZeros.under(call.algebra());
    Quotient result =
        ExactField.compute(
            call.algebra(),
            List.of(value, point, variable.value()),
            (space, in) ->
                fromSeries(
                    space,
                    zeros.restored(space, (Quotient) in.get(0), variable, (Quotient) in.get(1)),
                    variable,
                    (Quotient) in.get(1),
                    call.name().equals("residue")));
    if (result == null) {
      throw new GlmError(call.name() + " finds no Laurent series with a finite pole at the point");
    }
    if (result.isZero()) {
      refusePolesAtIntegers(call, value, variable, point);
    }
    return result;
  }

  /** The zero for {@code 1/sin(pi*x)} at a general n is seldom what was asked for. */
  private static void refusePolesAtIntegers(Call call, Quotient value, Kernel x, Quotient point) {
    for (Kernel n : Evaluator.unknowns(point)) {
      Quotient found =
          ExactField.compute(
              call.algebra(),
              List.of(value, point),
              (space, in) -> {
                Quotient f = (Quotient) in.get(0);
                Quotient place = (Quotient) in.get(1);
                return !hasPole(space, f, x, place, Map.of())
                        && hasPole(space, f, x, place, Map.of(n, Quotient.of(5)))
                        && hasPole(space, f, x, place, Map.of(n, Quotient.of(6)))
                    ? Quotient.ONE
                    : null;
              });
      if (found != null) {
        String name = OneLine.of(n.value());
        throw new GlmError(
            call.name()
                + " finds no pole for a general "
                + name
                + ", but there is one for whole values; give "
                + name
                + " a number");
      }
    }
  }

  private static boolean hasPole(
      ExactField space, Quotient value, Kernel x, Quotient point, Map<Kernel, Quotient> numbers) {
    try {
      Quotient order =
          fromSeries(space, space.replace(value, numbers), x, space.replace(point, numbers), false);
      return order != null && !order.isZero();
    } catch (GlmError undefined) {
      return false;
    }
  }

  private static @Nullable Quotient fromSeries(
      ExactField space, Quotient value, Kernel variable, Quotient point, boolean residue) {
    Kernel logarithm = space.dummy();
    Kernel small = space.dummy();
    SeriesFunctions functions = SeriesFunctions.formal(space, logarithm, small);
    Series series =
        new SeriesExpansion(space, functions, variable, point, 1)
            .upTo(value, Rational.of(1))
            .trimmed();
    if (functions.isOneSided() || series.errorExponent().signum() < 0) {
      return null;
    }
    Rational lowest = Rational.ZERO;
    for (int k = series.length() - 1; k >= 0; k--) {
      Quotient coefficient = series.get(k);
      if (coefficient.isZero()) {
        continue;
      }
      if (!series.exponent(k).isInteger()
          || space.dependsOn(coefficient, logarithm)
          || space.dependsOn(coefficient, small)) {
        return null;
      }
      lowest = series.exponent(k).signum() < 0 ? series.exponent(k) : lowest;
    }
    return residue ? series.coefficient(-1) : Quotient.of(lowest.negate());
  }

  @Override
  public boolean needsExactNumbers(String function) {
    return true;
  }
}
