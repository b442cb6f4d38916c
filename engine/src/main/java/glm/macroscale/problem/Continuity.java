package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what must be continuous between layers for held equations to have no delta function:
 * whatever they differentiate across the layers, such as a field and its whole flux.
 */
final class Continuity {
  private final Variables variables;
  private final Fields fields;
  private final Arithmetic exact;
  private final Kernel across;
  private final Set<Quotient> found = new LinkedHashSet<>();

  private Continuity(Problem problem, Kernel across) {
    this.variables = problem.variables();
    this.fields = problem.fields();
    this.exact = variables.exact();
    this.across = across;
  }

  static List<Quotient> of(List<Quotient> equations, Problem problem) {
    Direction layered = problem.geometry().layered();
    if (layered == null) {
      return List.of();
    }
    Continuity continuity = new Continuity(problem, layered.variable());
    equations.forEach(continuity::search);
    return List.copyOf(continuity.found);
  }

  private void search(Value value) {
    if (value instanceof Compound compound) {
      compound.parts().forEach(this::search);
    } else if (value instanceof Quotient scalar && fields.occurIn(scalar)) {
      // Terms whose coefficients jump in proportion are summed first, so that their deltas may
      // cancel.
      Map<Quotient, Quotient> groups = new LinkedHashMap<>();
      Kernels.group(scalar.numerator(), kernel -> fields.occurIn(kernel) || isAcross(kernel))
          .forEach(
              (factors, coefficient) ->
                  addTerm(factors, exact.quotient(coefficient, scalar.denominator()), groups));
      groups.values().forEach(this::require);
      Arrays.stream(scalar.denominator().kernels()).forEach(this::searchFactor);
    }
  }

  private void addTerm(Monomial factors, Quotient coefficient, Map<Quotient, Quotient> groups) {
    Kernel alone = Quotient.of(factors).asKernel();
    Kernel[] kernels = Quotient.of(factors).kernels();
    Kernel slope =
        Arrays.stream(kernels)
            .filter(
                kernel ->
                    isAcross(kernel)
                        && !fields.occurIn(kernel)
                        && Variables.hasCall(kernel.value(), "layers"))
            .findFirst()
            .orElse(null);
    if (slope != null && slope != alone) {
      // The product rule, backwards: k'*f is (k*f)' - k*f'.
      Quotient rest = exact.divide(Quotient.of(factors), slope.value());
      add(coefficient, exact.multiply(inside(slope), rest), groups);
      add(exact.multiply(coefficient, inside(slope)).negate(), rest, groups);
    } else if (alone != null && isAcross(alone)) {
      add(coefficient, inside(alone), groups);
    } else {
      Arrays.stream(kernels).forEach(this::searchFactor);
    }
  }

  private void add(Quotient coefficient, Quotient differentiated, Map<Quotient, Quotient> groups) {
    Quotient like =
        groups.keySet().stream()
            .filter(other -> !Variables.hasCall(exact.divide(coefficient, other), "layers"))
            .findFirst()
            .orElse(coefficient);
    groups.merge(like, exact.multiply(exact.divide(coefficient, like), differentiated), exact::add);
  }

  private void searchFactor(Kernel factor) {
    if (isAcross(factor)) {
      require(inside(factor));
    } else {
      factor.arguments().forEach(this::search);
    }
  }

  /** Only a numerator is kept, since a divisor that came with the grouping may be small. */
  private void require(Quotient continuous) {
    boolean divided =
        fields.occurIn(Quotient.of(continuous.denominator()))
            || !variables.isConstant(Quotient.of(continuous.denominator()));
    if (fields.occurIn(continuous)
        && found.add(divided ? continuous : Quotient.of(continuous.numerator()))) {
      search(continuous);
    }
  }

  private boolean isAcross(Kernel kernel) {
    return variables.isDerivative(kernel) && Variables.of(kernel).contains(across);
  }

  /** A derivative with one step across the layers undone. */
  private Quotient inside(Kernel derivative) {
    List<Kernel> steps = Variables.of(derivative);
    steps.remove(across);
    Quotient inside = derivative.argument(0);
    for (Kernel variable : steps) {
      inside = HeldCalls.derivative(inside, variable, variables);
    }
    return inside;
  }
}
