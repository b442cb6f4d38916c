package glm.library.calculus.series;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.Entrywise;
import glm.library.calculus.base.RoundedZeros;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import org.jspecify.annotations.Nullable;

/** The operators {@code limit}, {@code limit!+} and {@code limit!-}. */
public final class LimitLibrary implements Library {
  @Override
  public Value call(Call call) {
    call.expect(3);
    return Entrywise.call(call.algebra(), call.name(), RoundedZeros.arguments(call));
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.arguments().size() != 3) {
      throw new GlmError(call.name() + " takes 3 arguments, not " + call.arguments().size());
    }
    Kernels.scalar(call, 0);
    Kernel variable = Kernels.variable(call.name(), call.arguments().get(1));
    Quotient point = Kernels.scalar(call, 2);
    if (Kernels.within(point).contains(variable)) {
      throw new GlmError(
          "the point of a limit cannot hold its variable " + OneLine.of(variable.value()));
    }
    RoundedZeros zeros = RoundedZeros.under(algebra);
    return ExactField.compute(
        algebra,
        call.arguments(),
        (space, arguments) -> {
          Quotient place = (Quotient) arguments.get(2);
          Quotient value =
              zeros.restored(
                  space, space.lowestTerms((Quotient) arguments.get(0)), variable, place);
          return call.isCallOf("limit")
              ? Limits.twoSided(space, value, variable, place)
              : Limits.oneSided(space, value, variable, place, call.isCallOf("limit+") ? 1 : -1);
        });
  }

  @Override
  public @Nullable Kernel dummy(Kernel call) {
    return call.arguments().size() == 3 && call.arguments().get(1) instanceof Quotient variable
        ? variable.asKernel()
        : null;
  }

  @Override
  public boolean needsExactNumbers(String function) {
    return true;
  }
}
