package glm.library.solve;

import glm.algebra.matrix.Echelon;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Restates equations in rounded numbers so that exact methods judge rightly what is 0. */
final class ExactEquations {
  private ExactEquations() {}

  static List<Quotient> of(List<Quotient> equations, Unknowns unknowns, Algebra algebra) {
    if (algebra.numbers().isExact()) {
      return equations;
    }
    if (equations.size() > 1 && unknowns.areLinearIn(equations)) {
      Kernel i = algebra.kernels().name("i");
      List<Monomial> columns = columns(equations, unknowns, i);
      if (columns != null) {
        return rowReduced(equations, columns, i, algebra);
      }
    }
    ListValue exact =
        (ListValue) algebra.numbers().exact(ListValue.of(equations.toArray(new Value[0])));
    return exact.parts().stream().map(Quotient.class::cast).toList();
  }

  /**
   * The unknowns and then the other terms, or null unless every coefficient is a complex number.
   */
  private static @Nullable List<Monomial> columns(
      List<Quotient> equations, Unknowns unknowns, Kernel unit) {
    Set<Monomial> columns = new LinkedHashSet<>();
    unknowns.list().forEach(unknown -> columns.add(Monomial.of(unknown, 1)));
    for (Quotient equation : equations) {
      if (!equation.hasNumericDenominator()) {
        return null;
      }
      for (int i = 0; i < equation.numerator().size(); i++) {
        if (columns.add(equation.numerator().monomial(i).without(unit))
            && unknowns.occurIn(equation.numerator().term(i))) {
          return null;
        }
      }
    }
    return new ArrayList<>(columns);
  }

  private static List<Quotient> rowReduced(
      List<Quotient> equations, List<Monomial> columns, Kernel unit, Algebra algebra) {
    Map<Monomial, Integer> positions = new HashMap<>();
    columns.forEach(column -> positions.put(column, positions.size()));
    Quotient[] entries = new Quotient[equations.size() * columns.size()];
    Arrays.fill(entries, Quotient.ZERO);
    Arithmetic arithmetic = algebra.arithmetic();
    for (int row = 0; row < equations.size(); row++) {
      Polynomial top = equations.get(row).numerator();
      for (int i = 0; i < top.size(); i++) {
        Monomial column = top.monomial(i).without(unit);
        Polynomial term = top.termWith(i, Monomial.of(unit, top.monomial(i).degree(unit)));
        int at = row * columns.size() + positions.getOrDefault(column, 0);
        entries[at] =
            arithmetic.add(
                entries[at], arithmetic.quotient(term, equations.get(row).denominator()));
      }
    }
    Echelon echelon =
        algebra.matrices().echelon(new Matrix(equations.size(), columns.size(), entries));
    List<Quotient> reduced = new ArrayList<>();
    for (int row = 0; row < equations.size(); row++) {
      Sum sum = new Sum(arithmetic);
      for (int k = 0; k < columns.size(); k++) {
        sum.add(arithmetic.multiply(echelon.entry(row, k), Quotient.of(columns.get(k))));
      }
      reduced.add(sum.total());
    }
    return reduced;
  }
}
