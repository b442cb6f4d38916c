package glm.macroscale.exact;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.domain.univariate.UnivariatePolynomial;
import java.util.Arrays;
import java.util.List;

/** An immutable polynomial over a {@link Field} in one variable, an eigenvalue or Laplace's s. */
public final class ScalarPolynomial extends UnivariatePolynomial<Scalar, ScalarPolynomial> {
  private final Field field;

  /** Row k holds the coefficient of the kth power. */
  private final Column coefficients;

  public ScalarPolynomial(Field field, Column coefficients) {
    this.field = field;
    this.coefficients = coefficients;
  }

  /** From the coefficients, the constant first. */
  public static ScalarPolynomial of(Field field, Scalar... coefficients) {
    ColumnSum sum = new ColumnSum(field);
    for (int power = 0; power < coefficients.length; power++) {
      sum.add(power, coefficients[power]);
    }
    return new ScalarPolynomial(field, sum.total());
  }

  /** From one of the engine's values, whose denominator is free of the variable. */
  public static ScalarPolynomial in(Kernel variable, Quotient value, Field field) {
    return of(
        field,
        Arrays.stream(value.numerator().coefficientsIn(variable))
            .map(part -> field.of(field.arithmetic().quotient(part, value.denominator())))
            .toArray(Scalar[]::new));
  }

  /** Of a square matrix, given by its rows. */
  public static ScalarPolynomial determinant(Field field, ScalarPolynomial[][] matrix) {
    Kernel variable = field.kernels().name("polynomial variable");
    Quotient[] entries =
        Arrays.stream(matrix)
            .flatMap(Arrays::stream)
            .map(entry -> entry.value(variable))
            .toArray(Quotient[]::new);
    return in(
        variable,
        new Matrices(field.arithmetic())
            .determinant(new Matrix(matrix.length, matrix.length, entries)),
        field);
  }

  public static ScalarPolynomial monomial(Field field, int power) {
    return new ScalarPolynomial(field, Column.unit(power));
  }

  @Override
  public Field field() {
    return field;
  }

  public Column coefficients() {
    return coefficients;
  }

  @Override
  protected ScalarPolynomial with(List<Scalar> others) {
    return of(field, others.toArray(new Scalar[0]));
  }

  @Override
  protected ScalarPolynomial self() {
    return this;
  }

  @Override
  public int degree() {
    return coefficients.isZero() ? -1 : coefficients.lastRow();
  }

  /** The multiplicity of the root zero. */
  public int lowestPower() {
    return coefficients.row(0);
  }

  @Override
  public Scalar get(int power) {
    return field.get(coefficients, power);
  }

  @Override
  public ScalarPolynomial plus(ScalarPolynomial other) {
    return new ScalarPolynomial(field, field.add(coefficients, other.coefficients));
  }

  @Override
  public ScalarPolynomial times(Scalar factor) {
    return new ScalarPolynomial(field, field.scale(coefficients, factor));
  }

  @Override
  public ScalarPolynomial times(ScalarPolynomial other) {
    ColumnSum product = new ColumnSum(field);
    for (int entry = 0; entry < other.coefficients.size(); entry++) {
      product.add(coefficients.spread(1, other.coefficients.row(entry)), other.coefficients, entry);
    }
    return new ScalarPolynomial(field, product.total());
  }

  public ScalarPolynomial conjugate() {
    ColumnSum sum = new ColumnSum(field);
    for (int power = 0; power <= degree(); power++) {
      sum.add(power, field.conjugate(get(power)));
    }
    return new ScalarPolynomial(field, sum.total());
  }

  /** The coefficients times their common denominator, the constant first. */
  public Polynomial[] cleared() {
    return coefficients.numerators(degree() + 1);
  }

  @Override
  public Quotient value(Kernel variable) {
    return field.value(field.cancelled(numerator(variable), coefficients.bottom));
  }

  private Polynomial numerator(Kernel variable) {
    TermTable sum = new TermTable();
    for (int entry = 0; entry < coefficients.size(); entry++) {
      sum.add(coefficients.tops[entry], 1, Monomial.of(variable, coefficients.row(entry)));
    }
    return sum.build();
  }
}
