package glm.domain.numeric;

import glm.algebra.term.Kernel;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.Traits;
import glm.output.print.FunctionSpellings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers the printers and exporters from the function table. */
public enum TableSpellings implements FunctionSpellings {
  TABLE;

  private static Optional<Traits> traits(String function) {
    return Optional.ofNullable(FunctionTable.named(function)).map(MathFunction::traits);
  }

  @Override
  public boolean isFunction(Kernel call) {
    return FunctionTable.of(call) != null;
  }

  @Override
  public int arity(String function) {
    int arity = traits(function).map(Traits::arity).orElse(0);
    return arity == Traits.ANY ? 2 : arity;
  }

  @Override
  public @Nullable String latex(String function) {
    return traits(function).map(Traits::latex).orElse(null);
  }

  @Override
  public @Nullable String code(String function, String target) {
    return traits(function).map(traits -> traits.nameIn(target)).orElse(null);
  }

  @Override
  public @Nullable String reciprocal(String function) {
    return traits(function).map(Traits::reciprocal).orElse(null);
  }

  @Override
  public @Nullable String atReciprocal(String function) {
    return traits(function).map(Traits::atReciprocal).orElse(null);
  }

  @Override
  public double constant(Kernel call) {
    return Evaluator.CONSTANTS.realValue(call.value());
  }
}
