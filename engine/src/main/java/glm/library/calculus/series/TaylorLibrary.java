package glm.library.calculus.series;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.Entrywise;
import glm.library.calculus.base.RoundedZeros;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code taylor}, the kernels that it makes, and the functions on those. */
public final class TaylorLibrary implements Library {
  @Override
  public Value call(Call call) {
    Algebra algebra = call.algebra();
    switch (call.name()) {
      case "taylor":
        call.expect(4, Integer.MAX_VALUE);
        return Entrywise.call(algebra, "taylor", RoundedZeros.arguments(call));
      case "taylortostandard":
        call.expect(1);
        return each(
            algebra, call.value(0), (space, in) -> new TaylorAlgebra(space).standard(first(in)));
      case "taylorcombine":
        call.expect(1);
        return each(
            algebra,
            call.value(0),
            (space, in) -> new TaylorAlgebra(space).combine(first(in), true));
      case "taylorseriesp":
        call.expect(1);
        return asSeries(call.value(0)) == null ? Quotient.ZERO : Quotient.ONE;
      case "taylortemplate":
        call.expect(1);
        return series(call).templateValue();
      case "taylororiginal":
        call.expect(1);
        Quotient original = series(call).original();
        if (original == null) {
          throw new GlmError("the series has no original, since taylorkeeporiginal was off");
        }
        return original;
      default:
        return inverse(call);
    }
  }

  private static Quotient first(ListValue arguments) {
    return (Quotient) arguments.get(0);
  }

  private static Value each(Algebra algebra, Value value, ExactField.Task task) {
    return Entrywise.map(
        value,
        scalar ->
            Objects.requireNonNullElse(ExactField.compute(algebra, List.of(scalar), task), scalar));
  }

  private static Value inverse(Call call) {
    ExactField.Task task;
    if (call.name().equals("taylorrevert")) {
      call.expect(3);
      task = (space, in) -> Reversion.revert(space, series(call), call.kernel(1), call.kernel(2));
    } else if (call.name().equals("inverse_taylor")) {
      call.expect(5);
      call.scalar(0);
      task =
          (space, in) -> {
            Value order = Quotient.of(call.integer(4));
            TaylorKernel series =
                asSeries(space.call("taylor", in.get(0), in.get(1), in.get(3), order));
            return series == null
                ? null
                : Reversion.revert(space, series, call.kernel(1), call.kernel(2));
          };
    } else {
      call.expect(6);
      IntStream.of(0, 3, 4).forEach(index -> call.as(Quotient.class, index, "a scalar"));
      if (call.integer(5) < 0) {
        throw call.wrong(5, "at least 0");
      }
      task =
          (space, in) ->
              Reversion.implicit(
                  space,
                  first(in),
                  call.kernel(1),
                  call.kernel(2),
                  (Quotient) in.get(3),
                  (Quotient) in.get(4),
                  call.integer(5));
    }
    Quotient result = ExactField.compute(call.algebra(), call.values(), task);
    if (result == null) {
      throw new GlmError(call.name() + " finds no series in whole powers at the point");
    }
    return result;
  }

  private static @Nullable TaylorKernel asSeries(Value value) {
    Kernel kernel = value instanceof Quotient scalar ? scalar.asKernel() : null;
    return kernel != null && kernel.isCallOf(TaylorKernel.OPERATOR)
        ? TaylorKernel.of(kernel)
        : null;
  }

  private static TaylorKernel series(Call call) {
    TaylorKernel series = asSeries(call.value(0));
    if (series == null) {
      throw call.wrong(0, "a Taylor series");
    }
    return series;
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.isCallOf(TaylorKernel.OPERATOR)) {
      // With one argument, the engine is asking for taylorautocombine.
      return call.arguments().size() == 1
          ? (Quotient)
              each(
                  algebra,
                  Kernels.scalar(call, 0),
                  (space, in) -> new TaylorAlgebra(space).combine(first(in), false))
          : afterSubstitution(call, algebra);
    }
    if (call.arguments().size() < 4 || call.arguments().size() % 3 != 1) {
      throw new GlmError(
          "taylor takes an expression, then a variable, a point and an order for each expansion");
    }
    if (Kernels.scalar(call, 0).isZero()) {
      return Quotient.ZERO;
    }
    RoundedZeros zeros = RoundedZeros.under(algebra);
    return ExactField.compute(
        algebra,
        call.arguments(),
        (space, in) -> {
          Kernel exact = algebra.kernels().call(call.head(), in.parts());
          List<TaylorKernel.Entry> template = template(exact);
          Kernel x = in.size() == 4 && in.get(1) instanceof Quotient lone ? lone.asKernel() : null;
          Quotient value =
              x == null ? first(in) : zeros.restored(space, first(in), x, exact.argument(2));
          return expand(space, value, template);
        });
  }

  private static @Nullable Quotient expand(
      ExactField space, Quotient value, List<TaylorKernel.Entry> template) {
    Algebra algebra = space.algebra();
    Taylor taylor = new Taylor(space, template);
    try {
      if (!value.numerator().commutes() || !value.denominator().commutes()) {
        requireOrderless(space, value, template);
      }
      Quotient series = taylor.of(value, algebra.isOn(Switch.TAYLORKEEPORIGINAL) ? value : null);
      if (taylor.fellShort()) {
        algebra.warn(
            "a series cannot be expanded beyond its own order, so the result has a lower one");
      }
      return series;
    } catch (Undecided undecided) {
      algebra.warn("taylor leaves the expression as it is: " + undecided.getMessage());
      return null;
    }
  }

  /** Series arithmetic reorders factors, so those that do not commute must be mere coefficients. */
  private static void requireOrderless(
      ExactField space, Quotient value, List<TaylorKernel.Entry> template) {
    for (Quotient variable : new TaylorKernel(List.of(), template, null).variables()) {
      for (Kernel kernel : value.kernels()) {
        if (!kernel.commutes()
            && (value.denominator().contains(kernel)
                || space.dependsOn(kernel, Kernels.variable("taylor", variable)))) {
          throw new Undecided("it has non-commuting factors");
        }
      }
    }
  }

  private static List<TaylorKernel.Entry> template(Kernel call) {
    List<TaylorKernel.Entry> template = new ArrayList<>();
    Set<Kernel> seen = new HashSet<>();
    for (int i = 1; i < call.arguments().size(); i += 3) {
      List<Quotient> variables = TaylorKernel.Entry.variablesOf(call.arguments().get(i));
      Quotient point = Kernels.scalar(call, i + 1);
      Quotient order = Kernels.scalar(call, i + 2);
      if (!order.isInt() || order.intValue() == Integer.MAX_VALUE) {
        throw new GlmError("the order of taylor must be an integer, not " + OneLine.of(order));
      }
      if (variables.isEmpty()
          || Kernels.holdsName(point, "infinity") && Kernels.infinitySign(point) <= 0) {
        throw new GlmError("taylor needs a variable, and a point that is finite or infinity");
      }
      for (Quotient variable : variables) {
        Kernel kernel = Kernels.variable("taylor", variable);
        if (!seen.add(kernel) || Kernels.within(point).contains(kernel)) {
          throw new GlmError(
              OneLine.of(variable) + " occurs twice among the variables and points of taylor");
        }
      }
      template.add(new TaylorKernel.Entry(variables, point, order.intValue()));
    }
    return template;
  }

  /** Tidies a series whose variables or coefficients may have been given values. */
  private static @Nullable Quotient afterSubstitution(Kernel call, Algebra algebra) {
    TaylorKernel series = TaylorKernel.of(call);
    List<Quotient> variables = series.variables();
    for (int index = 0; index < variables.size(); index++) {
      Quotient variable = variables.get(index);
      Kernel kernel = variable.asKernel();
      if ((kernel == null || kernel.isName()) && Kernels.isConstant(variable)
          || variable.equals(series.entryOf(index).point())) {
        int constant = index;
        return ExactField.compute(
            algebra,
            call.arguments(),
            (space, in) -> new TaylorAlgebra(space).evaluate(series, constant));
      }
      boolean clashes = variables.indexOf(variable) != index;
      for (TaylorKernel.Term term : series.terms()) {
        clashes |= kernel != null && term.coefficient().contains(kernel);
      }
      if (kernel == null || clashes) {
        throw new GlmError(
            "the variable of a Taylor series can only become a constant or a new variable, not "
                + OneLine.of(variable)
                + "; apply taylortostandard first");
      }
    }
    Quotient tidy = series.value(algebra);
    return tidy.asKernel() == call ? null : tidy;
  }

  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    if (!call.isCallOf(TaylorKernel.OPERATOR)) {
      return null;
    }
    return ExactField.compute(
        algebra,
        List.of(call.value(), variable.value()),
        (space, in) -> new TaylorAlgebra(space).derivative(TaylorKernel.of(call), variable));
  }

  @Override
  public boolean holdsSubstitution(Kernel call, Kernel variable) {
    for (int i = 1; i < call.arguments().size() && call.isCallOf("taylor"); i += 3) {
      if (Kernels.within(call.arguments().get(i)).contains(variable)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean needsExactNumbers(String function) {
    return function.equals("taylor");
  }
}
