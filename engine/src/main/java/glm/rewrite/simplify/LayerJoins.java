package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the factors and terms that are given layer by layer, for the library to join. */
final class LayerJoins {
  static final String LAYERS = "layers";

  private LayerJoins() {}

  /** The raw product with two such factors made one; null if there are none to join. */
  static @Nullable Quotient ofFactors(Monomial part, Simplifier simplifier) {
    for (int i = next(part, 0); i >= 0; i = next(part, i + 1)) {
      Monomial rest = lowered(part, i);
      for (int j = next(rest, 0); j >= 0; j = next(rest, j + 1)) {
        Quotient product = joined(part.kernel(i), rest.kernel(j), simplifier::multiply, simplifier);
        if (product != null) {
          return simplifier.arithmetic().multiply(product, Quotient.of(lowered(rest, j)));
        }
      }
    }
    return null;
  }

  /**
   * The raw sum with pairs of terms made one, where they differ only in their numbers and their
   * layers; null if there are none to join. So jumps that cancel, as in a flux, are gone.
   */
  static @Nullable Quotient ofTerms(Polynomial terms, Simplifier simplifier) {
    Arithmetic arithmetic = simplifier.arithmetic();
    Map<Monomial, List<Integer>> unpaired = new HashMap<>();
    Sum change = null;
    for (int term = 0; term < terms.size(); term++) {
      int at = next(terms.monomial(term), 0);
      if (at < 0) {
        continue;
      }
      Monomial rest = lowered(terms.monomial(term), at);
      List<Integer> others = unpaired.computeIfAbsent(rest, key -> new ArrayList<>());
      Quotient pair = null;
      for (int i = 0; pair == null && i < others.size(); i++) {
        pair = sum(terms, others.get(i), term, simplifier);
        if (pair != null) {
          change = change == null ? new Sum(arithmetic) : change;
          change.add(arithmetic.multiply(pair, Quotient.of(rest)));
          change.add(Quotient.of(terms.term(others.remove(i)).plus(terms.term(term)).negate()));
        }
      }
      if (pair == null) {
        others.add(term);
      }
    }
    return change == null ? null : arithmetic.add(Quotient.of(terms), change.total());
  }

  /** Of two terms, without the factors that they share. */
  private static @Nullable Quotient sum(Polynomial terms, int a, int b, Simplifier simplifier) {
    return joined(
        terms.monomial(a).kernel(next(terms.monomial(a), 0)),
        terms.monomial(b).kernel(next(terms.monomial(b), 0)),
        (first, second) ->
            simplifier.add(
                simplifier.multiply(Quotient.of(terms.coefficient(a)), first),
                simplifier.multiply(Quotient.of(terms.coefficient(b)), second)),
        simplifier);
  }

  private static @Nullable Quotient joined(
      Kernel first, Kernel second, BinaryOperator<Quotient> operation, Simplifier simplifier) {
    Operator layers = simplifier.builtIn(first.head());
    return layers == null ? null : layers.joined(first, second, operation, simplifier);
  }

  /** The first factor from some index on that is a call of {@code layers}, or -1. */
  private static int next(Monomial product, int from) {
    for (int i = from; i < product.commutingSize(); i++) {
      if (product.kernel(i).isCallOf(LAYERS)) {
        return i;
      }
    }
    return -1;
  }

  private static Monomial lowered(Monomial product, int factor) {
    return product.withExponent(factor, product.exponent(factor) - 1);
  }
}
