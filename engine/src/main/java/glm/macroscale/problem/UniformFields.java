package glm.macroscale.problem;

import glm.algebra.term.Quotient;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields that do not vary along a direction, such as a solute on a wall: those whose own
 * equations reach that direction only through {@code at}, {@code mean} or {@code int}.
 */
final class UniformFields {
  private UniformFields() {}

  static BitSet along(Direction direction, Problem problem) {
    int count = problem.equations().size();
    BitSet uniform = new BitSet();
    uniform.set(0, direction.axis() == Direction.Axis.ACROSS ? count : 0);
    for (LinearForm form : problem.forms()) {
      for (Derivative derivative : form.terms().keySet()) {
        if (direction.order(derivative) > 0) {
          uniform.clear(derivative.field());
        }
      }
    }
    for (int before = -1; before != uniform.cardinality(); ) {
      before = uniform.cardinality();
      for (int field = uniform.nextSetBit(0); field >= 0; field = uniform.nextSetBit(field + 1)) {
        uniform.set(field, staysUniform(field, uniform, direction, problem));
      }
    }
    return uniform.cardinality() == count ? new BitSet() : uniform;
  }

  private static boolean staysUniform(
      int field, BitSet uniform, Direction direction, Problem problem) {
    LinearForm equation = ownEquation(field, problem.equations());
    return equation != null && isUniform(equation, uniform, direction, problem.variables());
  }

  /** The one in which it alone evolves, or else that of its number if no other field owns that. */
  private static @Nullable LinearForm ownEquation(int field, List<LinearForm> equations) {
    for (LinearForm equation : equations) {
      if (evolving(equation).equals(Set.of(field))) {
        return equation;
      }
    }
    LinearForm numbered = equations.get(field);
    return evolving(numbered).size() != 1
            && numbered.terms().keySet().stream()
                .anyMatch(derivative -> derivative.field() == field)
        ? numbered
        : null;
  }

  private static Set<Integer> evolving(LinearForm equation) {
    return equation.terms().keySet().stream()
        .filter(derivative -> derivative.time() > 0)
        .map(Derivative::field)
        .collect(Collectors.toSet());
  }

  /** Whether a form is uniform along a direction, if some fields are. */
  static boolean isUniform(
      LinearForm form, BitSet uniform, Direction direction, Variables variables) {
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      if (!uniform.get(term.getKey().field())
          || variables.dependsOn(term.getValue(), direction.variable())) {
        return false;
      }
    }
    for (LinearForm.Nonlocal term : form.nonlocal()) {
      LinearFunctional inner = term.functional();
      if (variables.dependsOn(term.coefficient(), direction.variable())
          || !inner.where().removes(direction)
              && !isUniform(inner.form(), uniform, direction, variables)) {
        return false;
      }
    }
    return true;
  }
}
