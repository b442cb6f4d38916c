package glm.domain.sign;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.domain.numeric.Interval;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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

  /** The expressions that {@link #require} had to assume positive. */
  public List<Quotient> conditions() {
    return List.copyOf(conditions);
  }

  /** 1 or -1, or 0 if the value is zero or its sign is not decided. */
  public int of(Quotient value) {
    Product rest = reduced(undecided(value));
    return rest.factors().isEmpty() ? rest.sign() : 0;
  }

  /** Assumes that a value is positive, unless that is decided; false if it is known not to be. */
  public boolean require(Quotient value) {
    Product open = undecided(value);
    Product rest = reduced(open);
    if (rest.factors().isEmpty()) {
      return rest.sign() > 0;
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
    int sign = evident(polynomial);
    if (sign != 0) {
      return new Product(sign, List.of());
    }
    Factorisation factorisation = Factorisation.of(polynomial, order);
    Product rest = new Product(factorisation.content().signum(), List.of());
    for (Factorisation.Factor factor : factorisation.factors()) {
      if (factor.multiplicity() % 2 == 1) {
        sign = evident(factor.base());
        rest =
            rest.times(
                sign == 0 ? new Product(1, List.of(factor.base())) : new Product(sign, List.of()));
      }
    }
    return rest;
  }

  private int evident(Polynomial polynomial) {
    int sign = polynomial.signum(0) * of(polynomial.monomial(0));
    for (int i = 1; i < polynomial.size() && sign != 0; i++) {
      sign = polynomial.signum(i) * of(polynomial.monomial(i)) == sign ? sign : 0;
    }
    if (sign == 0) {
      sign = known(polynomial);
    }
    if (sign == 0) {
      sign = Interval.of(Quotient.of(polynomial), Map.of()).sign();
    }
    return sign;
  }

  private int known(Polynomial polynomial) {
    return positive.contains(polynomial) ? 1 : positive.contains(polynomial.negate()) ? -1 : 0;
  }

  private int of(Monomial monomial) {
    int sign = 1;
    for (int i = 0; i < monomial.size(); i++) {
      sign *= monomial.exponent(i) % 2 == 0 ? 1 : of(monomial.kernel(i));
    }
    return sign != 0 ? sign : known(Polynomial.term(1, monomial));
  }

  private int of(Kernel kernel) {
    if (kernel.isName() && (kernel.name().equals("pi") || kernel.name().equals("e"))
        || kernel.isCallOf("abs")
        || kernel.isCallOf("expt") && of(kernel.argument(0)) > 0) {
      return 1;
    }
    return known(kernel.value().numerator());
  }
}
