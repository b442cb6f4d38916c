package glm.library.calculus.base;

import glm.algebra.term.Quotient;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.numeric.Evaluator;
import glm.domain.sign.Assumptions;
import glm.output.print.OneLine;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The conditions on parameters that a formula needs. */
public final class Assumed {
  private Assumed() {}

  /**
   * Takes the real part of a value to be positive from here on.
   *
   * @throws Undecided if it is known not to be
   */
  public static void positive(ExactField space, Quotient value) {
    Quotient real = ComplexSplit.of(space, value).re();
    if (Evaluator.isConstant(real) ? space.sign(real) <= 0 : !space.assumptions().require(real)) {
      throw new Undecided("a condition of the formula fails");
    }
  }

  /** Warns of what had to be assumed. */
  public static void report(ExactField space, String subject) {
    report(space, subject, space.assumptions().conditions());
  }

  /** Warns that a result needs some values to be positive. */
  public static void report(ExactField space, String subject, List<Quotient> positive) {
    List<String> conditions =
        positive.stream().map(value -> OneLine.of(value).strip() + " > 0").toList();
    if (!conditions.isEmpty()) {
      space.algebra().warn("the " + subject + " is found for " + String.join(" and ", conditions));
    }
  }

  /** Runs a method, and forgets what it assumed if it fails. */
  public static @Nullable Quotient attempt(ExactField space, Supplier<@Nullable Quotient> method) {
    Assumptions.Mark mark = space.assumptions().mark();
    Quotient value;
    try {
      value = method.get();
    } catch (Undecided undecided) {
      value = null;
    }
    if (value == null) {
      space.assumptions().resetTo(mark);
    }
    return value;
  }
}
