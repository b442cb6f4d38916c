package glm.macroscale.exact;

import glm.algebra.number.BigIntegers;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factored;
import glm.algebra.polynomial.SharedDenominators;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.Coefficients;
import glm.domain.field.Relations;
import glm.domain.field.ZeroTest;
import glm.domain.sign.Assumptions;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The coefficients of one problem: rational functions of its parameters, and truncated series in
 * those that are small. The script's rules and switches have no say here. A scalar that is zero by
 * the {@link ZeroTest} is always written as zero.
 *
 * <p>The recursion divides by the same few polynomials at every order. So denominators are kept as
 * powers of those, and cancelling is trial division, never a gcd.
 */
public final class Field implements Coefficients<Scalar> {
  private final KernelTable kernels;
  private final Arithmetic arithmetic;
  private final Relations relations;
  private final ZeroTest zeros;
  private final SineDivisors sines;
  private final RealKernels realKernels;
  private final PositiveRoots roots;
  private final Truncation series;
  private final Truncation constantTerm;
  private final SmallSeries small;
  private final int degree;

  private final SharedDenominators denominators;

  /** Terms above a total degree in the small parameters are dropped. */
  public Field(Assumptions signs, List<Kernel> small, int degree) {
    Algebra algebra = signs.algebra();
    this.kernels = algebra.kernels();
    this.arithmetic = Arithmetic.exact(algebra.arithmetic().order());
    this.relations = new Relations(signs);
    this.sines = new SineDivisors(relations, arithmetic);
    this.zeros = new ZeroTest(signs);
    this.realKernels = new RealKernels(signs);
    this.roots = new PositiveRoots(signs);
    this.small = new SmallSeries(algebra, small);
    this.denominators = new SharedDenominators(arithmetic.order());
    this.degree = degree;
    this.series = this.small.truncation(degree);
    this.constantTerm = this.small.truncation(0);
  }

  @Override
  public Arithmetic arithmetic() {
    return arithmetic;
  }

  @Override
  public KernelTable kernels() {
    return kernels;
  }

  public boolean isSeries() {
    return !series.isNone();
  }

  /** The highest degree kept in the small parameters. */
  public int degree() {
    return degree;
  }

  Truncation series() {
    return series;
  }

  @Override
  public boolean isZero(Scalar a) {
    return a.isZero();
  }

  @Override
  public Scalar of(Quotient given) {
    if (!given.numerator().commutes() || !given.denominator().commutes()) {
      throw new GlmError("the coefficient " + OneLine.of(given) + " does not commute");
    }
    Quotient value = roots.of(realKernels.of(expanded(given)));
    relations.learn(value.kernels());
    Scalar top = Scalar.of(reduced(series.apply(value.numerator())));
    if (value.isPolynomial()) {
      return top;
    }
    if (constantTerm.apply(value.denominator()).isZero()) {
      throw SmallSeries.noSeries(given);
    }
    return divide(top, Scalar.of(reduced(series.apply(value.denominator()))));
  }

  /** With the functions of small parameters written as their series. */
  public Quotient expanded(Quotient value) {
    return small.expanded(value, degree);
  }

  /** By the relations, and zero if it is zero in any disguise. */
  private Polynomial reduced(Polynomial polynomial) {
    Polynomial reduced = relations.reduce(polynomial);
    return relations.areComplete() || !zeros.vanishes(reduced) ? reduced : Polynomial.ZERO;
  }

  public Scalar fraction(BigInteger top, BigInteger bottom) {
    return cancelled(Polynomial.of(top), Factored.ONE.withNumber(bottom));
  }

  @Override
  public Quotient value(Scalar a) {
    return sines.restored(a.top, denominators.expand(a.bottom));
  }

  @Override
  public Scalar add(Scalar a, Scalar b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    Factored common = a.bottom.widenedTo(b.bottom);
    BigInteger shared = BigIntegers.gcd(a.bottom.number(), b.bottom.number());
    BigInteger forA = b.bottom.number().divide(shared);
    BigInteger forB = a.bottom.number().divide(shared);
    Polynomial first = a.top.times(widening(common, a.bottom).times(forA));
    Polynomial second = b.top.times(widening(common, b.bottom).times(forB));
    return cancelled(first.plus(second), common.withNumber(a.bottom.number().multiply(forA)));
  }

  /** The weight of the term of some order in a Taylor series. */
  public Scalar overFactorial(int n) {
    return fraction(BigInteger.ONE, MultiIndex.falling(n, n));
  }

  public Scalar subtract(Scalar a, Scalar b) {
    return add(a, b.negate());
  }

  @Override
  public Scalar multiply(Scalar a, Scalar b) {
    return multiply(a, b, series);
  }

  /** The product without the terms that one more bound drops. */
  public Scalar multiply(Scalar a, Scalar b, Truncation.Bound bound) {
    return multiply(a, b, series.and(bound));
  }

  private Scalar multiply(Scalar a, Scalar b, Truncation truncation) {
    if (a.isZero() || b.isZero()) {
      return Scalar.ZERO;
    }
    return cancelled(a.top.times(b.top, truncation), a.bottom.times(b.bottom));
  }

  public Scalar divide(Scalar a, Scalar b) {
    return multiply(a, invert(b));
  }

  public Scalar power(Scalar base, int exponent) {
    Scalar power = Scalar.ONE;
    for (int i = 0; i < exponent; i++) {
      power = multiply(power, base);
    }
    return power;
  }

  @Override
  public Scalar invert(Scalar a) {
    Scalar leading = leading(a);
    if (leading.isZero()) {
      throw new GlmError("division by zero");
    }
    Scalar inverse = invertExactly(leading);
    if (leading != a) {
      Scalar first = inverse;
      Scalar ratio = subtract(Scalar.ONE, multiply(a, first));
      for (int i = 0; i < degree; i++) {
        inverse = add(first, multiply(ratio, inverse));
      }
    }
    return inverse;
  }

  private Scalar invertExactly(Scalar a) {
    Polynomial top = denominators.expand(a.bottom);
    Polynomial rest = a.top;
    zeros.requireNonZero(rest);
    for (Kernel surd : relations.surds()) {
      if (rest.contains(surd)) {
        Polynomial conjugates = relations.conjugates(rest, surd);
        Polynomial norm = relations.reduce(rest.times(conjugates));
        // A conjugate is zero only if a relation is missing, and the surd then has to stay.
        if (zeros.of(norm) == ZeroTest.Verdict.NONZERO) {
          top = relations.reduce(top.times(conjugates));
          sines.note(rest, surd, norm);
          rest = norm;
        }
      }
    }
    int sign = arithmetic.order().isNegative(rest) ? -1 : 1;
    return cancelled(top.times(sign), denominators.factor(rest.times(sign)));
  }

  /** The complex conjugate, with every parameter taken as real. */
  public Scalar conjugate(Scalar a) {
    Kernel i = imaginaryUnit(a);
    return a.top.contains(i)
        ? new Scalar(a.top.coefficientOf(i, 0).times(2).minus(a.top), a.bottom)
        : a;
  }

  /** The kernel {@code i}, after checking that it is the only complex one in a scalar. */
  private Kernel imaginaryUnit(Scalar a) {
    for (Kernel kernel : relations.areComplete() ? new Kernel[0] : value(a).kernels()) {
      if (realKernels.isComplex(kernel)) {
        throw new GlmError(
            "cannot separate the real and imaginary parts of "
                + OneLine.of(kernel.value())
                + "; write it as a+i*b");
      }
    }
    return kernels.name("i");
  }

  public Scalar realPart(Scalar a) {
    return withNumerator(a, a.top.coefficientOf(imaginaryUnit(a), 0));
  }

  /** Another numerator over the denominator of a scalar. */
  public Scalar withNumerator(Scalar a, Polynomial numerator) {
    return cancelled(numerator, a.bottom);
  }

  /** With the small parameters at zero; the same object if it has none. */
  public Scalar leading(Scalar a) {
    Polynomial top = isSeries() ? constantTerm.apply(a.top) : a.top;
    return top == a.top ? a : cancelled(top, a.bottom);
  }

  public Column leading(Column column) {
    return isSeries() ? upTo(column, constantTerm) : column;
  }

  /** Whether a column is free of the small parameters. */
  boolean isLeading(Column column) {
    return Arrays.stream(column.tops).allMatch(top -> constantTerm.apply(top) == top);
  }

  /** The terms of a column that have its lowest degree in the small parameters. */
  public Column lowest(Column column) {
    for (int most = 0; most < degree; most++) {
      Column part = upTo(column, small.truncation(most));
      if (!part.isZero()) {
        return part;
      }
    }
    return column;
  }

  private Column upTo(Column column, Truncation truncation) {
    Polynomial[] tops = new Polynomial[column.size()];
    for (int i = 0; i < tops.length; i++) {
      tops[i] = truncation.apply(column.tops[i]);
    }
    return cancelled(column.rows.clone(), tops, column.bottom);
  }

  /** One of the entries that are not zero, counting only those. */
  public Scalar entry(Column column, int entry) {
    Polynomial[] tops = {relations.reduce(column.tops[entry])};
    Factored rest = cancel(tops, 1, column.bottom);
    return new Scalar(tops[0], rest);
  }

  public Scalar get(Column column, int row) {
    int entry = Arrays.binarySearch(column.rows, row);
    return entry < 0 ? Scalar.ZERO : entry(column, entry);
  }

  /** A matrix, given by its columns, times a vector. */
  public Column apply(List<Column> matrix, Column vector) {
    ColumnSum product = new ColumnSum(this);
    for (int entry = 0; entry < vector.size(); entry++) {
      product.add(matrix.get(vector.row(entry)), vector, entry);
    }
    return product.total();
  }

  public Column scale(Column column, Scalar factor) {
    return new ColumnSum(this).add(column, factor).total();
  }

  public Column add(Column a, Column b) {
    return a.isZero() ? b : new ColumnSum(this).add(a).add(b).total();
  }

  /** The one denominator of a column's entries. */
  Scalar denominator(Column column) {
    return Scalar.of(reduced(denominators.expand(column.bottom)));
  }

  /** From the entries of all rows, in an array that may be overwritten. */
  Column column(Polynomial[] entries) {
    return cancelled(IntStream.range(0, entries.length).toArray(), entries, Factored.ONE);
  }

  /** The quotient of two denominators, without their numbers. */
  Polynomial widening(Factored whole, Factored factor) {
    return denominators.widening(whole, factor);
  }

  Scalar cancelled(Polynomial top, Factored bottom) {
    Polynomial[] tops = {reduced(top)};
    if (tops[0].isZero()) {
      return Scalar.ZERO;
    }
    Factored rest = cancel(tops, 1, bottom);
    return new Scalar(tops[0], rest);
  }

  /** From entries that may be zero, in arrays that may be overwritten. */
  Column cancelled(int[] rows, Polynomial[] tops, Factored bottom) {
    int count = 0;
    for (int i = 0; i < tops.length; i++) {
      Polynomial top = tops[i].isZero() ? tops[i] : reduced(tops[i]);
      if (!top.isZero()) {
        rows[count] = rows[i];
        tops[count++] = top;
      }
    }
    return count == 0 ? Column.ZERO : Column.of(rows, tops, count, cancel(tops, count, bottom));
  }

  private Factored cancel(Polynomial[] tops, int count, Factored bottom) {
    Interruption.check();
    return bottom == Factored.ONE ? bottom : denominators.cancel(tops, count, bottom);
  }
}
