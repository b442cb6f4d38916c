package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;

/** A coefficient may vary in space or time only within a period, or through a given function. */
public final class ExplicitVariables {
  private ExplicitVariables() {}

  /** What is wrong with an equation that has a coefficient, as a predicate; or nothing. */
  public static String objection(Quotient coefficient, Geometry geometry, Variables variables) {
    for (Kernel variable : variables.all()) {
      if (geometry.along(variable) == null && variables.dependsOn(coefficient, variable)) {
        return """
            has a coefficient that depends on %1$s, namely %2$s; declare a periodic one with \
            period={%1$s=...}, and write a slowly varying one as a given function k(%1$s), to be \
            replaced in the result with where"""
            .formatted(variable.name(), NamedArguments.brief(coefficient));
      }
    }
    return "";
  }
}
