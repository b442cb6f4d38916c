package glm.library.groebner;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.groebner.Ideal;
import glm.domain.groebner.IdealSplitting;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** {@code groebnerf}: bases without factors, whose zeros together are those of a system. */
final class FactorisedBases {
  private final List<Kernel> variables;
  private final List<Polynomial> nonZero;
  private final String restriction;
  private final IdealSplitting splitting;
  private final List<Ideal> parts = new ArrayList<>();

  FactorisedBases(GroebnerCall work, List<Polynomial> nonZero) {
    this.variables = work.ring.variables();
    this.nonZero = new ArrayList<>(nonZero);
    this.splitting = new IdealSplitting(work.ring, this::consider);
    restriction = OneLine.of(GroebnerCall.setting(work.algebra, "groebrestriction"));
    if (!List.of("groebrestriction", "nil", "0", "nonnegative", "positive", "zeropoint")
        .contains(restriction)) {
      throw new GlmError(
          "groebrestriction must be nonnegative, positive or zeropoint, not " + restriction);
    }
    if (restriction.equals("positive")
        || GroebnerCall.setting(work.algebra, "groebmonfac").equals(Quotient.ZERO)) {
      variables.forEach(variable -> this.nonZero.add(variable.value().numerator()));
    }
  }

  /** No part's zeros are among another's by its basis alone. */
  List<Ideal> of(List<Polynomial> generators) {
    splitting.split(generators);
    return parts;
  }

  private void consider(Ideal ideal) {
    if (nonZero.stream().anyMatch(polynomial -> ideal.containsAll(List.of(polynomial)))
        || restriction.equals("zeropoint") && ideal.basis().stream().anyMatch(this::missesOrigin)) {
      return;
    }
    for (Polynomial element : ideal.basis()) {
      if ((restriction.equals("positive") || restriction.equals("nonnegative"))
          && hasOneSign(element)) {
        // Each of its terms must be zero.
        splitting.split(ideal.basis(), element.term(0));
        return;
      }
    }
    if (parts.stream().noneMatch(other -> ideal.containsAll(other.basis()))) {
      parts.removeIf(other -> other.containsAll(ideal.basis()));
      parts.add(0, ideal);
    }
  }

  private boolean missesOrigin(Polynomial element) {
    Polynomial constant = element;
    for (Kernel variable : variables) {
      constant = constant.coefficientOf(variable, 0);
    }
    return !constant.isZero();
  }

  private boolean hasOneSign(Polynomial element) {
    return element.size() > 1
        && variables.containsAll(List.of(element.kernels()))
        && IntStream.range(0, element.size()).allMatch(term -> element.signum(term) > 0);
  }
}
