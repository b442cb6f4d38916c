package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import org.jspecify.annotations.Nullable;

/** Finds the factors that are given layer by layer, for the library to multiply. */
final class LayerProducts {
  static final String LAYERS = "layers";

  private LayerProducts() {}

  /** The raw product with two such factors made one; null if there are none to join. */
  static @Nullable Quotient joined(Monomial part, Simplifier simplifier) {
    for (int i = 0; i < part.commutingSize(); i++) {
      Kernel first = part.kernel(i);
      Operator layers = first.isCallOf(LAYERS) ? simplifier.builtIn(first.head()) : null;
      if (layers == null) {
        continue;
      }
      Monomial rest = part.withExponent(i, part.exponent(i) - 1);
      for (int j = 0; j < rest.commutingSize(); j++) {
        Kernel second = rest.kernel(j);
        Quotient product =
            second.head() == first.head() ? layers.product(first, second, simplifier) : null;
        if (product != null) {
          Quotient others = Quotient.of(rest.withExponent(j, rest.exponent(j) - 1));
          return simplifier.arithmetic().multiply(product, others);
        }
      }
    }
    return null;
  }
}
