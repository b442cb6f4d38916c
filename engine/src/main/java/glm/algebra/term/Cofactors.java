package glm.algebra.term;

import java.util.LinkedHashMap;
import java.util.Map;

/** Reads a polynomial as one in some of its kernels, with coefficients in the others. */
public final class Cofactors {
  private Cofactors() {}

  /** The coefficient of each product of some distinct kernels, in the order of the terms. */
  public static Map<Monomial, Polynomial> of(Polynomial polynomial, Kernel[] chosen) {
    KernelPositions positions = new KernelPositions(chosen);
    Map<Monomial, TermTable> tables = new LinkedHashMap<>();
    for (int term = 0; term < polynomial.size(); term++) {
      Monomial monomial = polynomial.monomials[term];
      boolean[] flags = new boolean[monomial.size()];
      for (int i = 0; i < flags.length; i++) {
        flags[i] = positions.of(monomial.kernels[i]) >= 0;
      }
      Monomial product = monomial.select(flags, true);
      TermTable table = tables.get(product);
      if (table == null) {
        table = new TermTable();
        tables.put(product, table);
      }
      table.addTerm(polynomial, term, monomial.select(flags, false));
    }
    Map<Monomial, Polynomial> cofactors = new LinkedHashMap<>();
    for (Map.Entry<Monomial, TermTable> entry : tables.entrySet()) {
      cofactors.put(entry.getKey(), entry.getValue().build());
    }
    return cofactors;
  }
}
