package glm.algebra.matrix;

import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;

/** What elimination must know of kernels such as {@code i}, which it treats as indeterminates. */
public interface Pivots {
  /** For kernels that have no relations. */
  Pivots PLAIN =
      new Pivots() {
        @Override
        public Quotient simplify(Quotient raw) {
          return raw;
        }

        @Override
        public boolean vanishes(Polynomial pivot) {
          return pivot.isZero();
        }
      };

  /** Applies the rules of the kernels. */
  Quotient simplify(Quotient raw);

  /** Whether a pivot is zero, perhaps in disguise. */
  boolean vanishes(Polynomial pivot);
}
