package glm.rewrite.rules;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.SortedTerms;
import glm.algebra.term.Value;
import glm.rewrite.rules.Match.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A sum or product of patterns, which match the terms or factors of an argument in any order. Each
 * pattern that is not a variable takes one item; the variables share out the rest, and as in Reduce
 * only one of them can take several.
 */
final class Assortment extends Pattern {
  private final boolean isSum;
  private final List<Pattern> fixed = new ArrayList<>();
  private final List<Pattern> variables = new ArrayList<>();

  Assortment(boolean isSum, List<Pattern> parts) {
    this.isSum = isSum;
    for (Pattern part : parts) {
      (part instanceof Variable ? variables : fixed).add(part);
    }
  }

  @Override
  boolean match(Value subject, Match match, Goal next) {
    if (!(subject instanceof Quotient scalar)) {
      return false;
    }
    List<Quotient> items = items(scalar, match.context.arithmetic());
    return (!variables.isEmpty() || items.size() == fixed.size())
        && new Search(match, next).matchFixed(0, items);
  }

  private List<Quotient> items(Quotient subject, Arithmetic arithmetic) {
    Polynomial top = subject.numerator();
    if (!subject.isPolynomial() || top.isConstant() || isSum == (top.size() == 1)) {
      return List.of(subject);
    }
    SortedTerms sorted = new SortedTerms(top, arithmetic.order());
    List<Quotient> items = new ArrayList<>();
    if (isSum) {
      for (int term : sorted.indices()) {
        items.add(Quotient.of(top.term(term)));
      }
      return items;
    }
    // As in Reduce, -x is not a product, unless an optional variable can take the sign.
    if (subject.negate().asMonomial() != null && sorted.factorCount(0) == 1 && !hasOptional()) {
      return List.of(subject);
    }
    if (top.asMonomial() == null) {
      items.add(Quotient.of(top.coefficient(0)));
    }
    for (int i = 0; i < sorted.factorCount(0); i++) {
      items.add(Quotient.of(Monomial.of(sorted.kernel(0, i), sorted.exponent(0, i))));
    }
    return items;
  }

  private boolean hasOptional() {
    for (Pattern variable : variables) {
      if (variable.isOptional()) {
        return true;
      }
    }
    return false;
  }

  private static <T> List<T> without(List<T> items, int index) {
    List<T> others = new ArrayList<>(items);
    others.remove(index);
    return others;
  }

  private final class Search {
    private final Match match;
    private final Goal next;

    Search(Match match, Goal next) {
      this.match = match;
      this.next = next;
    }

    boolean matchFixed(int from, List<Quotient> items) {
      if (from == fixed.size()) {
        return share(variables, items);
      }
      Pattern pattern = fixed.get(from);
      for (int i = 0; i < items.size(); i++) {
        if (pattern.mayMatch(items.get(i))
            && pattern.match(items.get(i), match, thenFixed(from + 1, items, i))) {
          return true;
        }
      }
      return false;
    }

    // The goals are classes, since linking the first lambda takes as long as a short script.
    private Goal thenFixed(int from, List<Quotient> items, int taken) {
      return new Goal() {
        @Override
        public boolean solve() {
          return matchFixed(from, without(items, taken));
        }
      };
    }

    private Goal thenOneEach(List<Pattern> singles, Pattern holder, List<Quotient> items) {
      return new Goal() {
        @Override
        public boolean solve() {
          return oneEach(singles, holder, items);
        }
      };
    }

    private boolean share(List<Pattern> open, List<Quotient> items) {
      if (open.size() <= 1) {
        return open.isEmpty() ? items.isEmpty() && next.solve() : give(open.get(0), items, next);
      }
      for (int i = 0; i < open.size(); i++) {
        if (match.bindings[((Variable) open.get(i)).index] instanceof Quotient bound) {
          return shareAfterRemoving(bound, open.get(i), without(open, i), items);
        }
      }
      // Reduce's order: with as many items as variables, the first variable gets the last item.
      List<Quotient> ordered = new ArrayList<>(items);
      if (items.size() == open.size()) {
        Collections.reverse(ordered);
      }
      for (int holder = open.size() - 1; holder >= 0; holder--) {
        if (oneEach(without(open, holder), open.get(holder), ordered)) {
          return true;
        }
      }
      return false;
    }

    private boolean shareAfterRemoving(
        Quotient bound, Pattern variable, List<Pattern> others, List<Quotient> items) {
      List<Quotient> left = new ArrayList<>(items);
      if (!(variable.isOptional() && bound.equals(combined(List.of())))) {
        for (Quotient item : items(bound, match.context.arithmetic())) {
          if (!left.remove(item)) {
            return false;
          }
        }
      }
      return share(others, left);
    }

    /** Gives one item to each of some variables, and all the others to the holder. */
    private boolean oneEach(List<Pattern> singles, Pattern holder, List<Quotient> items) {
      if (singles.isEmpty()) {
        return give(holder, items, next);
      }
      List<Pattern> later = singles.subList(1, singles.size());
      for (int i = 0; i < items.size(); i++) {
        if (singles
            .get(0)
            .match(items.get(i), match, thenOneEach(later, holder, without(items, i)))) {
          return true;
        }
      }
      return give(singles.get(0), List.of(), thenOneEach(later, holder, items));
    }

    private boolean give(Pattern variable, List<Quotient> items, Goal after) {
      return (!items.isEmpty() || variable.isOptional())
          && variable.match(combined(items), match, after);
    }

    private Quotient combined(List<Quotient> items) {
      if (items.size() == 1) {
        return items.get(0);
      }
      Arithmetic arithmetic = match.context.arithmetic();
      if (isSum) {
        Sum sum = new Sum(arithmetic);
        for (Quotient item : items) {
          sum.add(item);
        }
        return sum.total();
      }
      Quotient product = Quotient.ONE;
      for (Quotient item : items) {
        product = arithmetic.multiply(product, item);
      }
      return product;
    }
  }

  boolean isSum() {
    return isSum;
  }
}
