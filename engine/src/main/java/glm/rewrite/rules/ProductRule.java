package glm.rewrite.rules;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.rewrite.rules.Match.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule whose left side is a power or a product, which it finds anywhere in a term. */
public final class ProductRule extends Rule {
  /** One factor of the left side: a kernel to at least some power, or a whole power. */
  record Factor(Pattern pattern, int power) {
    /** The power of a factor such as {@code x^~n}, whose pattern sees the exponent too. */
    static final int WHOLE = 0;

    boolean mayMatch(Kernel kernel) {
      if (pattern instanceof Pattern.Power whole) {
        return kernel.isCallOf("expt") || whole.base.mayMatch(kernel.value());
      }
      return pattern.mayMatch(kernel.value());
    }
  }

  /** A term as {@code before * (left side)^times * after}. */
  public record Occurrence(
      Body body, Value[] bindings, int times, Monomial before, Monomial after) {}

  private final List<Factor> factors;
  private final boolean exactPowers;

  ProductRule(Header header, List<Factor> factors, boolean exactPowers) {
    super(header);
    this.factors = factors;
    this.exactPowers = exactPowers;
  }

  /** For each factor, its kernel or else its operator. */
  @Override
  List<Value> anchors() {
    List<Value> anchors = new ArrayList<>();
    for (Factor factor : factors) {
      Kernel head = factor.pattern().head();
      if (head == null) {
        return List.of();
      }
      anchors.add(
          factor.pattern() instanceof Pattern.Literal literal ? literal.value : head.value());
    }
    return anchors;
  }

  /** Whether the left side is a single power. Those rules are tried before the products. */
  public boolean isPower() {
    return factors.size() == 1;
  }

  /** The kernel of a left side such as {@code p^2}, which has no variable; otherwise null. */
  public @Nullable Kernel literalBase() {
    return isPower() && factors.get(0).pattern() instanceof Pattern.Literal literal
        ? Pattern.kernelOf(literal.value)
        : null;
  }

  /** The kernel of a left side such as {@code p^~n}; otherwise null. */
  public @Nullable Kernel baseOfAnyPower() {
    return isPower()
            && factors.get(0).pattern() instanceof Pattern.Power whole
            && whole.exponent instanceof Pattern.Variable
            && !whole.exponent.isOptional()
            && whole.base instanceof Pattern.Literal literal
        ? Pattern.kernelOf(literal.value)
        : null;
  }

  /** The operator of the first factor, if that is a call with a pattern in it. */
  public @Nullable Kernel firstOperator() {
    return factors.get(0).pattern() instanceof Pattern.Application call ? call.head() : null;
  }

  /** Whether, as for {@code match}, a power does not cover the higher ones. */
  public boolean isExact() {
    return exactPowers;
  }

  /** Whether the left side, once found in a commuting term, is in every multiple of it. */
  public boolean coversMultiples() {
    for (Factor factor : factors) {
      if (factor.power() == Factor.WHOLE
          || factor.pattern().head() == null
          || factor.pattern().head().name().equals("expt")) {
        return false;
      }
    }
    return !exactPowers;
  }

  /** Whether the left side is two non-commuting kernels, each to the first power. */
  public boolean isOnNeighbours(KernelTable kernels) {
    for (Factor factor : factors) {
      Kernel head = factor.pattern().head();
      if (factor.power() != 1 || head == null || !kernels.isNoncommuting(head)) {
        return false;
      }
    }
    return factors.size() == 2 && !exactPowers;
  }

  /** The exponent of the first factor. */
  public int power() {
    return factors.get(0).power();
  }

  /** Whether a kernel could be one of the factors. */
  public boolean concerns(Kernel kernel) {
    for (Factor factor : factors) {
      if (factor.mayMatch(kernel)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of the factors has this operator. */
  public boolean mentions(Kernel operator) {
    return hasFactorWithHead(operator);
  }

  /** Whether some call of an operator could be one of the factors. */
  public boolean mayConcernCallOf(Kernel operator) {
    return hasFactorWithHead(operator) || hasFactorWithHead(null);
  }

  private boolean hasFactorWithHead(@Nullable Kernel head) {
    for (Factor factor : factors) {
      Pattern pattern = factor.pattern();
      if ((pattern instanceof Pattern.Power whole ? whole.base : pattern).head() == head) {
        return true;
      }
    }
    return false;
  }

  /** Where the first of some rules on powers applies to a term, or null. */
  public static @Nullable Occurrence firstPower(
      List<ProductRule> rules, Monomial term, Match.Context context) {
    int[] order = rules.isEmpty() ? new int[0] : inKernelOrder(term, context);
    for (ProductRule rule : rules) {
      for (int at = 0; at < order.length; at++) {
        Occurrence found = rule.between(term, order, at, at, context);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /**
   * Where some rules on products apply to a term, or null. Of several ways it takes Reduce's: the
   * one whose factors end earliest in the kernel order, then begin latest, then the oldest rule.
   */
  public static @Nullable Occurrence firstProduct(
      List<ProductRule> rules, Monomial term, Match.Context context) {
    int[] order = rules.isEmpty() || term.size() < 2 ? new int[0] : inKernelOrder(term, context);
    for (int last = 1; last < order.length; last++) {
      for (int first = last - 1; first >= 0; first--) {
        for (int i = rules.size() - 1; i >= 0; i--) {
          Occurrence found = rules.get(i).between(term, order, first, last, context);
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  /** The positions of a term's factors, with those that commute sorted. */
  private static int[] inKernelOrder(Monomial term, Match.Context context) {
    int commuting = term.commutingSize();
    KernelOrder kernelOrder = context.arithmetic().order();
    int[] order = new int[term.size()];
    for (int i = 0; i < order.length; i++) {
      int at = i;
      for (;
          at > 0
              && i < commuting
              && kernelOrder.compare(term.kernel(order[at - 1]), term.kernel(i)) > 0;
          at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
    return order;
  }

  /** An occurrence that uses two places of the order, and otherwise only those between. */
  private @Nullable Occurrence between(
      Monomial term, int[] order, int first, int last, Match.Context context) {
    // Non-commuting factors must be neighbours.
    if (last - first + 1 < factors.size()
        || last - first + 1 > factors.size() && !term.kernel(order[first]).commutes()
        || !concerns(term.kernel(order[first]))
        || !concerns(term.kernel(order[last]))) {
      return null;
    }
    Search search = new Search(term, Arrays.copyOfRange(order, first, last + 1), context);
    return search.place(factors.size() - 1, first == last ? 1 : 2) ? search.occurrence() : null;
  }

  /** Places the factors from the last to the first, which binds them as Reduce does. */
  private final class Search {
    private final Monomial term;
    private final Match match;
    private final int[] candidates;
    private final int[] position = new int[factors.size()];
    private final int commuting;

    Search(Monomial term, int[] candidates, Match.Context context) {
      this.term = term;
      this.match = new Match(ProductRule.this, context);
      this.commuting = term.commutingSize();
      this.candidates = candidates;
    }

    /** Places this factor and those before it, which must use up the ends of the candidates. */
    boolean place(int which, int endsUnused) {
      if (which < 0) {
        return match.condition().solve();
      }
      for (int i = 0; i < candidates.length; i++) {
        int unused = i == 0 || i == candidates.length - 1 ? endsUnused - 1 : endsUnused;
        position[which] = candidates[i];
        if (unused <= which && isFree(which, candidates[i])) {
          Goal next =
              new Goal() {
                @Override
                public boolean solve() {
                  return place(which - 1, unused);
                }
              };
          if (matches(factors.get(which), candidates[i], next)) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean matches(Factor factor, int index, Goal next) {
      Kernel kernel = term.kernel(index);
      int exponent = term.exponent(index);
      if (factor.power() == Factor.WHOLE) {
        return factor.pattern().match(Quotient.of(Monomial.of(kernel, exponent)), match, next);
      }
      return (exactPowers ? exponent == factor.power() : exponent >= factor.power())
          && factor.pattern().match(kernel.value(), match, next);
    }

    /** Non-commuting factors must be neighbours, in order, with nothing left between them. */
    private boolean isFree(int which, int index) {
      int nearest = -1;
      int placed = 0;
      for (int other = position.length - 1; other > which; other--) {
        if (position[other] == index) {
          return false;
        }
        if (position[other] >= commuting) {
          nearest = other;
          placed++;
        }
      }
      return index < commuting
          || nearest < 0
          || position[nearest] == index + 1
              && (placed == 1 || used(nearest) == term.exponent(position[nearest]));
    }

    private int used(int which) {
      int power = factors.get(which).power();
      return power == Factor.WHOLE ? term.exponent(position[which]) : power;
    }

    Occurrence occurrence() {
      int times = term.commutes() || isPower() ? Integer.MAX_VALUE : 1;
      int split = term.size();
      for (int which = 0; which < position.length; which++) {
        times = Math.min(times, term.exponent(position[which]) / used(which));
        split = position[which] >= commuting ? Math.min(split, position[which] + 1) : split;
      }
      Monomial before = Monomial.ONE;
      Monomial after = Monomial.ONE;
      for (int index = 0; index < term.size(); index++) {
        int exponent = term.exponent(index);
        for (int which = 0; which < position.length; which++) {
          exponent -= position[which] == index ? times * used(which) : 0;
        }
        Monomial left = Monomial.of(term.kernel(index), exponent);
        before = index < split ? before.times(left) : before;
        after = index < split ? after : after.times(left);
      }
      return new Occurrence(body(), match.values(), times, before, after);
    }
  }
}
