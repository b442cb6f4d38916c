package glm.macroscale.result;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.domain.kernel.KernelMap;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.manifold.ManifoldIteration;
import glm.macroscale.numeric.NumericalModel;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.verification.Candidate;
import glm.macroscale.verification.Verification;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The recursion's coefficients as expressions, which the script's rules have not yet seen. */
public final class ModelExpressions {
  private final Derivation derivation;
  private final Problem problem;
  private final Field field;
  private final LinearTerms terms;
  private final List<Kernel> amplitudes;
  private @Nullable SourceResponse sources;

  ModelExpressions(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.field = derivation.field();
    NumericalModel numerical = derivation.numerical();
    this.terms =
        numerical == null ? new ExactTerms(derivation) : new NumericalTerms(derivation, numerical);
    this.amplitudes = derivation.amplitudes().names();
  }

  /** The problem's time operator applied to a derivative of something. */
  Quotient inTime(Quotient unknown, int time, MultiIndex n) {
    Arithmetic exact = field.arithmetic();
    List<Quotient> operator = derivation.system().timeOperator();
    Quotient sum = Quotient.ZERO;
    for (int power = 1; power < operator.size(); power++) {
      Quotient derivative = problem.variables().derivative(unknown, time + power, n);
      sum = exact.add(sum, exact.multiply(operator.get(power), derivative));
    }
    return sum;
  }

  /** Whether there are sources, and they enter as convolutions. */
  public boolean hasConvolutions() {
    return problem.typed().hasConvolutions();
  }

  /** Found again only if the script has since taken a name that the convolutions use. */
  private SourceResponse sources() {
    Convolutions convolutions = new Convolutions(derivation);
    if (sources == null || !sources.hasNamesOf(convolutions)) {
      sources = new SourceResponse(derivation, convolutions);
    }
    return sources;
  }

  /** With any sources as convolutions, if they have that form. */
  public List<Equation> evolution() {
    if (!hasConvolutions()) {
      return evolutionAsSeries();
    }
    SourceResponse forced = sources();
    return evolution(
        IntStream.range(0, amplitudes.size())
            .mapToObj(row -> field.arithmetic().add(rate(row, terms.indices()), forced.rate(row)))
            .toList());
  }

  public List<Equation> evolutionAsSeries() {
    return evolution(rates());
  }

  private List<Equation> evolution(List<Quotient> rates) {
    List<Equation> equations = new ArrayList<>();
    for (Quotient rate : rates) {
      Quotient amplitude = amplitudes.get(equations.size()).value();
      equations.add(
          new Equation(
              inTime(amplitude, 0, MultiIndex.zero(problem.dimensions())), unmarked(rate)));
    }
    return equations;
  }

  private List<Quotient> rates() {
    ManifoldIteration manifold = derivation.manifold();
    return manifold == null
        ? IntStream.range(0, amplitudes.size()).mapToObj(row -> rate(row, terms.indices())).toList()
        : manifold.rates(1, manifold.weight());
  }

  /** With the factor that gave the sources their weight at 1. */
  Quotient unmarked(Quotient value) {
    Kernel mark = problem.scaling().sourceMark();
    return KernelMap.outermost(
        value, kernel -> kernel == mark ? Quotient.ONE : null, field.arithmetic());
  }

  /** Some terms of one amplitude's linear evolution. */
  Quotient rate(int row, List<MultiIndex> indices) {
    return terms.sum(indices, (n, mode) -> terms.rate(n, row, mode));
  }

  /** A_n, of the linear terms. With given functions it has terms of every weight. */
  public Matrix coefficient(MultiIndex n) {
    int modes = amplitudes.size();
    List<Quotient> rates =
        problem.scaling().givenFunctions().isEmpty()
                || problem.typed().isNonlinear()
                || hasConvolutions()
            ? List.of()
            : rates();
    Quotient[] entries = new Quotient[modes * modes];
    for (int at = 0; at < entries.length; at++) {
      if (rates.isEmpty()) {
        entries[at] = field.value(terms.rate(n, at / modes, at % modes));
      } else {
        Kernel jet =
            problem.variables().derivative(amplitudes.get(at % modes).value(), 0, n).kernels()[0];
        Quotient rate = rates.get(at / modes);
        entries[at] =
            field.arithmetic().quotient(rate.numerator().coefficientOf(jet, 1), rate.denominator());
      }
    }
    return new Matrix(modes, modes, entries);
  }

  /** With any sources as convolutions, if they have that form. */
  public List<Equation> subspace() {
    if (!hasConvolutions()) {
      return subspaceAsSeries();
    }
    SourceResponse forced = sources();
    List<Quotient> unforced = terms.fields();
    return subspace(
        IntStream.range(0, unforced.size())
            .mapToObj(number -> field.arithmetic().add(unforced.get(number), forced.field(number)))
            .toList());
  }

  public List<Equation> subspaceAsSeries() {
    return subspace(fields());
  }

  private List<Equation> subspace(List<Quotient> fields) {
    List<Equation> equations = new ArrayList<>();
    for (Quotient value : fields) {
      Kernel unknown = problem.fields().kernels().get(equations.size());
      equations.add(new Equation(unknown.value(), problem.walls().restored(unmarked(value))));
    }
    return equations;
  }

  private List<Quotient> fields() {
    ManifoldIteration manifold = derivation.manifold();
    return manifold == null ? terms.fields() : manifold.fields();
  }

  /** The paper's sum of V^(n-k) xi^k/k!, with a row for each field and a column for each mode. */
  public Matrix multinomial(MultiIndex n, List<Kernel> xi) {
    int modes = amplitudes.size();
    Quotient[] entries = new Quotient[problem.fields().kernels().size() * modes];
    for (int at = 0; at < entries.length; at++) {
      ColumnSum sum = new ColumnSum(field);
      for (MultiIndex k : n.box()) {
        Monomial power = Monomial.ONE;
        for (int direction = 0; direction < k.size(); direction++) {
          power = power.times(Monomial.of(xi.get(direction), k.get(direction)));
        }
        Scalar share =
            field.multiply(
                terms.profile(n.minus(k), at % modes, at / modes),
                field.fraction(BigInteger.ONE, k.factorial()));
        sum.add(Column.of(Polynomial.term(1, power)), share);
      }
      entries[at] = terms.total(sum);
    }
    return new Matrix(entries.length / modes, modes, entries);
  }

  /** The order of the model in time. */
  int timeOrder() {
    return derivation.system().timeOrder();
  }

  /** An amplitude's highest derivative in time, from the right side of its evolution. */
  Equation solved(int row, Quotient rate) {
    Arithmetic exact = field.arithmetic();
    Quotient amplitude = amplitudes.get(row).value();
    MultiIndex here = MultiIndex.zero(problem.dimensions());
    Quotient highest = problem.variables().derivative(amplitude, timeOrder(), here);
    return new Equation(
        highest, exact.subtract(rate, exact.subtract(inTime(amplitude, 0, here), highest)));
  }

  /** The finished expressions, for a check that knows nothing of how they were found. */
  public Candidate candidate() {
    List<Quotient> highest = new ArrayList<>();
    rates().forEach(rate -> highest.add((Quotient) solved(highest.size(), rate).right()));
    return new Candidate(
        amplitudes,
        derivation.definitions(),
        fields(),
        timeOrder(),
        highest,
        derivation.profileOrder() + problem.scaling().leastWeight());
  }

  /** See {@link Verification#residuals}. */
  public List<Quotient> residuals(Candidate candidate) {
    return new Verification(problem, derivation.freshMicroscale(), candidate)
        .residuals().stream().map(this::unmarked).toList();
  }

  public List<Quotient> residuals() {
    return terms.residuals(() -> residuals(candidate()));
  }
}
