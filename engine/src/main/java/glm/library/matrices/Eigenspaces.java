package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Division;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.Relations;
import glm.domain.field.ZeroTest;
import glm.library.polynomials.Factors;
import glm.library.polynomials.Operands;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Null spaces of {@code a-variable} modulo each factor of the characteristic polynomial.
 *
 * <p>Surds in the matrix can make a factor split further. That shows when a pivot shares only part
 * of it, and the work then starts again with the parts.
 */
final class Eigenspaces {
  record Space(Factor factor, List<Quotient[]> basis) {}

  /** A kernel that obeys one of the script's rules shows it by this power. */
  private static final int TELLING_POWER = 12;

  private final Matrix shifted;
  private final Kernel variable;
  private final Algebra algebra;
  private final Arithmetic exact;
  private final KernelOrder order;
  private final ZeroTest zeros;
  private final boolean hasRelations;
  private final List<Factor> factors = new ArrayList<>();

  Eigenspaces(Matrix a, Kernel variable, Algebra algebra) {
    this.variable = variable;
    this.algebra = algebra;
    this.zeros = ZeroTest.under(algebra);
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    this.order = new KernelOrder(List.of(variable));
    this.shifted =
        Grid.tabulate(
            a.rows(),
            a.rows(),
            (r, c) -> r == c ? exact.subtract(a.get(r, c), variable.value()) : a.get(r, c));
    this.hasRelations = hasRelations(a, algebra);
  }

  private static boolean hasRelations(Matrix a, Algebra algebra) {
    for (Value entry : a.parts()) {
      for (Kernel kernel : ((Quotient) entry).kernels()) {
        Quotient power = Operands.power(kernel, TELLING_POWER);
        if (!kernel.commutes()) {
          throw new GlmError("mateigen cannot work with non-commuting entries");
        }
        if (!Relations.areIndependent(kernel) || !algebra.simplify(power).equals(power)) {
          return true;
        }
      }
    }
    return false;
  }

  List<Space> all() {
    Polynomial characteristic = algebra.matrices().determinant(shifted).numerator();
    if (characteristic.degree(variable) < shifted.rows()) {
      throw new GlmError(
          "a rule for " + Operands.shown(variable) + " changes the characteristic polynomial");
    }
    List<Factor> found = Factors.irreducibles(characteristic, order, algebra);
    for (int k = found.size() - 1; k >= 0; k--) {
      include(found.get(k).base(), found.get(k).multiplicity());
    }
    followDiagonal();
    List<Space> spaces = new ArrayList<>();
    while (spaces.size() < factors.size()) {
      Factor factor = factors.get(spaces.size());
      List<Quotient[]> basis = nullSpace(factor);
      if (basis != null) {
        spaces.add(new Space(factor, basis));
      }
    }
    return spaces;
  }

  /** Reduce's order for a diagonal matrix, and for a triangular one of two rows. */
  private void followDiagonal() {
    int size = shifted.rows();
    int above = 0;
    int below = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < row; column++) {
        below += shifted.get(row, column).isZero() ? 0 : 1;
        above += shifted.get(column, row).isZero() ? 0 : 1;
      }
    }
    if (above + below > (size == 2 ? 1 : 0)) {
      return;
    }
    for (int step = 0; step < size; step++) {
      int at = above > 0 ? step : size - 1 - step;
      for (int k = 0; k < factors.size(); k++) {
        if (modulo(shifted.get(at, at).numerator(), factors.get(k).base()).isZero()) {
          factors.add(0, factors.remove(k));
        }
      }
    }
  }

  /** Adds a factor so that all stay square-free and coprime. */
  private void include(Polynomial base, int multiplicity) {
    if (!base.contains(variable)) {
      return;
    }
    if (hasRelations) {
      Quotient slope = algebra.derivative(Quotient.of(base), variable);
      Polynomial repeated = gcd(base, slope.numerator());
      if (repeated.contains(variable)) {
        include(cofactor(base, repeated), multiplicity);
        include(repeated, multiplicity);
        return;
      }
      for (int k = 0; k < factors.size(); k++) {
        Factor other = factors.get(k);
        Polynomial common = gcd(other.base(), base);
        if (common.contains(variable)) {
          factors.set(k, new Factor(common, other.multiplicity() + multiplicity));
          include(cofactor(other.base(), common), other.multiplicity());
          include(cofactor(base, common), multiplicity);
          return;
        }
      }
    }
    factors.add(new Factor(base, multiplicity));
  }

  private Polynomial gcd(Polynomial a, Polynomial b) {
    Polynomial first = a;
    Polynomial second = b;
    while (second.contains(variable)) {
      Interruption.check();
      Polynomial rest = primitive(modulo(first, second).numerator());
      first = second;
      second = rest;
    }
    return second.isZero() ? primitive(first) : Polynomial.ONE;
  }

  private Polynomial cofactor(Polynomial a, Polynomial divisor) {
    Division division = Division.of(Quotient.of(a), Quotient.of(divisor), variable, exact.order());
    return primitive(algebra.simplify(division.quotient()).numerator());
  }

  private Polynomial primitive(Polynomial a) {
    Polynomial content = Polynomial.ZERO;
    for (Polynomial coefficient : a.coefficientsIn(variable)) {
      content = Gcd.split(content, coefficient).factor();
    }
    Polynomial part = a.isZero() ? a : Objects.requireNonNull(ExactDivision.quotient(a, content));
    return order.isNegative(part) ? part.negate() : part;
  }

  /** Without the powers of the variable whose coefficients are zero in disguise. */
  private Quotient modulo(Polynomial a, Polynomial modulus) {
    Quotient rest =
        algebra.simplify(
            a.degree(variable) < modulus.degree(variable)
                ? Quotient.of(a)
                : Division.of(Quotient.of(a), Quotient.of(modulus), variable, exact.order())
                    .remainder());
    Polynomial top = zeros.withoutZeroTerms(rest.numerator(), variable::equals);
    return top == rest.numerator() ? rest : exact.quotient(top, rest.denominator());
  }

  /** By Bareiss's elimination; null if the factor has had to be split. */
  private @Nullable List<Quotient[]> nullSpace(Factor factor) {
    Polynomial modulus = factor.base();
    int size = shifted.rows();
    List<Polynomial[]> rows = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      rows.add(cleared(row, modulus));
    }
    List<Integer> bound = new ArrayList<>();
    Polynomial last = Polynomial.ONE;
    for (int column = 0; column < size; column++) {
      int at = bound.size();
      while (at < size && modulo(rows.get(at)[column], modulus).isZero()) {
        at++;
      }
      if (at == size) {
        continue;
      }
      Polynomial[] pivot = rows.remove(at);
      Polynomial common =
          hasRelations ? gcd(modulus, modulo(pivot[column], modulus).numerator()) : Polynomial.ONE;
      if (common.contains(variable)) {
        int index = factors.indexOf(factor);
        factors.set(index, new Factor(common, factor.multiplicity()));
        factors.add(index + 1, new Factor(cofactor(modulus, common), factor.multiplicity()));
        return null;
      }
      for (Polynomial[] row : rows) {
        Polynomial multiple = row[column];
        for (int k = 0; k < size; k++) {
          Interruption.check();
          if (k == column || row[k].equals(last) && pivot[k].isZero()) {
            row[k] = k == column ? Polynomial.ZERO : pivot[column];
          } else {
            Polynomial cross = row[k].times(pivot[column]).minus(pivot[k].times(multiple));
            row[k] = ExactDivision.byFactor(cross, last);
          }
        }
      }
      rows.add(bound.size(), pivot);
      bound.add(column);
      last = pivot[column];
    }
    return basis(rows, bound, modulus);
  }

  /** A row without denominators, and without the variable if the modulus is linear. */
  private Polynomial[] cleared(int row, Polynomial modulus) {
    Quotient[] entries = new Quotient[shifted.columns()];
    Polynomial bottom = Polynomial.ONE;
    for (int column = 0; column < entries.length; column++) {
      Quotient entry = shifted.get(row, column);
      entries[column] = column == row ? modulo(entry, modulus) : entry;
      bottom = bottom.times(Gcd.split(bottom, entries[column].denominator()).second());
    }
    Polynomial[] cleared = new Polynomial[entries.length];
    for (int column = 0; column < entries.length; column++) {
      cleared[column] = exact.multiply(entries[column], Quotient.of(bottom)).numerator();
    }
    return cleared;
  }

  private Quotient modulo(Quotient a, Polynomial modulus) {
    return exact.divide(modulo(a.numerator(), modulus), modulo(a.denominator(), modulus));
  }

  private List<Quotient[]> basis(List<Polynomial[]> rows, List<Integer> bound, Polynomial modulus) {
    List<Quotient[]> basis = new ArrayList<>();
    for (int free = 0; free < rows.size(); free++) {
      if (!bound.contains(free)) {
        Quotient[] vector = new Quotient[rows.size()];
        Arrays.fill(vector, Quotient.ZERO);
        vector[free] = Quotient.ONE;
        for (int at = 0; at < bound.size(); at++) {
          Polynomial[] row = rows.get(at);
          vector[bound.get(at)] =
              exact.divide(
                  modulo(row[free].negate(), modulus), modulo(row[bound.get(at)], modulus));
        }
        basis.add(vector);
      }
    }
    if (basis.isEmpty()) {
      throw new GlmError("mateigen finds no eigenvector under the rules in force");
    }
    return basis;
  }
}
