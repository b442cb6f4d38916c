package glm.library.calculus.sum;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.Entrywise;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operators {@code sum} and {@code prod}. */
public final class SumLibrary implements Library {
  /** Beyond this many terms a closed form is sought first. */
  private static final int FEW_TERMS = 200;

  private static final int MOST_TERMS = 1_000_000;

  @Override
  public Value call(Call call) {
    call.expect(2, 4);
    if (call.written(1) instanceof Expr.Name name
        && call.value(1) instanceof Quotient index
        && index.equals(call.algebra().kernels().name("i").value())) {
      return ImaginaryIndex.call(call, name);
    }
    return Entrywise.call(call.algebra(), call.name(), call.values());
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    int count = call.arguments().size();
    if (count < 2 || count > 4) {
      throw new GlmError(call.name() + " takes 2 to 4 arguments, not " + count);
    }
    for (int i = 0; i < count; i++) {
      Kernels.scalar(call, i);
    }
    if (call.argument(1).equals(algebra.kernels().name("i").value())) {
      return ImaginaryIndex.value(call, algebra);
    }
    Kernel k = Kernels.variable(call.name(), call.argument(1));
    Quotient steps = count == 4 ? algebra.subtract(call.argument(3), call.argument(2)) : k.value();
    boolean counted = steps.isInteger() && !Kernels.dependsImplicitly(algebra, call.argument(0), k);
    boolean few = counted && steps.rational().compareTo(Rational.of(FEW_TERMS)) < 0;
    Quotient closed =
        few
            ? null
            : ExactField.compute(
                algebra, call.arguments(), (space, in) -> closedForm(space, call, in, k));
    if (closed != null && (!counted || !holds(closed, call.name()))) {
      return closed;
    }
    return counted && steps.rational().compareTo(Rational.of(MOST_TERMS)) < 0
        ? termByTerm(call, k, steps.signum() < 0 ? 0 : steps.intValue() + 1, algebra)
        : closed;
  }

  private static boolean holds(Quotient value, String operator) {
    for (Kernel kernel : value.kernels()) {
      if (kernel.isCallOf(operator)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Quotient closedForm(
      ExactField space, Kernel call, ListValue arguments, Kernel k) {
    Quotient f = (Quotient) arguments.get(0);
    if (!f.numerator().commutes() || !f.denominator().commutes()) {
      return null;
    }
    IndexRange range = new IndexRange(k, arguments.parts().subList(2, arguments.size()));
    return call.isCallOf("sum")
        ? new Summation(space, range).of(f)
        : new ClosedProducts(space, range).of(f);
  }

  private static Quotient termByTerm(Kernel call, Kernel k, int count, Algebra algebra) {
    Sum sum = new Sum(algebra.arithmetic());
    Quotient product = Quotient.ONE;
    for (int step = 0; step < count; step++) {
      Interruption.check();
      Quotient index = algebra.add(call.argument(2), Quotient.of(step));
      Quotient term = (Quotient) algebra.substitute(call.argument(0), Map.of(k, index));
      if (call.isCallOf("sum")) {
        sum.add(term);
      } else {
        product = algebra.multiply(product, term);
      }
    }
    return call.isCallOf("sum") ? algebra.simplify(sum.total()) : product;
  }

  @Override
  public boolean holdsSubstitution(Kernel call, Kernel variable) {
    return call.arguments().size() > 1 && call.arguments().get(1).equals(variable.value());
  }

  @Override
  public boolean binds(Kernel call, Kernel variable) {
    return call.arguments().size() == 4 && Kernels.bindsSecondArgument(call, variable);
  }
}
