package glm.library.calculus.sum;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.ZeroTest;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.calculus.base.Entrywise;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators {@code sum} and {@code prod}. */
public final class SumLibrary implements Library {
  /** Beyond this many terms a closed form is sought first. */
  private static final int FEW_TERMS = 200;

  /** Beyond this many terms, a formula that holds wherever it is tried is trusted. */
  private static final int MOST_TERMS_WRITTEN_OUT = 2000;

  private static final int MOST_TERMS = 1_000_000;

  /** The bits that a sum of rounded terms may lose by cancellation. */
  private static final int SPARE_BITS = 12;

  @Override
  public Value call(Call call) {
    call.expect(2, 4);
    Kernel index = call.value(1) instanceof Quotient scalar ? scalar.asKernel() : null;
    if (index == null || !(call.written(1) instanceof Expr.Name name)) {
      return Entrywise.call(call.algebra(), call.name(), call.values());
    }
    WrittenTerm term = new WrittenTerm(call, name, index);
    boolean formula = term.isFormula();
    Quotient count =
        formula || call.count() < 4 ? null : count(call.scalar(2), call.scalar(3), call.algebra());
    if (count != null && isBelow(count, MOST_TERMS)) {
      return isBelow(count, MOST_TERMS_WRITTEN_OUT)
              || !term.seemsFormula(call.scalar(2), count.intValue())
          ? term.total(call.scalar(2), count.intValue())
          : Entrywise.call(call.algebra(), call.name(), call.values());
    }
    if (Kernels.isName(index, "i")) {
      return ImaginaryIndex.call(call, name);
    }
    return formula
        ? Entrywise.call(call.algebra(), call.name(), call.values())
        : term.total(call.values());
  }

  /** The number of terms, or null if it is not known. The index rises by ones, as in a loop. */
  private static @Nullable Quotient count(Quotient low, Quotient high, Algebra algebra) {
    if (Kernels.holdsName(ListValue.of(low, high), "infinity")) {
      return null;
    }
    Quotient steps = algebra.subtract(high, low);
    Quotient whole = Evaluator.isConstant(steps) ? wholePart(steps, algebra) : steps;
    if (!whole.isInteger()) {
      return null;
    }
    return whole.signum() < 0 ? Quotient.ZERO : algebra.add(whole, Quotient.ONE);
  }

  /** The floor of a constant; the constant itself if that cannot be told. */
  private static Quotient wholePart(Quotient constant, Algebra algebra) {
    if (constant.isNumber()) {
      return algebra.call("floor", constant);
    }
    double size = Evaluator.CONSTANTS.realValue(constant);
    if (!(Math.abs(size) < Integer.MAX_VALUE)) {
      return constant;
    }
    long nearest = Math.round(size);
    Quotient excess = algebra.subtract(constant, Quotient.of(nearest));
    int sign = Evaluator.CONSTANTS.sign(excess);
    return sign == 0 && ZeroTest.under(algebra).of(excess.numerator()) != ZeroTest.Verdict.ZERO
        ? constant
        : Quotient.of(sign < 0 ? nearest - 1 : nearest);
  }

  private static boolean isBelow(Quotient count, int limit) {
    return count.isInt() && count.intValue() <= limit;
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
    Quotient terms =
        count < 4 || Kernels.dependsImplicitly(algebra, call.argument(0), k)
            ? null
            : count(call.argument(2), call.argument(3), algebra);
    Quotient closed =
        terms != null && isBelow(terms, FEW_TERMS)
            ? null
            : ExactField.compute(
                algebra, call.arguments(), (space, in) -> closedForm(space, call, in, k));
    if (terms == null || closed != null && !holds(closed, call.name())) {
      return closed;
    }
    return isBelow(terms, MOST_TERMS) ? termByTerm(call, k, terms.intValue(), algebra) : closed;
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
    ZeroTest zeros = ZeroTest.under(algebra);
    int largest = Integer.MIN_VALUE;
    for (int step = 0; step < count; step++) {
      Interruption.check();
      Quotient index = algebra.add(call.argument(2), Quotient.of(step));
      Quotient term = term(call.argument(0), k, index, algebra);
      if (!term.hasNumericDenominator() && zeros.of(term.denominator()) == ZeroTest.Verdict.ZERO) {
        throw new GlmError(
            "division by zero in the term at " + OneLine.of(k.value()) + "=" + OneLine.of(index));
      }
      if (call.isCallOf("sum")) {
        sum.add(term);
        largest = Math.max(largest, binaryExponent(term));
      } else {
        product = algebra.multiply(product, term);
      }
    }
    if (!call.isCallOf("sum")) {
      return product;
    }
    Quotient total = algebra.simplify(sum.total());
    boolean cancels =
        algebra.numbers().isRounded()
            && count <= MOST_TERMS_WRITTEN_OUT
            && total.isNumber()
            && largest > (total.isZero() ? 0 : binaryExponent(total)) + SPARE_BITS;
    return cancels ? Objects.requireNonNullElse(exactTotal(call, k, count, algebra), total) : total;
  }

  private static int binaryExponent(Quotient value) {
    return value.numerator().coefficientBits() - value.denominator().coefficientBits();
  }

  /** Rounds the sum, where rounding each term would cost digits that are shown. */
  private static @Nullable Quotient exactTotal(Kernel call, Kernel k, int count, Algebra algebra) {
    return ExactField.compute(
        algebra,
        call.arguments(),
        (space, in) ->
            termByTerm(space.kernels().call(call.head(), in.parts()), k, count, algebra));
  }

  private static Quotient term(Quotient body, Kernel k, Quotient index, Algebra algebra) {
    boolean before = algebra.arithmetic().setInPowerSeries(true);
    try {
      return (Quotient) algebra.substitute(body, Map.of(k, index));
    } finally {
      algebra.arithmetic().setInPowerSeries(before);
    }
  }

  @Override
  public boolean holdsSubstitution(Kernel call, Kernel variable) {
    return call.arguments().size() > 1 && call.arguments().get(1).equals(variable.value());
  }

  @Override
  public @Nullable Kernel dummy(Kernel call) {
    return call.arguments().size() == 4 && call.arguments().get(1) instanceof Quotient variable
        ? variable.asKernel()
        : null;
  }
}
