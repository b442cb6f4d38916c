package glm.output.print;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.SortedTerms;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import java.util.List;
import java.util.Set;

/**
 * Finds the lists that are printed one element a line. Reduce decides that not by width but by the
 * number of atoms in its own representation of the elements, which is counted here.
 */
final class LongLists {
  private static final int LIMIT = 40;

  private LongLists() {}

  /** Adds the nodes of a value's shape that stand for long lists. */
  static void collect(Value value, Form shape, Set<Form> found) {
    if (value instanceof Quotient || !(shape instanceof Form.Node node)) {
      return;
    }
    if (value instanceof ListValue list && atoms(list.parts()) >= LIMIT) {
      found.add(shape);
    }
    if (value instanceof Compound compound && compound.parts().size() == node.arguments().size()) {
      List<Value> parts = compound.parts();
      for (int i = 0; i < parts.size(); i++) {
        collect(parts.get(i), node.arguments().get(i), found);
      }
    }
  }

  private static int atoms(List<Value> values) {
    int count = 1;
    for (int i = 0; i < values.size() && count < LIMIT; i++) {
      count += atoms(values.get(i));
    }
    return count;
  }

  private static int atoms(Value value) {
    if (value instanceof ListValue list) {
      return 1 + atoms(list.parts());
    }
    if (value instanceof Quotient scalar && !scalar.isInteger()) {
      return 3 + atoms(scalar.numerator()) + atoms(scalar.denominator());
    }
    return atoms(value.form());
  }

  /** A polynomial is nested by powers of its first kernel; each sum ends in a number or a nil. */
  private static int atoms(Polynomial polynomial) {
    if (polynomial.size() > LIMIT) {
      return LIMIT;
    }
    SortedTerms terms = new SortedTerms(polynomial, KernelOrder.DEFAULT);
    int count = 1;
    int previous = -1;
    for (int term : terms.indices()) {
      int shared = 0;
      while (previous >= 0
          && shared < terms.factorCount(term)
          && shared < terms.factorCount(previous)
          && terms.kernel(term, shared) == terms.kernel(previous, shared)
          && terms.exponent(term, shared) == terms.exponent(previous, shared)) {
        shared++;
      }
      for (int i = shared; i < terms.factorCount(term); i++) {
        count += atoms(terms.kernel(term, i).form()) + 2;
      }
      previous = term;
    }
    return count;
  }

  private static int atoms(Form form) {
    if (!(form instanceof Form.Node node)) {
      return 1;
    }
    int count = 2;
    for (int i = 0; i < node.arguments().size() && count < LIMIT; i++) {
      count += atoms(node.arguments().get(i));
    }
    return count;
  }
}
