package glm.domain.number;

import glm.algebra.matrix.Echelon;
import glm.algebra.matrix.Matrix;
import glm.algebra.matrix.Pivots;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.NumberDomain;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import glm.domain.number.ComplexFloats.Parts;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Matrices in floating point, where rounding must not pass for an entry or a pivot. */
final class RoundedMatrices extends EliminatingMatrices {
  /** From this size, exact elimination on short fractions takes far longer than floating point. */
  private static final int ROWS_FOR_FLOATS = 30;

  /** From this size, {@code i} counts as a number even under {@code off complex}. */
  private static final int ROWS_FOR_COMPLEX = 8;

  private final Algebra algebra;
  private final int sureDigits;
  private final ComplexFloats complexes;

  RoundedMatrices(NumberDomain numbers, Algebra algebra, Floats floats, Pivots pivots) {
    super(numbers, algebra.arithmetic(), pivots);
    this.algebra = algebra;
    this.sureDigits = floats.sureDigits;
    this.complexes = new ComplexFloats(floats, algebra);
  }

  @Override
  protected Quotient add(Quotient a, Quotient b) {
    return numbers.add(a, b);
  }

  @Override
  public Matrix multiply(Matrix a, Matrix b) {
    if (a.columns() != b.rows()) {
      return super.multiply(a, b);
    }
    Quotient[] entries = new Quotient[a.rows() * b.columns()];
    for (int i = 0; i < entries.length; i++) {
      Interruption.check();
      Quotient sum = Quotient.ZERO;
      for (int k = 0; k < a.columns(); k++) {
        Quotient term = numbers.multiply(a.get(i / b.columns(), k), b.get(k, i % b.columns()));
        sum = numbers.add(sum, term);
      }
      entries[i] = sum;
    }
    return new Matrix(a.rows(), b.columns(), entries);
  }

  /** Entries with symbols are made exact, as far as their numbers can be recognised. */
  @Override
  public Echelon echelon(Matrix a) {
    if (needsComplex(a)) {
      return algebra.with(Switch.COMPLEX, true, () -> algebra.matrices().echelon(a));
    }
    Matrix exact = unrounded(a);
    return exact == a ? super.echelon(a) : algebra.exactly(() -> algebra.matrices().echelon(exact));
  }

  @Override
  public Quotient determinant(Matrix a) {
    if (needsComplex(a)) {
      return algebra.with(Switch.COMPLEX, true, () -> algebra.matrices().determinant(a));
    }
    Matrix exact = unrounded(a);
    return exact == a
        ? super.determinant(a)
        : algebra.simplify(algebra.exactly(() -> algebra.matrices().determinant(exact)));
  }

  @Override
  public Matrix solve(Matrix a, Matrix b) {
    if (needsComplex(a)) {
      return algebra.with(Switch.COMPLEX, true, () -> algebra.matrices().solve(a, b));
    }
    Matrix exact = unrounded(a);
    if (exact != a) {
      return (Matrix) algebra.simplify(algebra.exactly(() -> algebra.matrices().solve(exact, b)));
    }
    Matrix quick = a.rows() >= ROWS_FOR_FLOATS ? ifWellConditioned(a, b) : null;
    Matrix solution = quick != null ? quick : super.solve(a, b);
    for (Value entry : solution.parts()) {
      if (entry instanceof Quotient source && source.isNumber() && !source.isInteger()) {
        return solution.withParts(
            solution.parts().stream()
                .<Value>map(part -> numbers.derivedFrom((Quotient) part, source))
                .toList());
      }
    }
    return solution;
  }

  /** The solution of a system of exact numbers in floating point, unless that would lose digits. */
  private @Nullable Matrix ifWellConditioned(Matrix a, Matrix b) {
    if (a.rows() != a.columns()
        || a.rows() != b.rows()
        || a.parts().stream().allMatch(entry -> ((Quotient) entry).isInteger())) {
      return null;
    }
    Matrix both = sideBySide(a, b);
    for (Value part : both.parts()) {
      if (!(part instanceof Quotient entry && isNumeric(entry)) || isInexact(entry)) {
        return null;
      }
    }
    Shadowed reduction = new Shadowed(both, a.columns());
    reduction.reduce(a.columns());
    return reduction.rank() == a.rows() && reduction.agreesFrom(a.columns())
        ? reduction.from(a.columns())
        : null;
  }

  /** Clearing the denominators of rounded numbers would give huge integers. */
  @Override
  public List<Matrix> nullspace(Matrix a) {
    return super.nullspace(a).stream().map(this::withSmallEntries).toList();
  }

  private Matrix withSmallEntries(Matrix vector) {
    List<Quotient> entries =
        vector.parts().stream().map(Quotient.class::cast).filter(x -> !x.isZero()).toList();
    return entries.stream().allMatch(Quotient::isNumber)
            && !entries.stream().allMatch(Quotient::isShort)
        ? scale(vector, Quotient.of(entries.get(0).rational().reciprocal()))
        : vector;
  }

  private Matrix unrounded(Matrix a) {
    for (Value entry : a.parts()) {
      if (!isNumeric((Quotient) entry)) {
        return (Matrix) numbers.exact(a);
      }
    }
    return a;
  }

  @Override
  @Nullable GaussJordan reduction(Matrix a) {
    boolean inexact = false;
    for (Value part : a.parts()) {
      Quotient entry = (Quotient) part;
      if (!isNumeric(entry)) {
        return null;
      }
      inexact = inexact || isInexact(entry);
    }
    return inexact ? new Shadowed(a, 0) : null;
  }

  private boolean isNumeric(Quotient entry) {
    return entry.isNumber() || numbers.isComplex() && complexes.isComplex(entry);
  }

  private boolean needsComplex(Matrix a) {
    return !numbers.isComplex()
        && a.rows() >= ROWS_FOR_COMPLEX
        && a.parts().stream().allMatch(entry -> complexes.isComplex((Quotient) entry))
        && !a.parts().stream().allMatch(entry -> ((Quotient) entry).isNumber())
        && a.parts().stream().anyMatch(entry -> isInexact((Quotient) entry));
  }

  private boolean isInexact(Quotient number) {
    if (!number.isNumber()) {
      Parts parts = complexes.of(number);
      return isInexact(parts.re) || isInexact(parts.im);
    }
    return number.approximation() != null || !number.isInteger() && !number.isShort();
  }

  /**
   * Reduces a second matrix alongside, whose inexact entries differ by about their rounding. Where
   * the two results do not agree even in their first digit, the entry is noise.
   */
  private final class Shadowed extends GaussJordan {
    private final GaussJordan shadow;

    /** The first so many columns differ even where they are exact. */
    Shadowed(Matrix a, int blurred) {
      super(a, numbers, pivots);
      shadow = new GaussJordan(a, numbers, pivots);
      Quotient unit = numbers.power(Quotient.of(10), -sureDigits - 2);
      Random random = new Random(0);
      for (Quotient[] row : shadow.rows) {
        for (int k = 0; k < row.length; k++) {
          int units = (10 + random.nextInt(40)) * (random.nextBoolean() ? 1 : -1);
          if (!row[k].isZero() && (k < blurred || isInexact(row[k]))) {
            Quotient change = numbers.multiply(unit, Quotient.of(units));
            row[k] = numbers.add(row[k], numbers.multiply(row[k], change));
          }
        }
      }
    }

    @Override
    int pivot(int first, int column) {
      dropNoise(column);
      int best = -1;
      for (int row = first; row < rows.length; row++) {
        if (!rows[row][column].isZero()
            && (best < 0 || isSmaller(rows[best][column], rows[row][column]))) {
          best = row;
        }
      }
      return best;
    }

    private void dropNoise(int column) {
      for (int row = 0; row < rows.length; row++) {
        Quotient entry = rows[row][column];
        if (!entry.isZero()) {
          Parts value = complexes.of(entry);
          Parts other = complexes.of(shadow.rows[row][column]);
          boolean real = isSure(value.re, other.re);
          boolean imaginary = isSure(value.im, other.im);
          if (!real || !imaginary && !value.im.isZero()) {
            rows[row][column] = value.only(real, imaginary);
            shadow.rows[row][column] = other.only(real, imaginary);
          }
        } else {
          shadow.rows[row][column] = Quotient.ZERO;
        }
      }
    }

    private boolean isSure(Quotient part, Quotient shadowed) {
      Quotient difference = numbers.add(part, shadowed.negate());
      return isSmaller(numbers.add(difference, difference), part);
    }

    /**
     * Whether every digit shown is sure from one column on. The shadow's changes exceed the true
     * rounding by two digits.
     */
    boolean agreesFrom(int first) {
      Quotient scale = numbers.power(Quotient.of(10), algebra.precision() - 2);
      for (int row = 0; row < rows.length; row++) {
        for (int k = first; k < rows[row].length; k++) {
          Quotient difference = numbers.add(rows[row][k], shadow.rows[row][k].negate());
          if (isSmaller(rows[row][k], numbers.multiply(difference, scale))) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean isSmaller(Quotient a, Quotient b) {
      return numbers.add(size(a).negate(), size(b)).signum() > 0;
    }

    private Quotient size(Quotient a) {
      if (a.isNumber()) {
        return a.signum() < 0 ? a.negate() : a;
      }
      Parts parts = complexes.of(a);
      return numbers.add(size(parts.re), size(parts.im));
    }

    @Override
    void eliminate(int pivot, int column) {
      super.eliminate(pivot, column);
      shadow.eliminate(pivot, column);
    }

    @Override
    void clearAbove(int row) {
      super.clearAbove(row);
      shadow.clearAbove(row);
    }

    @Override
    Matrix from(int first) {
      for (int column = first; column < rows[0].length; column++) {
        dropNoise(column);
      }
      return super.from(first);
    }
  }
}
