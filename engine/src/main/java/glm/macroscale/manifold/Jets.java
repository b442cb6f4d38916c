package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Scaling;
import glm.macroscale.problem.Variables;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The chain rule in the slow variables. A <em>jet</em> is an amplitude, a given function or a
 * derivative of one, and the entries of every profile are functions of jets.
 */
final class Jets {
  private final Microscale microscale;
  private final Field field;
  private final ColumnCalculus calculus;
  private final Variables variables;
  private final Scaling scaling;
  private final int timeOrder;
  private final List<Kernel> amplitudes;
  private final Set<Kernel> slowCoefficients;

  /** For a kernel such as {@code f(u)}, its derivative in each jet inside it. */
  private final Map<Kernel, Map<Kernel, Scalar>> kernelSlopes = new HashMap<>();

  /** Likewise for a basis function, which may be a Gaussian whose width varies. */
  private final Map<Integer, Map<Kernel, Column>> basisSlopes = new HashMap<>();

  Jets(Problem problem, Microscale microscale, int timeOrder, List<Kernel> amplitudes) {
    this.timeOrder = timeOrder;
    this.microscale = microscale;
    this.field = microscale.field();
    this.calculus = new ColumnCalculus(field);
    this.variables = problem.variables();
    this.scaling = problem.scaling();
    this.amplitudes = amplitudes;
    this.slowCoefficients = scaling.slowCoefficients();
  }

  /** The number of the amplitude that a jet derives from, or -1 for a given function. */
  int amplitudeOf(Kernel jet) {
    return amplitudes.indexOf(variables.differentiated(jet));
  }

  private boolean isJet(Kernel kernel) {
    return amplitudeOf(kernel) >= 0 || slowCoefficients.contains(variables.differentiated(kernel));
  }

  /** Whether a kernel belongs to the monomials of a series, and not to their coefficients. */
  boolean hasWeight(Kernel kernel) {
    return scaling.isSmallParameter(kernel) || isJet(kernel) && !slowCoefficients.contains(kernel);
  }

  /** The derivative of a profile in each jet that it holds. */
  Map<Kernel, Column> gradient(Column profile) {
    Map<Kernel, ColumnSum> sums = throughEntries(profile);
    for (int entry = 0; entry < profile.size() && !slowCoefficients.isEmpty(); entry++) {
      for (Map.Entry<Kernel, Column> slope :
          basisSlopes.computeIfAbsent(profile.row(entry), this::basisSlopes).entrySet()) {
        sums.computeIfAbsent(slope.getKey(), jet -> new ColumnSum(field))
            .add(slope.getValue(), profile, entry);
      }
    }
    return totals(sums);
  }

  /** As {@link #gradient}, for a column that is no profile. */
  Map<Kernel, Column> entryGradient(Column column) {
    return totals(throughEntries(column));
  }

  private Map<Kernel, ColumnSum> throughEntries(Column column) {
    Map<Kernel, ColumnSum> sums = new LinkedHashMap<>();
    calculus
        .partials(column, kernel -> !slopes(kernel).isEmpty())
        .forEach(
            (kernel, partial) ->
                slopes(kernel)
                    .forEach(
                        (jet, slope) ->
                            sums.computeIfAbsent(jet, any -> new ColumnSum(field))
                                .add(partial, slope)));
    return sums;
  }

  private static Map<Kernel, Column> totals(Map<Kernel, ColumnSum> sums) {
    Map<Kernel, Column> totals = new LinkedHashMap<>();
    sums.forEach((jet, sum) -> totals.put(jet, sum.total()));
    return totals;
  }

  private Map<Kernel, Scalar> slopes(Kernel kernel) {
    return kernelSlopes.computeIfAbsent(
        kernel,
        any ->
            isJet(kernel)
                ? Map.of(kernel, Scalar.ONE)
                : byJetIn(
                    kernel.value(),
                    jet -> field.of(variables.algebra().derivative(kernel.value(), jet))));
  }

  private Map<Kernel, Column> basisSlopes(int function) {
    Column unit = Column.unit(function);
    return byJetIn(
        microscale.expression(unit),
        jet ->
            microscale.pointwise(
                List.of(unit), formula -> variables.algebra().derivative(formula.get(0), jet)));
  }

  private <T> Map<Kernel, T> byJetIn(Quotient value, Function<Kernel, T> slope) {
    Map<Kernel, T> slopes = new LinkedHashMap<>();
    slowCoefficients.stream()
        .filter(jet -> Kernels.mentions(value, jet))
        .forEach(jet -> slopes.put(jet, slope.apply(jet)));
    return slopes;
  }

  /** How many derivatives in a variable count as one. */
  int steps(Kernel variable) {
    return variable == variables.time() ? timeOrder : 1;
  }

  /** The slow derivative of what has some gradient. In time, the amplitudes' part is left out. */
  Column derivative(Map<Kernel, Column> gradient, Kernel variable) {
    ColumnSum sum = new ColumnSum(field);
    gradient.forEach(
        (jet, partial) -> {
          boolean varies =
              amplitudeOf(jet) >= 0
                  ? variable != variables.time()
                  : variables.variesSlowly(variables.differentiated(jet), variable);
          if (varies) {
            Kernel next = variables.further(jet, Collections.nCopies(steps(variable), variable));
            sum.add(partial, field.of(next.value()));
          }
        });
    return sum.total();
  }
}
