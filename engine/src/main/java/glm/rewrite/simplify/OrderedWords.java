package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts words of non-commuting kernels in order, where the only rules on them are on neighbours. It
 * works from the left, a letter at a time, since far fewer words arise if the last letter waits
 * until all before it are in order.
 *
 * <p>An expression meets very many words but few pairs. So the words share one memo, which is
 * dropped with that of any pair.
 */
final class OrderedWords {
  /** Stands for a pair that stays as it is. */
  private static final Quotient STAYS = Quotient.of(Long.MAX_VALUE);

  /** Stands for a word that is being put in order. */
  private static final Quotient BUSY = Quotient.of(Long.MAX_VALUE);

  private static final int RECENT_LETTERS = 32;

  private record Pair(Kernel first, Kernel second, Quotient result) {}

  private final Rewriter rewriter;
  private final Arithmetic arithmetic;
  private final Tracker tracker;
  private final NestingLimits limits;
  private final Memo<OrderedWords> memo;
  private final Map<Monomial, Pair> pairs = new HashMap<>();
  private final @Nullable Pair[] recent = new Pair[RECENT_LETTERS * RECENT_LETTERS];
  private final Map<Monomial, @Nullable Quotient> words = new HashMap<>();
  private boolean finishes = true;

  OrderedWords(Simplifier simplifier) {
    rewriter = simplifier.rewriter();
    arithmetic = simplifier.arithmetic();
    tracker = simplifier.tracker();
    limits = simplifier.limits();
    memo = tracker.begin();
    tracker.end(memo, this);
  }

  /** Whether what is remembered here still holds. The computation under way then relies on it. */
  boolean isCurrent() {
    return tracker.recall(memo) != null;
  }

  /** Whether no other rule can apply to any result so far. */
  boolean finishes() {
    return finishes;
  }

  /** What a word with no commuting factor becomes; null if it is in order. */
  @Nullable Quotient of(Monomial word) {
    if (isInOrder(word)) {
      return null;
    }
    Quotient known = words.get(word);
    if (known == BUSY) {
      throw KernelValues.endless(Quotient.of(word));
    }
    return known != null ? known : putInOrder(word);
  }

  private boolean isInOrder(Monomial word) {
    for (int at = 1; at < word.size(); at++) {
      if (pair(word.kernel(at - 1), word.kernel(at)) != STAYS) {
        return false;
      }
    }
    return true;
  }

  private Quotient putInOrder(Monomial word) {
    Quotient result = null;
    limits.enter();
    words.put(word, BUSY);
    try {
      result = withLastLetter(word);
      return result;
    } finally {
      limits.leave();
      words.put(word, result);
    }
  }

  private Quotient withLastLetter(Monomial word) {
    Kernel last = word.kernel(word.size() - 1);
    Monomial prefix = withoutLastLetter(word);
    Quotient ordered = of(prefix);
    if (ordered != null) {
      return times(ordered, last);
    }
    Quotient pair = pair(prefix.kernel(prefix.size() - 1), last);
    Quotient front = Quotient.of(withoutLastLetter(prefix));
    Polynomial terms = pair.numerator();
    Quotient total = Quotient.ZERO;
    for (int term = 0; term < terms.size(); term++) {
      Monomial letters = terms.monomial(term);
      int first = letters.commutingSize();
      Quotient product =
          arithmetic.multiply(Quotient.of(terms.termWith(term, letters.slice(0, first))), front);
      for (int at = first; at < letters.size(); at++) {
        for (int k = 0; k < letters.exponent(at); k++) {
          product = times(product, letters.kernel(at));
        }
      }
      total = arithmetic.add(total, product);
    }
    return pair.isPolynomial() ? total : arithmetic.divide(total, Quotient.of(pair.denominator()));
  }

  private static Monomial withoutLastLetter(Monomial word) {
    int last = word.size() - 1;
    return word.withExponent(last, word.exponent(last) - 1);
  }

  /** The product of a value whose words are in order and one more letter. */
  private Quotient times(Quotient ordered, Kernel letter) {
    // A letter that no power rule concerns changes no coefficient, and cancels nothing.
    Quotient raw =
        arithmetic.truncation().isNone() && ordered.hasNumericDenominator()
            ? Quotient.cancelled(
                ordered.numerator().times(letter.value().numerator().monomial(0)),
                ordered.denominator())
            : arithmetic.multiply(ordered, letter.value());
    Polynomial terms = raw.numerator();
    @Nullable Quotient[] images = new Quotient[terms.size()];
    boolean changes = false;
    for (int term = 0; term < images.length; term++) {
      images[term] = ofOrderedButLast(terms.monomial(term));
      changes |= images[term] != null;
    }
    Monomial lone = changes ? raw.asMonomial() : null;
    if (!changes || lone != null && lone.commutingSize() == 0) {
      return changes ? Objects.requireNonNull(images[0]) : raw;
    }
    LinearCombination sum =
        new LinearCombination(arithmetic, images, new int[images.length], 2 * images.length);
    for (int term = 0; term < images.length; term++) {
      Monomial product = terms.monomial(term);
      if (images[term] == null) {
        sum.addUnchanged(terms, term);
      } else {
        sum.add(term, terms, term, 1, product.slice(0, product.commutingSize()));
      }
    }
    return sum.total(raw.denominator());
  }

  /** What the word of a term becomes, if only its last letter can be out of place. */
  private @Nullable Quotient ofOrderedButLast(Monomial term) {
    int first = term.commutingSize();
    int last = term.size() - 1;
    return last > first && pair(term.kernel(last - 1), term.kernel(last)) != STAYS
        ? of(term.slice(first, last + 1))
        : null;
  }

  private Quotient pair(Kernel first, Kernel second) {
    int slot = first.id() * RECENT_LETTERS + second.id() & recent.length - 1;
    Pair pair = recent[slot];
    if (pair == null || pair.first != first || pair.second != second) {
      Monomial word = Monomial.word(first, second);
      pair = pairs.get(word);
      if (pair == null) {
        pair = new Pair(first, second, byRules(word));
        pairs.put(word, pair);
      }
      recent[slot] = pair;
    }
    return pair.result;
  }

  private Quotient byRules(Monomial pair) {
    Quotient result = null;
    Memo<Quotient> step = tracker.begin();
    try {
      Quotient changed = rewriter.of(pair);
      result = changed == null ? STAYS : changed;
    } finally {
      tracker.end(step, result);
    }
    tracker.relyOn(step, memo);
    for (Kernel kernel : result.kernels()) {
      finishes &=
          kernel.commutes() ? !rewriter.concernsRules(kernel) : rewriter.isPlainLetter(kernel);
    }
    return result;
  }
}
