package glm.library.calculus.definite;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.library.calculus.base.Assumed;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.RoundedZeros;
import glm.library.calculus.integral.IntegrationByParts;
import glm.library.calculus.integral.Integrator;
import glm.library.calculus.series.Limits;
import glm.library.calculus.series.UnknownSign;
import glm.rewrite.simplify.Algebra;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the method for a definite integral: an antiderivative, then the classical families, then
 * an antiderivative again under assumptions on the parameters. What a method that succeeds has
 * assumed stays in the field's assumptions.
 */
public record DefiniteIntegral(ExactField space, Kernel x, Quotient from, Quotient to) {
  private static final int MOST_ASSUMPTIONS = 3;
  private static final int MOST_STEPS_BY_PARTS = 2;

  /** The value of a call of {@code int}, or null if it stays. */
  public static @Nullable Quotient of(Kernel call, Kernel x, Algebra algebra) {
    RoundedZeros zeros = RoundedZeros.under(algebra);
    return ExactField.compute(
        algebra,
        call.arguments(),
        (space, in) -> {
          DefiniteIntegral range =
              new DefiniteIntegral(space, x, (Quotient) in.get(2), (Quotient) in.get(3));
          Quotient f =
              zeros.withPole(
                  space, zeros.withPole(space, (Quotient) in.get(0), x, range.from), x, range.to);
          try {
            Quotient value = range.of(f);
            Assumed.report(space, "integral");
            return value != null
                ? value
                : PiecewiseIntegral.inPart(space, f, x, range.from, range.to);
          } catch (Divergence divergence) {
            algebra.warn(String.valueOf(divergence.getMessage()));
            return null;
          }
        });
  }

  /**
   * The value of the whole integral, or null.
   *
   * @throws Undecided if it diverges
   */
  public @Nullable Quotient of(Quotient f) {
    Quotient value =
        f.isZero() || from.equals(to)
            ? Quotient.ZERO
            : of(new StepFunctions(space, x, from, to).bySigns(f), MOST_STEPS_BY_PARTS);
    return value == null ? null : space.rewrite(value, this::byAssumedSign);
  }

  private @Nullable Quotient byAssumedSign(Kernel kernel) {
    int sign =
        kernel.isCallOf("abs") || kernel.isCallOf("sign") ? space.sign(kernel.argument(0)) : 0;
    return sign == 0
        ? null
        : space.multiply(kernel.isCallOf("abs") ? kernel.argument(0) : Quotient.ONE, sign);
  }

  private @Nullable Quotient of(Quotient f, int steps) {
    boolean open = false;
    try {
      Quotient value = PiecewiseIntegral.of(space, f, x, from, to);
      if (value != null) {
        return value;
      }
    } catch (Divergence divergence) {
      throw divergence;
    } catch (Undecided undecided) {
      open = undecided instanceof UnknownSign;
    }
    if (!isKnownFunction(f)) {
      return null;
    }
    Quotient value =
        Assumed.attempt(
            space, () -> new ClassicalRanges(space, x).between(space.lowestTerms(f), from, to));
    value =
        value != null || !open
            ? value
            : assumingSigns(() -> PiecewiseIntegral.of(space, f, x, from, to), MOST_ASSUMPTIONS);
    if (value != null || steps == 0) {
      return value;
    }
    return Assumed.attempt(
        space,
        () ->
            ComplexSplit.isComplex(space, f)
                ? byRealParts(f, steps)
                : assumingSigns(() -> byParts(f, steps), MOST_ASSUMPTIONS));
  }

  /** Real integrands have real antiderivatives, which cross no branch cut unseen. */
  private @Nullable Quotient byRealParts(Quotient f, int steps) {
    if (ComplexSplit.isComplex(space, from) || ComplexSplit.isComplex(space, to)) {
      return null;
    }
    ComplexSplit parts = ComplexSplit.of(space, f);
    Quotient re = of(Identities.pythagoras(space, parts.re()), steps - 1);
    Quotient im = re == null ? null : of(Identities.pythagoras(space, parts.im()), steps - 1);
    return re == null || im == null ? null : space.add(re, space.multiply(space.name("i"), im));
  }

  private boolean isKnownFunction(Quotient f) {
    return f.numerator().commutes()
        && f.denominator().commutes()
        && Evaluator.unknowns(f).stream()
            .allMatch(kernel -> kernel == x || !space.dependsOn(kernel, x));
  }

  private @Nullable Quotient assumingSigns(Supplier<@Nullable Quotient> method, int allowed) {
    try {
      return method.get();
    } catch (UnknownSign unknown) {
      Quotient likely = space.multiply(unknown.constant(), space.apparentSign(unknown.constant()));
      if (allowed == 0 || ComplexSplit.isComplex(space, likely)) {
        return null;
      }
      Function<Quotient, @Nullable Quotient> given =
          positive ->
              Assumed.attempt(
                  space,
                  () -> {
                    Assumed.positive(space, positive);
                    return assumingSigns(method, allowed - 1);
                  });
      Quotient value = given.apply(likely);
      return value != null ? value : given.apply(likely.negate());
    } catch (Undecided undecided) {
      return null;
    }
  }

  /** Differentiates a factor such as an arctangent, if the rest can be integrated from an end. */
  private @Nullable Quotient byParts(Quotient f, int steps) {
    for (Kernel kernel : f.numerator().kernels()) {
      if (f.numerator().degree(kernel) == 1
          && !f.denominator().contains(kernel)
          && IntegrationByParts.isSimplerDifferentiated(space, kernel, x)
          && Kernels.infinitySign(to) > 0
          && from.isZero()
          && isSmoothBeyondZero(kernel.value())) {
        Quotient factor =
            space.arithmetic().quotient(f.numerator().coefficientOf(kernel, 1), f.denominator());
        Quotient integral =
            factor.denominator().size() > 1 ? null : new Integrator(space, x).of(factor);
        if (integral == null || !isSmoothBeyondZero(integral)) {
          return null;
        }
        return byParts(
            space.subtract(f, space.multiply(factor, kernel.value())),
            kernel.value(),
            integral,
            steps);
      }
    }
    return null;
  }

  private boolean isSmoothBeyondZero(Quotient value) {
    CriticalPoints critical = new CriticalPoints(space, x);
    critical.addFunction(value);
    return critical.factors().stream()
        .allMatch(factor -> factor.asKernel() == x || space.sign(factor) != 0);
  }

  private @Nullable Quotient byParts(Quotient others, Quotient u, Quotient v, int steps) {
    Quotient product = space.multiply(u, v);
    Quotient ends =
        space.subtract(
            Limits.oneSided(space, product, x, to, -1),
            finite(Limits.oneSided(space, product, x, from, 1)));
    Quotient rest =
        of(space.subtract(others, space.multiply(v, space.derivative(u, x))), steps - 1);
    return rest == null ? null : space.add(finite(ends), rest);
  }

  private static Quotient finite(Quotient value) {
    if (Kernels.holdsName(value, "infinity")) {
      throw new Undecided("a term at an end is infinite");
    }
    return value;
  }
}
