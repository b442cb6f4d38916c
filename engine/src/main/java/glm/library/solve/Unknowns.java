package glm.library.solve;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The unknowns of a system, in order. Each is atomic, whatever its arguments mention. */
final class Unknowns {
  private final List<Kernel> kernels;
  private final Map<Kernel, Integer> positions = new HashMap<>();

  Unknowns(List<Kernel> kernels) {
    this.kernels = kernels;
    for (Kernel kernel : kernels) {
      positions.put(kernel, positions.size());
    }
  }

  List<Kernel> list() {
    return kernels;
  }

  int size() {
    return kernels.size();
  }

  /** The position of a kernel, or -1. */
  int indexOf(Kernel kernel) {
    return positions.getOrDefault(kernel, -1);
  }

  Unknowns without(Kernel kernel) {
    List<Kernel> others = new ArrayList<>(kernels);
    others.remove(kernel);
    return new Unknowns(others);
  }

  /** By rising weight; those of equal weight keep their order. */
  Unknowns sortedBy(int[] weights) {
    List<Kernel> sorted = new ArrayList<>(kernels);
    sorted.sort(
        new Comparator<Kernel>() {
          @Override
          public int compare(Kernel a, Kernel b) {
            return weights[indexOf(a)] - weights[indexOf(b)];
          }
        });
    return new Unknowns(sorted);
  }

  /** Those that a value mentions, at any depth. */
  Set<Kernel> in(Value value) {
    Set<Kernel> found = new LinkedHashSet<>();
    collect(value, found);
    return found;
  }

  boolean occurIn(Polynomial a) {
    return !a.isConstant() && !in(Quotient.of(a)).isEmpty();
  }

  private void collect(Value value, Set<Kernel> found) {
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (positions.containsKey(kernel)) {
          found.add(kernel);
        } else {
          for (Value argument : kernel.arguments()) {
            collect(argument, found);
          }
        }
      }
    } else if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        collect(part, found);
      }
    }
  }

  /** Whether no unknown is inside another kernel. */
  boolean areOutermostIn(List<Quotient> values) {
    for (Quotient value : values) {
      for (Kernel kernel : value.kernels()) {
        if (!kernel.isName() && indexOf(kernel) < 0 && !in(kernel.value()).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether every numerator is of at most the first degree in the unknowns. */
  boolean areLinearIn(List<Quotient> values) {
    for (Quotient value : values) {
      Polynomial top = value.numerator();
      for (int term = 0; term < top.size(); term++) {
        Monomial monomial = top.monomial(term);
        long degree = 0;
        for (int k = 0; k < monomial.size(); k++) {
          degree += indexOf(monomial.kernel(k)) < 0 ? 0 : monomial.exponent(k);
        }
        if (degree > 1) {
          return false;
        }
      }
    }
    return areOutermostIn(values);
  }
}
