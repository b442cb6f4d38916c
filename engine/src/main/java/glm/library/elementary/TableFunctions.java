package glm.library.elementary;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.function.FunctionTable;
import glm.domain.function.MathFunction;
import glm.domain.function.NamedConstant;
import glm.rewrite.simplify.Algebra;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Serves the rows of the function table as operators, and the constants under {@code rounded}. */
final class TableFunctions extends ScalarFunctions {
  private static MathFunction row(String name) {
    return Objects.requireNonNull(FunctionTable.named(name));
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    if (call.isName()) {
      boolean rounded = algebra.numbers().isRounded() && NamedConstant.of(call) != null;
      return rounded ? RoundedCalls.value(call, algebra) : null;
    }
    // A script may use the names of the constants for operators of its own.
    return FunctionTable.named(call.name()) == null ? null : super.value(call, algebra);
  }

  @Override
  int arity(String name) {
    return row(name).traits().arity();
  }

  @Override
  @Nullable Quotient exact(Kernel call, Algebra algebra) {
    Quotient decimal = algebra.numbers().isRounded() ? RoundedCalls.value(call, algebra) : null;
    return decimal != null ? decimal : row(call.name()).exact(call, algebra);
  }

  /** The chain rule holds only where the arguments commute with their derivatives. */
  @Override
  public @Nullable Quotient derivative(Kernel call, Kernel variable, Algebra algebra) {
    MathFunction row = call.commutes() ? FunctionTable.of(call) : null;
    return row == null ? null : row.derivative(call, variable, algebra);
  }

  @Override
  public int parity(String function) {
    MathFunction row = FunctionTable.named(function);
    return row == null ? 0 : row.traits().parity();
  }
}
