package glm.domain.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.ball.Ball;
import glm.domain.ball.Enclosure;
import glm.domain.ball.NoValue;
import glm.domain.function.FunctionTable;
import glm.domain.function.NamedConstant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The numerical value of an expression at a point, to any precision and with a proved bound on the
 * error. Branches are the principal ones, but an odd root of a negative number is real, as it is
 * when simplified. An evaluator is immutable.
 */
public final class Evaluator {
  /** For expressions without unknowns. */
  public static final Evaluator CONSTANTS = new Evaluator(Map.of(), Map.of(), false);

  /** What a sign is first tried with. */
  private static final int FEWEST_BITS = 64;

  /** The cancellation allowed for, beyond that which the expression's own numbers suggest. */
  private static final int SPARE_BITS = 1000;

  private static final int LARGEST_COUNTED_POWER = 10_000;

  private final Map<Kernel, Quotient> exact;
  private final Map<Kernel, Ball> inexact;
  private final boolean guessesZeros;

  private Evaluator(Map<Kernel, Quotient> exact, Map<Kernel, Ball> inexact, boolean guessesZeros) {
    this.exact = exact;
    this.inexact = inexact;
    this.guessesZeros = guessesZeros;
  }

  /** Gives values, which hold no unknowns, to names or to any other kernels. */
  public static Evaluator at(Map<Kernel, Quotient> point) {
    return new Evaluator(Map.copyOf(point), Map.of(), false);
  }

  /** With an exact value for one more kernel. */
  public Evaluator with(Kernel kernel, Quotient value) {
    Map<Kernel, Quotient> more = new HashMap<>(exact);
    more.put(kernel, value);
    Map<Kernel, Ball> rest = new HashMap<>(inexact);
    rest.remove(kernel);
    return new Evaluator(more, rest, guessesZeros);
  }

  /** With one more kernel anywhere in a ball. */
  public Evaluator with(Kernel kernel, Ball value) {
    Map<Kernel, Ball> more = new HashMap<>(inexact);
    more.put(kernel, value);
    return new Evaluator(exact, more, guessesZeros);
  }

  public Evaluator with(Kernel kernel, double re, double im) {
    return with(kernel, Ball.ofDoubles(re, im, FEWEST_BITS));
  }

  /**
   * Takes every part that cancels at the working precision to be zero, so that poles and points on
   * branch cuts are recognised. Its results are no longer proved: use it with ample bits.
   */
  public Evaluator guessingZeros() {
    return new Evaluator(exact, inexact, true);
  }

  /** The names and calls of unknown operators that need values before a value is a number. */
  public static Set<Kernel> unknowns(Quotient value) {
    Set<Kernel> unknowns = new LinkedHashSet<>();
    addUnknowns(value, unknowns);
    return unknowns;
  }

  /** As {@link #unknowns}, adding those that a collection lacks. */
  public static void addUnknowns(Quotient value, Collection<Kernel> unknowns) {
    for (Kernel kernel : value.kernels()) {
      if (kernel.isCallOf(Kernel.GROUP) || FunctionTable.of(kernel) != null) {
        for (Value argument : kernel.arguments()) {
          addUnknowns((Quotient) argument, unknowns);
        }
      } else if (NamedConstant.of(kernel) == null && !unknowns.contains(kernel)) {
        unknowns.add(kernel);
      }
    }
  }

  /** Whether a value stands for a definite number. */
  public static boolean isConstant(Quotient value) {
    return unknowns(value).isEmpty();
  }

  /**
   * An enclosure at one working precision.
   *
   * @throws NoValue if there is none at this precision
   */
  public Ball enclose(Quotient value, int bits) {
    return new Evaluation(exact, inexact, guessesZeros, bits).of(value);
  }

  /**
   * The value to some significant digits, or null if it has none. Where the terms cancel beyond all
   * likelihood, the ball holds zero.
   */
  public @Nullable Ball value(Quotient value, int digits) {
    try {
      return require(value, digits);
    } catch (NoValue none) {
      return null;
    }
  }

  /**
   * As {@link #value}.
   *
   * @throws NoValue with the reason, if there is no value
   */
  public Ball require(Quotient value, int digits) {
    int wanted = Ball.bitsFor(digits);
    return new Of(value).refined(wanted, 6 * wanted + mostBits(value));
  }

  /** The value if it is real, as far as can be told, otherwise NaN. */
  public double realValue(Quotient value) {
    Ball ball = value(value, 17);
    return ball == null ? Double.NaN : ball.realValue();
  }

  /** 1 or -1 if the value is proved to be real and of that sign, otherwise 0. */
  public int sign(Quotient value) {
    Ball ball = awayFromZero(value);
    return ball == null ? 0 : ball.signum();
  }

  /** Whether the value is proved to exist and not to be zero. */
  public boolean isNonZero(Quotient value) {
    return awayFromZero(value) != null;
  }

  /** Whether the value is proved to have an imaginary part. */
  public boolean isNonReal(Quotient value) {
    Ball ball = value(value, 10);
    return ball != null && ball.im().signum() != 0;
  }

  private @Nullable Ball awayFromZero(Quotient value) {
    int limit = mostBits(value);
    for (int bits = FEWEST_BITS; bits < 4 * limit; bits *= 4) {
      try {
        Ball ball = enclose(value, bits);
        if (ball.isZero() || !ball.holdsZero()) {
          return ball.isZero() ? null : ball;
        }
      } catch (NoValue none) {
        if (none.reason() != NoValue.Reason.IMPRECISE) {
          return null;
        }
      }
    }
    return null;
  }

  private int mostBits(Quotient value) {
    int longest = longestNumber(value);
    for (Quotient coordinate : exact.values()) {
      longest = Math.max(longest, longestNumber(coordinate));
    }
    return SPARE_BITS + 3 * longest;
  }

  /** About the bits of the longest integer or power of a constant, which cancellation may cost. */
  public static int longestNumber(Quotient value) {
    Polynomial top = value.numerator();
    Polynomial bottom = value.denominator();
    int longest = Math.max(top.coefficientBits(), bottom.coefficientBits());
    for (Kernel kernel : value.kernels()) {
      if (NamedConstant.of(kernel) != null) {
        int power = Math.max(top.degree(kernel), bottom.degree(kernel));
        longest = Math.max(longest, 2 * Math.min(power, LARGEST_COUNTED_POWER));
      }
      for (Value argument : kernel.arguments()) {
        longest = Math.max(longest, argument instanceof Quotient inner ? longestNumber(inner) : 0);
      }
    }
    return longest;
  }

  private final class Of implements Enclosure {
    private final Quotient value;

    Of(Quotient value) {
      this.value = value;
    }

    @Override
    public Ball at(int bits) {
      return enclose(value, bits);
    }
  }
}
