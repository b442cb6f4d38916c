package glm.macroscale.section.lattice;

import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.List;

/** Reads values for the fields of a lattice, such as {@code c(j)=k(j)*g(x)}, site by site. */
public final class SiteValues {
  private SiteValues() {}

  /** One equation for each of those given and each site of a period. */
  public static List<Equation> of(List<Equation> given, Problem problem) {
    Variables variables = problem.variables();
    Sites sites = new Sites(problem.request().options(), variables.algebra());
    List<Equation> rates =
        problem.fields().kernels().stream()
            .map(field -> HeldCalls.derivative(field.value(), variables.time(), variables))
            .map(rate -> new Equation(rate, Quotient.ZERO))
            .toList();
    sites.learn(rates, ListValue.of(given));
    List<Equation> all = new ArrayList<>();
    for (Equation equation : given) {
      for (MultiIndex site : sites.cell()) {
        Equation here = (Equation) sites.at(site).of(equation);
        for (int axis = 0; axis < site.size(); axis++) {
          MultiIndex next = site.with(axis, site.get(axis) + sites.period(axis));
          if (!((Equation) sites.at(next).of(equation)).right().equals(here.right())) {
            throw new GlmError(
                NamedArguments.brief(equation.right())
                    + " does not have the lattice's period in "
                    + sites.name(axis).name()
                    + "; write slow variation in "
                    + variables.space().get(0).name());
          }
        }
        all.add(new Equation(here.left(), variables.algebra().simplify(here.right())));
      }
    }
    return all;
  }
}
