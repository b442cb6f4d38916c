package glm.macroscale.spectrum;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.numeric.NumericalGap;
import glm.macroscale.numeric.SignificantDigits;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's spectral assumption for one problem.
 *
 * @param slowRate alpha, the greatest size of the real part of a slow eigenvalue
 * @param conditions what must be positive for the verdict to stand
 * @param fastRate beta, worked out only when it is wanted
 */
public record Gap(
    Verdict verdict, Quotient slowRate, List<Quotient> conditions, Supplier<Rate> fastRate) {

  /** With neutral slow modes, and the roots of some monic polynomials as the fast eigenvalues. */
  public static Gap ofFastModes(List<ScalarPolynomial> fast, Field field, Assumptions signs) {
    List<RouthHurwitz> roots =
        fast.stream().map(polynomial -> RouthHurwitz.of(polynomial, signs)).toList();
    if (roots.stream().anyMatch(some -> some.neutral().degree() > 0)) {
      return new Gap(Verdict.NONE, Quotient.ZERO, signs.conditions(), Rate.ZERO);
    }
    Rates rates = new Rates(field, signs);
    return new Gap(
        Verdict.HOLDS,
        Quotient.ZERO,
        signs.conditions(),
        () -> rates.slowest(roots.stream().map(some -> rates.of(some.stable())).toList()));
  }

  /**
   * From computed eigenvalues.
   *
   * @throws GlmError if a fast mode grows
   */
  public static Gap of(NumericalGap computed, Quotient slowRate, int order) {
    double needed = order * Evaluator.CONSTANTS.realValue(slowRate);
    return switch (computed.finding()) {
      case GROW ->
          throw new GlmError(
              "a fast mode is unstable: it grows at a rate of about "
                  + SignificantDigits.text(computed.rate(), computed.digits()));
      case DECAY ->
          new Gap(
              computed.rate() > needed ? Verdict.NUMERICAL : Verdict.FAILS,
              slowRate,
              List.of(),
              new Rate(Precision.ABOUT, SignificantDigits.of(computed.rate(), computed.digits())));
      case PERSIST -> new Gap(Verdict.NONE, slowRate, List.of(), Rate.ZERO);
      case ABSENT -> new Gap(Verdict.NUMERICAL, slowRate, List.of(), Rate.NO_FAST_MODES);
      case UNDECIDED -> new Gap(Verdict.UNDECIDED, slowRate, List.of(), Rate.UNKNOWN);
    };
  }

  /** Whether the fast modes decay, and faster than the order times alpha. */
  public enum Verdict {
    HOLDS,
    /** Computed eigenvalues show it, but nothing proves it. */
    NUMERICAL,
    UNDECIDED,
    /** They decay, but too slowly. */
    FAILS,
    /** Some neither grow nor decay. */
    NONE
  }

  /** How a {@link Rate} relates to the decay of the slowest fast mode. */
  public enum Precision {
    EXACT,
    AT_LEAST,
    ABOUT,
    UNKNOWN,
    NO_FAST_MODES
  }

  /** A rate of decay; it serves as its own supplier once it is known. */
  public record Rate(Precision precision, Quotient value) implements Supplier<Rate> {
    public static final Rate UNKNOWN = new Rate(Precision.UNKNOWN, Quotient.ZERO);
    static final Rate NO_FAST_MODES = new Rate(Precision.NO_FAST_MODES, Quotient.ZERO);
    static final Rate ZERO = new Rate(Precision.EXACT, Quotient.ZERO);

    @Override
    public Rate get() {
      return this;
    }

    /** The value, or null if there is none to give. */
    public @Nullable Quotient known() {
      return precision == Precision.UNKNOWN || precision == Precision.NO_FAST_MODES ? null : value;
    }
  }
}
