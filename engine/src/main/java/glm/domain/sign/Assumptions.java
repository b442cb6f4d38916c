package glm.domain.sign;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import glm.domain.numeric.Evaluator;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.Sign;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of the signs of real parameters. It never guesses: a sign that does not follow from
 * what is known becomes a condition. Generic values are meant, so a square counts as positive.
 */
public final class Assumptions {
  /** A sign times distinct irreducible factors; squares do not count. */
  private record Product(int sign, List<Polynomial> factors) {
    Product times(Product other) {
      List<Polynomial> odd = new ArrayList<>(factors);
      for (Polynomial factor : other.factors) {
        if (!odd.remove(factor)) {
          odd.add(factor);
        }
      }
      return new Product(sign * other.sign, odd);
    }

    Polynomial expanded() {
      Polynomial product = Polynomial.of(sign);
      for (Polynomial factor : factors) {
        product = product.times(factor);
      }
      return product;
    }
  }

  private final Algebra algebra;
  private final KernelOrder order;

  /** Positive products, none of which has the first factor of an earlier one. */
  private final List<Product> products = new ArrayList<>();

  /** Primitive polynomials known or assumed to be positive. */
  private final List<Polynomial> positive = new ArrayList<>();

  private final List<Quotient> conditions = new ArrayList<>();

  public Assumptions(Algebra algebra) {
    this.algebra = algebra;
    this.order = algebra.arithmetic().order();
  }

  /** The same knowledge, with no conditions noted yet. */
  public Assumptions copy() {
    Assumptions copy = new Assumptions(algebra);
    copy.positive.addAll(positive);
    copy.products.addAll(products);
    return copy;
  }

  public Algebra algebra() {
    return algebra;
  }

  public boolean assumesNothing() {
    return positive.isEmpty();
  }

  /** Everything that is taken to be positive, here or before a {@link #copy}. */
  public List<Quotient> assumed() {
    return positive.stream().map(Quotient::of).toList();
  }

  /** The expressions that {@link #require} had to assume positive. */
  public List<Quotient> conditions() {
    return List.copyOf(conditions);
  }

  /** 1 or -1, or 0 if the value is zero or its sign is not decided. */
  public int of(Quotient value) {
    Product rest = reduced(undecided(value));
    return rest.factors().isEmpty() ? rest.sign() : 0;
  }

  /** Whether a value is known to be real. */
  public boolean isReal(Quotient value) {
    return new EvidentSigns(algebra, this).isReal(value);
  }

  /**
   * Assumes that a value is positive, unless that is decided; false if it is known not to be. The
   * sign of a constant or of a complex value is never assumed.
   */
  public boolean require(Quotient value) {
    Product open = undecided(value);
    Product rest = reduced(open);
    if (rest.factors().isEmpty()) {
      return rest.sign() > 0;
    }
    Quotient condition = Quotient.of(rest.expanded());
    if (Evaluator.isConstant(condition) || FixedSigns.of(condition) == Sign.COMPLEX) {
      throw new GlmError("cannot tell whether " + OneLine.of(value) + " is real and positive");
    }
    products.add(rest);
    positive.add(rest.expanded());
    conditions.add(
        Quotient.of((rest.factors().size() < open.factors().size() ? rest : open).expanded()));
    return true;
  }

  /** Multiplies by known positive products until none of their first factors is left. */
  private Product reduced(Product product) {
    Product rest = product;
    for (Product known : products) {
      rest = rest.factors().contains(known.factors().get(0)) ? rest.times(known) : rest;
    }
    return rest;
  }

  /** A product with the sign of the value, without the factors whose sign is evident. */
  private Product undecided(Quotient value) {
    return value.isZero()
        ? new Product(0, List.of())
        : undecided(value.numerator()).times(undecided(value.denominator()));
  }

  private Product undecided(Polynomial polynomial) {
    EvidentSigns evident = new EvidentSigns(algebra, this);
    int sign = evident.of(polynomial);
    if (sign != 0) {
      return new Product(sign, List.of());
    }
    if (!polynomial.commutes()) {
      return new Product(1, List.of(polynomial));
    }
    Factorisation factorisation = Factorisation.of(polynomial, order);
    Product rest = new Product(factorisation.content().signum(), List.of());
    for (Factorisation.Factor factor : factorisation.factors()) {
      Polynomial base = factor.base();
      // Only the square of a real factor drops out.
      int power =
          evident.isReal(Quotient.of(base)) ? factor.multiplicity() % 2 : factor.multiplicity();
      Polynomial open = base.pow(power, Truncation.NONE);
      sign = evident.of(open);
      rest = rest.times(sign == 0 ? new Product(1, List.of(open)) : new Product(sign, List.of()));
    }
    return rest;
  }

  /** The sign of a polynomial that is itself among the assumptions, or 0. */
  int known(Polynomial polynomial) {
    return positive.contains(polynomial) ? 1 : positive.contains(polynomial.negate()) ? -1 : 0;
  }

  /** How much had been assumed at some moment. */
  public record Mark(int products, int positive, int conditions) {}

  public Mark mark() {
    return new Mark(products.size(), positive.size(), conditions.size());
  }

  /** Forgets what has been assumed since a mark. */
  public void resetTo(Mark mark) {
    products.subList(mark.products(), products.size()).clear();
    positive.subList(mark.positive(), positive.size()).clear();
    conditions.subList(mark.conditions(), conditions.size()).clear();
  }
}
