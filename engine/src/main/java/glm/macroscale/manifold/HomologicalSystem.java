package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.section.TrialFunctions;
import glm.macroscale.spectrum.Operators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The homological equation {@code L H - M H B - M V G = R}, {@code W H = -S} for monomials m with
 * {@code dm/dt = B m}. Its columns are the responses of the residuals to trial corrections, so it
 * needs no eigenvectors, and nothing of a cross-section but its functions.
 *
 * <p>With n monomials and c residuals, row {@code (function*c+residual)*n+monomial} of a column
 * weighs one basis function. Unknowns are taken in as they are needed.
 */
final class HomologicalSystem {
  /**
   * A multiple of one monomial: in a field's profile, or with no profile in an amplitude's rate.
   */
  private record Unknown(int owner, @Nullable Column profile, int monomial) {
    // The generated methods would take longer to link than a small derivation takes to run.
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Unknown other
          && owner == other.owner
          && Objects.equals(profile, other.profile)
          && monomial == other.monomial;
    }

    @Override
    public int hashCode() {
      return (owner * 31 + Objects.hashCode(profile)) * 31 + monomial;
    }
  }

  private final Approximation approximation;
  private final Field field;
  private final List<GradedSeries> residuals;
  private final TrialCorrection linear;
  private final ScalarPolynomial eigenvalues;

  /** Stand-ins for the monomials, and their time derivatives. */
  private final List<Kernel> markers = new ArrayList<>();

  private final Map<Kernel, Scalar> markerRates = new HashMap<>();
  private final List<Unknown> unknowns = new ArrayList<>();
  private final Set<Integer> functions = new HashSet<>();

  /** The basis functions by which a change of the model shows in the residuals. */
  private final Set<Integer> forced = new TreeSet<>();

  private final GrowingElimination elimination;
  private boolean singular;

  /** B is given by its rows. */
  HomologicalSystem(List<GradedSeries> residuals, TrialCorrection linear, List<Column> b) {
    this.approximation = residuals.get(0).approximation;
    this.field = approximation.field;
    this.residuals = residuals;
    this.linear = linear;
    this.eigenvalues =
        approximation.problem.geometry().isFinite()
            ? ScalarPolynomial.monomial(field, 1)
            : Operators.characteristicPolynomial(field, b);
    this.elimination = new GrowingElimination(field);
    List<Column> stoodIn = new ArrayList<>();
    for (int monomial = 0; monomial < b.size(); monomial++) {
      markers.add(field.kernels().name("monomial " + monomial));
      stoodIn.add(Column.of(markers.get(monomial).value().numerator()));
    }
    for (int monomial = 0; monomial < b.size(); monomial++) {
      markerRates.put(markers.get(monomial), field.get(field.apply(stoodIn, b.get(monomial)), 0));
    }
    for (int amplitude = 0; amplitude < approximation.amplitudes.size(); amplitude++) {
      forced.addAll(functionsIn(takeIn(amplitude, null)));
    }
  }

  private int stride() {
    return residuals.size() * markers.size();
  }

  private Set<Integer> functionsIn(Column column) {
    return ColumnCalculus.rows(column).stream()
        .map(row -> row / stride())
        .collect(Collectors.toSet());
  }

  /** Takes in one unknown for each monomial, and gives the column of the last. */
  private Column takeIn(int owner, @Nullable Column profile) {
    Column column = Column.ZERO;
    for (int monomial = 0; monomial < markers.size(); monomial++) {
      Unknown unknown = new Unknown(owner, profile, monomial);
      column = column(unknown);
      boolean dependent = elimination.add(unknowns.size(), column) != null;
      unknowns.add(unknown);
      singular |= dependent;
    }
    return column;
  }

  private Column column(Unknown unknown) {
    Correction change =
        correction(Map.of(unknown, field.of(markers.get(unknown.monomial()).value())));
    TrialCorrection trial = linear.another(change, markerRates);
    ColumnSum column = new ColumnSum(field);
    for (int residual = 0; residual < residuals.size(); residual++) {
      Column response = field.leading(trial.of(residuals.get(residual)));
      for (Map.Entry<Kernel, Column> part :
          new ColumnCalculus(field).partials(response, markerRates::containsKey).entrySet()) {
        column.add(
            part.getValue()
                .spread(stride(), residual * markers.size() + markers.indexOf(part.getKey())));
      }
    }
    return column.total();
  }

  private Correction correction(Map<Unknown, Scalar> weights) {
    List<ColumnSum> fields =
        approximation.problem.fields().kernels().stream().map(any -> new ColumnSum(field)).toList();
    List<Scalar> rates =
        new ArrayList<>(Collections.nCopies(approximation.amplitudes.size(), Scalar.ZERO));
    weights.forEach(
        (unknown, weight) -> {
          Column profile = unknown.profile();
          if (profile == null) {
            rates.set(unknown.owner(), field.add(rates.get(unknown.owner()), weight));
          } else {
            fields.get(unknown.owner()).add(profile, weight);
          }
        });
    return new Correction(fields.stream().map(ColumnSum::total).toList(), rates);
  }

  private void grow(Set<Integer> wanted) {
    for (int function : wanted) {
      if (!functions.contains(function)) {
        for (int owner = 0; owner < approximation.problem.fields().kernels().size(); owner++) {
          Column profile = approximation.microscale.trialProfile(owner, function);
          if (!profile.isZero()) {
            takeIn(owner, profile);
          }
        }
        functions.add(function);
      }
    }
  }

  /**
   * The one correction that cancels a residual, or null if there is none or many.
   *
   * @param byMonomial the residual of each monomial, with the rows {@code function*c+residual}
   * @param monomials what each of those multiplies
   */
  @Nullable Correction solve(List<Column> byMonomial, List<Scalar> monomials) {
    ColumnSum sum = new ColumnSum(field);
    for (int monomial = 0; monomial < markers.size(); monomial++) {
      sum.add(byMonomial.get(monomial).spread(markers.size(), monomial), Scalar.MINUS_ONE);
    }
    Column target = sum.total();
    Set<Integer> present = new TreeSet<>(forced);
    present.addAll(functionsIn(target));
    Column solution = null;
    for (int attempt = 0; attempt < TrialFunctions.ATTEMPTS && solution == null; attempt++) {
      grow(approximation.microscale.near(present, attempt, eigenvalues));
      solution = elimination.solve(target);
    }
    if (solution == null || singular) {
      return null;
    }
    Map<Unknown, Scalar> weights = new LinkedHashMap<>();
    for (int entry = 0; entry < solution.size(); entry++) {
      Unknown unknown = unknowns.get(solution.row(entry));
      weights.put(
          unknown, field.multiply(field.entry(solution, entry), monomials.get(unknown.monomial())));
    }
    return correction(weights);
  }
}
