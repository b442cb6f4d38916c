package glm.macroscale.section.gaussian;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.ExactValues;
import glm.macroscale.section.NoClosedForm;
import glm.macroscale.section.StationTerms;
import glm.macroscale.section.monomial.GradedMonomials;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Finds the Gaussians that the slow modes of a problem hold: those towards which its integral terms
 * relax, and those in which its diffusion balances a linear drift.
 */
public final class Equilibria {
  private final Field field;
  private final Problem problem;
  private final Variables variables;
  private final Arithmetic exact;
  private final Matrices matrices;
  private final List<Direction> lines;
  private final int size;
  private final GradedMonomials monomials;

  public Equilibria(Field field, Problem problem) {
    this.field = field;
    this.problem = problem;
    this.variables = problem.variables();
    this.exact = field.arithmetic();
    this.matrices = new Matrices(exact);
    this.lines = problem.geometry().shaped(Direction.Shape.LINE);
    this.size = lines.size();
    this.monomials = new GradedMonomials(field, lines.stream().map(Direction::variable).toList());
  }

  /** Their logarithms, up to constants. Zero stands for modes that are plain polynomials. */
  public Set<Quotient> exponents() {
    Set<Quotient> exponents = new LinkedHashSet<>();
    for (int number = 0; number < problem.equations().size(); number++) {
      LinearForm equation = problem.equations().get(number);
      if (problem.isUniform(number, lines.get(0))) {
        continue;
      }
      if (!coefficient(number, diffusing(number, equation)).isZero()) {
        Quotient balanced = balanced(number);
        requireSame(balanced, number);
        exponents.add(balanced);
      } else {
        equation.nonlocal().forEach(term -> addShown(term.coefficient(), exponents));
        StationTerms.of(equation, 0, problem)
            .forEach(
                (derivative, coefficient) -> {
                  if (problem.isUniform(derivative.field(), lines.get(0))) {
                    addShown(coefficient, exponents);
                  }
                });
      }
    }
    if (exponents.isEmpty()) {
      throw new GlmError(
          "the cross-section is unbounded, and nothing holds the fields together along it, so there is no"
              + " spectral gap; it needs diffusion with a restoring drift, or relaxation towards a Gaussian");
    }
    return exponents;
  }

  /**
   * Diffusion spreads any other Gaussian that an integral term feeds in over infinitely many modes.
   */
  private void requireSame(Quotient balanced, int number) {
    Set<Quotient> shown = new LinkedHashSet<>();
    problem
        .equations()
        .get(number)
        .nonlocal()
        .forEach(term -> addShown(StationTerms.leading(term.coefficient(), problem), shown));
    for (Quotient exponent : shown) {
      if (!variables.isConstant(exact.subtract(exponent, balanced))) {
        throw new NoClosedForm(
            problem.request().name(number)
                + " has two different Gaussians, exp("
                + NamedArguments.brief(balanced)
                + ") and exp("
                + NamedArguments.brief(exponent)
                + ")");
      }
    }
  }

  /** A second derivative along a line that an equation has, or else one that it lacks. */
  private Derivative diffusing(int number, LinearForm equation) {
    Derivative itself = Derivative.of(number, variables);
    List<Derivative> all = lines.stream().map(line -> line.further(itself, 2)).toList();
    return all.stream().filter(equation.terms()::containsKey).findFirst().orElse(all.get(0));
  }

  private void addShown(Quotient coefficient, Set<Quotient> exponents) {
    Quotient below = exponent(coefficient.denominator().monomial(0));
    for (int i = 0; i < coefficient.numerator().size(); i++) {
      exponents.add(exact.subtract(exponent(coefficient.numerator().monomial(i)), below));
    }
  }

  private Quotient exponent(Monomial monomial) {
    Quotient sum = Quotient.ZERO;
    for (int i = 0; i < monomial.size(); i++) {
      Kernel kernel = monomial.kernel(i);
      if (Kernels.isExponential(kernel)
          && lines.stream().anyMatch(line -> variables.dependsOn(kernel, line.variable()))) {
        sum = exact.add(sum, exact.multiply(kernel.argument(1), Quotient.of(monomial.exponent(i))));
      }
    }
    return sum;
  }

  /** Of a term of an equation, divided by its density and with the small parameters at zero. */
  private Quotient coefficient(int number, Derivative derivative) {
    LinearForm equation = problem.equations().get(number);
    Quotient density =
        equation.coefficient(
            Derivative.of(number, variables).as(number, Math.max(1, equation.timeOrder())));
    Quotient value = equation.coefficient(derivative);
    return field.value(
        field.leading(field.of(density.isZero() ? value : exact.divide(value, density.negate()))));
  }

  /** That of the field differentiated along some lines, which may have at most some degree. */
  private Column polynomial(int number, int degree, int... along) {
    Derivative derivative = Derivative.of(number, variables);
    for (int line : along) {
      derivative = lines.get(line).further(derivative, 1);
    }
    Column polynomial = monomials.of(coefficient(number, derivative), variables);
    if (polynomial == null || monomials.degree(polynomial) > degree) {
      throw noGaussian(number);
    }
    return polynomial;
  }

  private NoClosedForm noGaussian(int number) {
    return new NoClosedForm(
        "the equilibrium of "
            + problem.request().name(number)
            + " is no Gaussian, which needs a constant diffusivity and a restoring drift that is linear along each unbounded direction");
  }

  private Matrix matrix(int rows, int columns, BiFunction<Integer, Integer, Scalar> entry) {
    Quotient[] entries = new Quotient[rows * columns];
    Arrays.setAll(entries, at -> field.value(entry.apply(at / columns, at % columns)));
    return new Matrix(rows, columns, entries);
  }

  private Scalar get(Matrix matrix, int row, int column) {
    return field.of(matrix.get(row, column));
  }

  /** The {@code slope'v - v'Pv/2} whose exponential {@code D:dd + (Bv+b)'d + c(v)} only scales. */
  private Quotient balanced(int number) {
    Matrix diffusivity =
        matrix(
            size,
            size,
            (i, j) ->
                field.divide(
                    field.get(polynomial(number, 0, i, j), 0), Scalar.of(i.equals(j) ? 1 : 2)));
    Matrix drift = matrix(size, size, (i, j) -> monomials.coefficient(polynomial(number, 1, i), j));
    if (IntStream.range(0, size).anyMatch(i -> problem.signs().of(diffusivity.get(i, i)) < 0)) {
      throw new GlmError(
          "a fast mode is unstable: "
              + problem.request().name(number)
              + " has a negative diffusivity");
    }
    Column growth = polynomial(number, 2);
    boolean selects = monomials.degree(growth) == 2;
    int pull = problem.signs().of(matrices.trace(drift));
    // The adjoint form, in which the drift is not under the derivative, has polynomial modes.
    if (!selects && (pull < 0 || pull == 0 && growth.isZero() && !matrices.trace(drift).isZero())) {
      return Quotient.ZERO;
    }
    Matrix precision =
        selects
            ? selected(diffusivity, drift, growth, number)
            : matrices.inverse(covariance(diffusivity, drift, number));
    Matrix spread = matrices.multiply(precision, diffusivity);
    Matrix force =
        matrices.multiply(
            precision, matrix(size, 1, (i, j) -> field.get(polynomial(number, 1, i), 0)));
    Matrix slope =
        matrices.solve(
            matrix(
                size,
                size,
                (i, j) ->
                    field.subtract(
                        get(drift, j, i), field.multiply(Scalar.of(2), get(spread, i, j)))),
            matrix(
                size,
                1,
                (i, j) -> field.subtract(get(force, i, 0), monomials.coefficient(growth, i))));
    Quotient exponent = Quotient.ZERO;
    for (int i = 0; i < size; i++) {
      Quotient factor = slope.get(i, 0);
      for (int j = 0; j < size; j++) {
        factor =
            exact.subtract(
                factor,
                exact.divide(
                    exact.multiply(precision.get(i, j), lines.get(j).variable().value()),
                    Quotient.of(2)));
      }
      exponent = exact.add(exponent, exact.multiply(factor, lines.get(i).variable().value()));
    }
    return exponent;
  }

  /** The S of Lyapunov's equation {@code BS + SB' = 2D}. */
  private Matrix covariance(Matrix diffusivity, Matrix drift, int number) {
    Matrix lyapunov =
        matrix(
            size * size,
            size * size,
            (row, column) ->
                field.add(
                    row % size == column % size
                        ? get(drift, row / size, column / size)
                        : Scalar.ZERO,
                    row / size == column / size
                        ? get(drift, row % size, column % size)
                        : Scalar.ZERO));
    if (matrices.determinant(lyapunov).isZero()) {
      throw noGaussian(number);
    }
    Matrix flat =
        matrices.solve(
            lyapunov,
            matrix(
                size * size,
                1,
                (at, j) -> field.multiply(Scalar.of(2), get(diffusivity, at / size, at % size))));
    Matrix covariance = matrix(size, size, (i, j) -> get(flat, i * size + j, 0));
    if (matrices.determinant(covariance).isZero()) {
      throw noGaussian(number);
    }
    return covariance;
  }

  /** With a growth rate that is quadratic, each line by itself has {@code D p^2 - B p + c = 0}. */
  private Matrix selected(Matrix diffusivity, Matrix drift, Column growth, int number) {
    ExactValues values = new ExactValues(field, variables);
    return matrix(
        size,
        size,
        (i, j) -> {
          Scalar d = get(diffusivity, i, j);
          Scalar b = get(drift, i, j);
          Scalar c = monomials.coefficient(growth, i, j);
          if (i.equals(j) ? d.isZero() : !d.isZero() || !b.isZero() || !c.isZero()) {
            throw noGaussian(number);
          }
          Scalar root =
              values.root(
                  field.subtract(
                      field.multiply(b, b), field.multiply(Scalar.of(4), field.multiply(d, c))));
          return i.equals(j)
              ? field.divide(
                  field.add(b, problem.signs().of(field.value(root)) < 0 ? root.negate() : root),
                  field.add(d, d))
              : Scalar.ZERO;
        });
  }
}
