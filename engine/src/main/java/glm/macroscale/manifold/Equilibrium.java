package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import java.util.List;

/** Checks that a problem's base state solves it, and agrees with the amplitudes' definitions. */
public final class Equilibrium {
  private Equilibrium() {}

  public static void require(Problem problem, Microscale microscale) {
    List<Quotient> equations = problem.typed().equations();
    for (int i = 0; i < equations.size(); i++) {
      requireSolved(equations.get(i), problem.request().name(i), problem, microscale);
    }
    List<Quotient> conditions = problem.typed().conditions();
    for (int i = 0; i < conditions.size(); i++) {
      requireSolved(conditions.get(i), problem.conditionName(i), problem, microscale);
    }
    for (int i = 0; i < problem.amplitudeNames().size(); i++) {
      Kernel name = problem.amplitudeNames().get(i);
      Quotient wanted = problem.scaling().isFinite(name) ? name.value() : Quotient.ZERO;
      Quotient found = problem.linearisation().base(problem.typed().amplitudes().get(i));
      if (!microscale.of(problem.variables().exact().subtract(found, wanted)).isZero()) {
        throw new GlmError(
            "the amplitude "
                + name.name()
                + " must be "
                + NamedArguments.brief(wanted)
                + " at the base state, but its definition gives "
                + NamedArguments.brief(microscale.expression(microscale.of(found)))
                + (wanted.isZero()
                    ? "; subtract that, or make it finite by writing it in about="
                    : ""));
      }
    }
  }

  private static void requireSolved(
      Quotient expression, String subject, Problem problem, Microscale microscale) {
    Quotient left = problem.linearisation().base(expression);
    Column profile = microscale.of(Quotient.of(left.numerator()));
    if (!profile.isZero()) {
      Quotient shown =
          problem
              .variables()
              .exact()
              .divide(microscale.expression(profile), Quotient.of(left.denominator()));
      throw new GlmError(
          subject
              + " leaves "
              + NamedArguments.brief(shown)
              + " at the base state, which is therefore no equilibrium; give one with about=,"
              + " or make that term small by a parameter in weights=");
    }
  }
}
