package glm.macroscale.section;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.LinearForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Chooses the functions among which the slow modes and the solutions of cell problems are sought.
 */
public final class TrialFunctions {
  /** How many growing sets are tried before a search is given up. */
  public static final int ATTEMPTS = 3;

  private static final int LEVELS = 5;

  private final CrossSection section;
  private final ProfileSpace space;
  private final Field field;
  private final List<Basis> bases;
  private final FunctionTuples tuples;

  private final boolean adjoint;

  public TrialFunctions(CrossSection section) {
    this(section, false);
  }

  /** For the transposed cell problems. */
  public static TrialFunctions ofAdjoint(CrossSection section) {
    return new TrialFunctions(section, true);
  }

  private TrialFunctions(CrossSection section, boolean adjoint) {
    this.adjoint = adjoint;
    this.section = section;
    this.space = section.space();
    this.field = space.field();
    this.bases = space.bases();
    this.tuples = space.tuples();
  }

  /**
   * The functions to try for a solution whose residual has some others.
   *
   * @param attempt how many smaller sets have failed
   * @param slow has the slow eigenvalues as its roots
   */
  public Set<Integer> near(Set<Integer> functions, int attempt, ScalarPolynomial slow) {
    Set<Integer> sources = attempt == 0 ? functions : overDiffusivities(functions);
    List<Set<Integer>> factors = new ArrayList<>();
    for (int basis = 0; basis < bases.size(); basis++) {
      factors.add(bases.get(basis).near(factors(sources, basis), attempt));
    }
    Set<Integer> near = new TreeSet<>(tuples.products(factors));
    if (attempt > 0) {
      near.addAll(unforced(near, slow));
    }
    return near;
  }

  /**
   * With their quotients by each diffusivity that is one function, as an exponential or root is.
   */
  private Set<Integer> overDiffusivities(Set<Integer> functions) {
    Set<Integer> all = new TreeSet<>(functions);
    for (LinearForm equation : section.system().equations()) {
      for (Map.Entry<Derivative, Quotient> term : equation.terms().entrySet()) {
        boolean elementary =
            Arrays.stream(term.getValue().kernels())
                .anyMatch(
                    kernel ->
                        kernel.isCallOf("expt")
                            && !space.problem().variables().isConstant(kernel.value()));
        Column reciprocal =
            elementary && term.getKey().across().degree() > 1
                ? space.reciprocal(term.getValue())
                : null;
        for (int function : reciprocal == null ? Set.<Integer>of() : functions) {
          Column quotient = space.times(Objects.requireNonNull(reciprocal), Column.unit(function));
          IntStream.range(0, quotient.size()).forEach(entry -> all.add(quotient.row(entry)));
        }
      }
    }
    return all;
  }

  /** Growing sets in which to look for slow modes, each worked out only when it is wanted. */
  public List<Supplier<Set<Integer>>> forSlowModes(ScalarPolynomial expected) {
    List<Supplier<Set<Integer>>> sets = new ArrayList<>();
    for (int level = 0; level < LEVELS; level++) {
      int fixed = level;
      sets.add(() -> smoothest(fixed));
      if (level == 1) {
        sets.add(() -> near(smoothest(0), 1, expected));
      }
    }
    return sets;
  }

  /** With all that the measurements in the equations can give, since any mode may have that. */
  private Set<Integer> smoothest(int level) {
    Set<Integer> ranges = new TreeSet<>();
    for (LinearForm equation : section.system().equations()) {
      for (LinearForm.Nonlocal term : equation.nonlocal()) {
        Column range = field.leading(space.of(term.coefficient()));
        for (int entry = 0; entry < range.size(); entry++) {
          ranges.add(range.row(entry));
        }
      }
    }
    List<Set<Integer>> factors = new ArrayList<>();
    for (int basis = 0; basis < bases.size(); basis++) {
      factors.add(new TreeSet<>(bases.get(basis).smoothest(level)));
      for (int function : factors(ranges, basis)) {
        // The constant is among the smoothest already, unless it has no integral.
        factors
            .get(basis)
            .addAll(function == 0 ? List.of() : bases.get(basis).companions(function));
      }
    }
    return tuples.products(factors);
  }

  private Set<Integer> factors(Set<Integer> functions, int basis) {
    Set<Integer> factors = new TreeSet<>();
    for (int function : functions) {
      factors.add(tuples.factor(function, basis));
    }
    return factors;
  }

  /** The solutions along each direction that go with each harmonic that occurs along the others. */
  private Set<Integer> unforced(Set<Integer> functions, ScalarPolynomial slow) {
    Set<Integer> unforced = new TreeSet<>();
    for (int basis = 0; basis < bases.size(); basis++) {
      int along = basis;
      for (List<Integer> harmonic : harmonics(functions, basis)) {
        for (ScalarPolynomial.Power factor : slow.factors()) {
          for (int own :
              bases.get(basis).unforced(() -> equations(along, harmonic, factor.base()))) {
            smoother(harmonic, basis)
                .forEach(others -> unforced.add(tuples.with(others, along, own)));
          }
        }
      }
    }
    return unforced;
  }

  /**
   * With the lower functions that L_0 may pass a harmonic on to, as it does a power of a velocity.
   */
  private Set<Integer> smoother(List<Integer> harmonic, int except) {
    List<Collection<Integer>> factors = new ArrayList<>();
    for (int basis = 0; basis < bases.size(); basis++) {
      Set<Integer> own = factors(Set.copyOf(harmonic), basis);
      factors.add(basis == except ? own : bases.get(basis).fedBy(own));
    }
    return tuples.products(factors);
  }

  /** The functions along all bases but one, in groups of {@link Basis#companions}. */
  private Set<List<Integer>> harmonics(Set<Integer> functions, int except) {
    Set<List<Integer>> harmonics = new LinkedHashSet<>();
    for (int function : functions) {
      List<List<Integer>> factors = new ArrayList<>();
      for (int basis = 0; basis < bases.size(); basis++) {
        factors.add(
            basis == except
                ? List.of(0)
                : bases.get(basis).companions(tuples.factor(function, basis)));
      }
      harmonics.add(List.copyOf(tuples.products(factors)));
    }
    return harmonics;
  }

  /** {@code L_0 - s B_0} along one basis, with s as the companion matrix of a polynomial. */
  private ModeEquations equations(int basis, List<Integer> harmonic, ScalarPolynomial eigenvalues) {
    Direction direction = bases.get(basis).directions().get(0);
    int degree = eigenvalues.degree();
    List<ModeEquations.Term> terms = new ArrayList<>();
    for (int time = 0; time < 2; time++) {
      for (ModeEquations.Term term : terms(direction, harmonic, time)) {
        for (int at = 0; at < degree * degree; at++) {
          int row = at / degree;
          int column = at % degree;
          Scalar entry =
              time == 1 && column == degree - 1
                  ? eigenvalues.get(row).negate()
                  : Scalar.of(row == column + time ? 1 : 0);
          terms.add(
              new ModeEquations.Term(
                  term.equation() * degree + row,
                  term.unknown() * degree + column,
                  term.order(),
                  term.function(),
                  field.multiply(entry, term.weight())));
        }
      }
    }
    terms.removeIf(term -> term.weight().isZero());
    ModeEquations equations = new ModeEquations(section.states() * harmonic.size() * degree, terms);
    return adjoint ? equations.transposed() : equations;
  }

  /** The local terms of L_0 (time 0) or of -B_0 (time 1), with the small parameters at zero. */
  private List<ModeEquations.Term> terms(Direction direction, List<Integer> harmonic, int time) {
    int basis = space.basisOf(direction.variable());
    MultiIndex station = MultiIndex.zero(space.problem().dimensions());
    List<ModeEquations.Term> terms = new ArrayList<>();
    for (int equation = 0; equation < section.states(); equation++) {
      for (Map.Entry<Derivative, Quotient> term :
          section.system().equations().get(equation).terms().entrySet()) {
        Derivative d = term.getKey();
        int order = direction.order(d);
        for (int from = 0; from < harmonic.size(); from++) {
          Column function = space.uniform(Column.unit(harmonic.get(from)), basis);
          Column image =
              field.leading(
                  section.term(
                      equation,
                      direction.further(d, -order),
                      term.getValue(),
                      time,
                      station,
                      function));
          for (int entry = 0; entry < image.size(); entry++) {
            int to = harmonic.indexOf(tuples.with(image.row(entry), basis, 0));
            if (to >= 0) {
              terms.add(
                  new ModeEquations.Term(
                      equation * harmonic.size() + to,
                      d.field() * harmonic.size() + from,
                      order,
                      tuples.factor(image.row(entry), basis),
                      field.entry(image, entry)));
            }
          }
        }
      }
    }
    return terms;
  }
}
