package glm.macroscale.exact;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.domain.kernel.Kernels;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Columns as functions of the kernels in their entries. */
public final class ColumnCalculus {
  private final Field field;

  public ColumnCalculus(Field field) {
    this.field = field;
  }

  /** The derivative in each chosen kernel that occurs, with all other kernels held fixed. */
  public Map<Kernel, Column> partials(Column column, Predicate<Kernel> chosen) {
    Set<Kernel> kernels = new LinkedHashSet<>();
    for (Polynomial top : column.tops) {
      Collections.addAll(kernels, top.kernels());
    }
    Scalar reciprocal = new Scalar(Polynomial.ONE, column.bottom);
    Polynomial bottom = field.value(reciprocal).denominator();
    Collections.addAll(kernels, bottom.kernels());
    Map<Kernel, Column> partials = new LinkedHashMap<>();
    for (Kernel kernel : kernels) {
      if (chosen.test(kernel)) {
        Polynomial[] tops = new Polynomial[column.size()];
        Arrays.setAll(tops, entry -> column.tops[entry].derivative(kernel));
        Column partial = field.cancelled(column.rows.clone(), tops, column.bottom);
        if (bottom.contains(kernel)) {
          Scalar ratio = field.withNumerator(reciprocal, bottom.derivative(kernel));
          partial = new ColumnSum(field).add(partial).add(column, ratio.negate()).total();
        }
        partials.put(kernel, partial);
      }
    }
    return partials;
  }

  /** The coefficient of each product of the chosen kernels, which no denominator may hold. */
  public Map<Monomial, Column> split(Column column, Predicate<Kernel> chosen) {
    Map<Monomial, Polynomial[]> tops = new LinkedHashMap<>();
    for (int entry = 0; entry < column.size(); entry++) {
      for (Map.Entry<Monomial, Polynomial> part :
          Kernels.group(column.tops[entry], chosen).entrySet()) {
        tops.computeIfAbsent(part.getKey(), monomial -> zeros(column.size()))[entry] =
            part.getValue();
      }
    }
    Map<Monomial, Column> parts = new LinkedHashMap<>();
    tops.forEach(
        (monomial, entries) ->
            parts.put(monomial, field.cancelled(column.rows.clone(), entries, column.bottom)));
    return parts;
  }

  private static Polynomial[] zeros(int count) {
    Polynomial[] zeros = new Polynomial[count];
    Arrays.fill(zeros, Polynomial.ZERO);
    return zeros;
  }

  /** The same entries in other rows, which must all differ. */
  public static Column moved(Column column, IntUnaryOperator row) {
    long[] sorted = new long[column.size()];
    Arrays.setAll(
        sorted, entry -> (long) row.applyAsInt(column.rows[entry]) << Integer.SIZE | entry);
    Arrays.sort(sorted);
    int[] rows = new int[sorted.length];
    Polynomial[] tops = new Polynomial[sorted.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = (int) (sorted[i] >> Integer.SIZE);
      tops[i] = column.tops[(int) sorted[i]];
    }
    return new Column(rows, tops, column.bottom);
  }

  /** The rows whose entries are not zero. */
  public static Set<Integer> rows(Column column) {
    return Arrays.stream(column.rows).boxed().collect(Collectors.toCollection(TreeSet::new));
  }
}
