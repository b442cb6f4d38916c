package glm.macroscale.recursion;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.spectrum.Mismatch;
import glm.macroscale.spectrum.Operators;
import glm.macroscale.spectrum.SlowModes;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The macroscale variables U = W u: the user's, or else a choice made here. */
public final class Amplitudes {
  /** Null for a numerical model, which has a W of its own. */
  private final @Nullable CrossSection section;

  private final List<Kernel> names;
  private final List<Quotient> definitions;
  private final List<List<LinearFunctional>> probes = new ArrayList<>();
  private final Map<Integer, Column> columns = new HashMap<>();

  private Amplitudes(
      FirstOrder system,
      @Nullable CrossSection section,
      List<Kernel> names,
      List<Quotient> definitions) {
    this.section = section;
    this.names = names;
    this.definitions = definitions;
    for (int i = 0; i < names.size(); i++) {
      List<LinearFunctional> sum = system.amplitude(names.get(i), definitions.get(i));
      if (sum == null) {
        throw new Mismatch(
            Mismatch.Reason.AMPLITUDE_NEEDS_STATES,
            "the amplitude "
                + names.get(i).name()
                + " has a time derivative of as high an order as its field's equation");
      }
      probes.add(sum);
    }
  }

  /** Those of the option {@code amplitude}; there are none without it. */
  static Amplitudes given(CrossSection section) {
    Problem problem = section.system().problem();
    return new Amplitudes(
        section.system(), section, problem.amplitudeNames(), problem.typed().amplitudes());
  }

  /** As {@link #given(CrossSection)}, for a numerical model. */
  static Amplitudes given(FirstOrder system) {
    Problem problem = system.problem();
    return new Amplitudes(system, null, problem.amplitudeNames(), problem.typed().amplitudes());
  }

  /** Those that a numerical model takes if it is given none. */
  static Amplitudes ofMeans(FirstOrder system, int count) {
    return new Amplitudes(system, null, freshNames(system.problem(), count), means(system, count));
  }

  /** The paper's adjoint projection for finitely many fields, and otherwise weighted means. */
  static Amplitudes chosen(CrossSection section, SlowModes modes, List<Column> basis) {
    Problem problem = section.system().problem();
    List<Quotient> definitions =
        problem.geometry().isFinite()
            ? projections(section, modes, basis)
            : means(section.system(), basis.size());
    return new Amplitudes(
        section.system(), section, freshNames(problem, basis.size()), definitions);
  }

  private static List<Quotient> projections(
      CrossSection section, SlowModes modes, List<Column> basis) {
    Field field = section.field();
    List<Column> adjoint = Operators.transpose(field, modes.adjointBasis(), section.states());
    List<Column> pairings = new ArrayList<>();
    for (Column vector : basis) {
      pairings.add(field.apply(adjoint, vector));
    }
    // The scale of a single amplitude is free, so it is made a weighted mean of the fields.
    ColumnSum weights = new ColumnSum(field);
    for (int row = 0; row < section.system().problem().equations().size(); row++) {
      weights.add(adjoint.get(row));
    }
    if (basis.size() == 1 && !weights.total().isZero()) {
      pairings = List.of(weights.total());
    }
    GrowingElimination pairing = GrowingElimination.of(field, pairings);
    Problem problem = section.system().problem();
    ColumnSum all = new ColumnSum(field);
    for (int row = 0; row < section.states(); row++) {
      FirstOrder.State state = section.system().states().get(row);
      Quotient own = problem.fields().kernels().get(state.field()).value();
      Quotient value =
          problem.variables().derivative(own, state.time(), MultiIndex.zero(problem.dimensions()));
      all.add(Objects.requireNonNull(pairing.solve(adjoint.get(row))), field.of(value));
    }
    Column total = all.total();
    List<Quotient> definitions = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      definitions.add(field.value(field.get(total, i)));
    }
    return definitions;
  }

  private static List<Quotient> means(FirstOrder system, int count) {
    Problem problem = system.problem();
    Arithmetic exact = problem.variables().exact();
    Algebra algebra = problem.variables().algebra();
    List<Quotient> means = new ArrayList<>();
    Sum total = new Sum(exact);
    int evolving = 0;
    for (FirstOrder.State state : system.states()) {
      int number = state.field();
      if (!problem.evolves(number)) {
        continue;
      }
      LinearForm equation = problem.equations().get(number);
      Quotient density =
          equation
              .coefficient(
                  Derivative.of(number, problem.variables()).as(number, equation.timeOrder()))
              .negate();
      Quotient own =
          problem
              .variables()
              .derivative(
                  problem.fields().kernels().get(number).value(),
                  state.time(),
                  MultiIndex.zero(problem.dimensions()));
      boolean uniform =
          problem.geometry().directions().stream()
              .allMatch(direction -> problem.isUniform(number, direction));
      Quotient mean = uniform ? own : algebra.kernels().call("mean", own).value();
      if (!problem.variables().isConstant(density) && problem.variables().across().isEmpty()) {
        mean =
            exact.divide(
                algebra.kernels().call("mean", exact.multiply(density, own)).value(),
                algebra.kernels().call("mean", density).value());
      }
      means.add(mean);
      total.add(state.time() == 0 ? mean : Quotient.ZERO);
      evolving += state.time() == 0 ? 1 : 0;
    }
    if (count != 1 && count != means.size()) {
      throw new Mismatch(
          "there are " + count + " slow modes; name an amplitude for each, with amplitude=");
    }
    return count == 1 ? List.of(exact.divide(total.total(), Quotient.of(evolving))) : means;
  }

  /** u, or u1, u2 and so on; with more letters if the script or the problem has those. */
  private static List<Kernel> freshNames(Problem problem, int count) {
    Algebra algebra = problem.variables().algebra();
    for (String stem = "u"; ; stem += "u") {
      List<Kernel> names = new ArrayList<>();
      for (int i = 1; i <= count; i++) {
        Kernel name = algebra.kernels().name(count == 1 ? stem : stem + i);
        if (problem.role(name).isEmpty()
            && algebra.simplify((Value) name.value()).equals(name.value())) {
          names.add(name);
        }
      }
      if (names.size() == count) {
        return names;
      }
    }
  }

  public List<Kernel> names() {
    return names;
  }

  /** Each in terms of the fields; on a lattice, of the fields at the sites of one period. */
  public List<Quotient> definitions() {
    return definitions;
  }

  public int count() {
    return names.size();
  }

  /** Each as a sum of measurements of the states. */
  public List<List<LinearFunctional>> probes() {
    return probes;
  }

  /** One column of W. */
  public Column column(int row) {
    Column column = columns.get(row);
    if (column == null) {
      column = Objects.requireNonNull(section).measure(probes, row);
      columns.put(row, column);
    }
    return column;
  }

  public Column of(Column profile) {
    ColumnSum sum = new ColumnSum(Objects.requireNonNull(section).field());
    for (int entry = 0; entry < profile.size(); entry++) {
      sum.add(column(profile.row(entry)), profile, entry);
    }
    return sum.total();
  }
}
