package glm.algebra.polynomial;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Truncation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The irreducible factors of the denominators met so far, and the products of their powers. In a
 * long computation the denominators are nearly always made of a few short factors.
 */
final class FactorBase {
  /** Only a polynomial as short as this is searched for new members. */
  private static final int LONGEST_SEARCHED = 40;

  /** An unknown polynomial is tried against this many of the newest members. */
  private static final int MOST_TRIED = 64;

  /** A thorough search goes this many times further on both counts. */
  private static final int THOROUGHNESS = 10;

  private static final int MOST_TERMS_KEPT = 400_000;

  /** An irreducible polynomial with a positive leading term, and its image in one kernel. */
  private record Member(Polynomial polynomial, Kernel standIn, Kernel kernel, long[] image) {}

  final KernelOrder order;

  /** Whether to factorise in earnest, and not only what is easy. */
  private final boolean thorough;

  private final int longestSearched;
  private final KernelTable standIns = new KernelTable();

  /** By the id of the stand-in. */
  private final List<Member> members = new ArrayList<>();

  private final Map<Polynomial, Factored> factored = new HashMap<>();
  private final Map<Factored, Polynomial> expanded = new HashMap<>();
  private final Set<Polynomial> unfactored = new HashSet<>();
  private long termsKept;

  FactorBase(KernelOrder order) {
    this(order, false, LONGEST_SEARCHED);
  }

  private FactorBase(KernelOrder order, boolean thorough, int longestSearched) {
    this.longestSearched = longestSearched;
    this.order = order;
    this.thorough = thorough;
  }

  static FactorBase thorough(KernelOrder order) {
    return new FactorBase(order, true, LONGEST_SEARCHED * THOROUGHNESS);
  }

  /** One that factorises a polynomial of any length. */
  static FactorBase complete(KernelOrder order) {
    return new FactorBase(order, true, Integer.MAX_VALUE);
  }

  /** Drops the products if they are many; false if the members alone are too many to go on with. */
  boolean makeRoom() {
    if (termsKept <= MOST_TERMS_KEPT) {
      return true;
    }
    factored.clear();
    expanded.clear();
    unfactored.clear();
    termsKept = 0;
    for (Member member : members) {
      remember(primitive(Monomial.of(member.standIn(), 1)), member.polynomial());
    }
    return termsKept < MOST_TERMS_KEPT / 8;
  }

  /** Null if the polynomial has a negative leading term, or factors that are not quick to find. */
  @Nullable Factored factor(Polynomial a) {
    if (a.size() == 1) {
      return a.signum(0) > 0 && a.commutes()
          ? new Factored(a.coefficient(0), a.monomial(0), Monomial.ONE)
          : null;
    }
    Factored known = factored.get(a);
    if (known != null || unfactored.contains(a)) {
      return known;
    }
    Factored found = ModularImages.exist(a) ? search(a) : null;
    if (found == null) {
      unfactored.add(a);
      termsKept += a.size();
    } else {
      remember(found, a);
    }
    return found;
  }

  @Nullable Factored ifKnown(Polynomial a) {
    return factored.get(a);
  }

  private int effort() {
    return thorough ? THOROUGHNESS : 1;
  }

  /** Almost always, the powers of the newest members that divide a polynomial. */
  Monomial likelyFactor(Polynomial a) {
    Monomial powers = Monomial.ONE;
    if (a.size() > 1 && ModularImages.exist(a)) {
      ModularImages images = new ModularImages(a);
      for (int i = Math.max(0, members.size() - MOST_TRIED * effort()); i < members.size(); i++) {
        powers = powers.times(powerDividing(images, members.get(i), Integer.MAX_VALUE));
      }
    }
    return powers;
  }

  private @Nullable Factored search(Polynomial a) {
    Polynomial term = Contents.ofTerms(a);
    if (!term.isOne()) {
      Factored rest = factor(ExactDivision.byFactor(a, term));
      return rest == null ? null : new Factored(term.coefficient(0), term.monomial(0), rest.powers);
    }
    Monomial powers = likelyFactor(a);
    Polynomial rest = ExactDivision.quotient(a, expand(powers));
    if (rest == null || rest.size() > longestSearched || order.isNegative(rest)) {
      return null;
    }
    for (Factor part : SquareFree.parts(rest)) {
      List<Polynomial> irreducibles =
          thorough ? Irreducibles.of(part.base()) : Irreducibles.ifEasy(part.base());
      if (irreducibles == null) {
        return null;
      }
      for (Polynomial irreducible : irreducibles) {
        Monomial member = admit(order.isNegative(irreducible) ? irreducible.negate() : irreducible);
        if (member == null) {
          return null;
        }
        powers = powers.times(member.pow(part.multiplicity()));
      }
    }
    return primitive(powers);
  }

  /** The stand-in of an irreducible; null in the rare case that its image loses degree. */
  private @Nullable Monomial admit(Polynomial irreducible) {
    Factored known = factored.get(irreducible);
    if (known != null) {
      return known.powers;
    }
    Kernel kernel = Contents.kernelOfLeastDegree(irreducible);
    long[] image = new ModularImages(irreducible).in(kernel);
    long leading = image[image.length - 1];
    if (leading == 0) {
      return null;
    }
    ModularPolynomials.scale(image, ModularImages.MODULUS.inverse(leading), ModularImages.MODULUS);
    Kernel standIn = standIns.name(Integer.toString(members.size()));
    members.add(new Member(irreducible, standIn, kernel, image));
    remember(primitive(Monomial.of(standIn, 1)), irreducible);
    return Monomial.of(standIn, 1);
  }

  /**
   * A multiple of the greatest part of some powers that divides a polynomial with images; almost
   * always that part itself.
   */
  Monomial likelyFactor(Polynomial a, Monomial powers) {
    Monomial found = Monomial.ONE;
    if (a.size() > 1 && !powers.isOne()) {
      ModularImages images = new ModularImages(a);
      for (int i = 0; i < powers.size(); i++) {
        Member member = members.get(powers.kernel(i).id());
        found = found.times(powerDividing(images, member, powers.exponent(i)));
      }
    }
    return found;
  }

  private static Monomial powerDividing(ModularImages images, Member member, int most) {
    return Monomial.of(
        member.standIn(), images.timesDivided(member.kernel(), member.image(), most));
  }

  Polynomial expand(Factored a) {
    if (a.powers.isOne()) {
      return a.term();
    }
    Polynomial known = expanded.get(a);
    if (known == null) {
      Polynomial term = a.term();
      known = term.isOne() ? multiplyOut(a.powers) : expand(a.powers).times(term);
      remember(a, known);
    }
    return known;
  }

  Polynomial expand(Monomial powers) {
    return expand(primitive(powers));
  }

  /** As {@link #expand}, for powers that may be too large to multiply out. */
  Polynomial expandWithin(Monomial powers, SizeLimit limit) {
    Polynomial product = powers.isOne() ? Polynomial.ONE : expanded.get(primitive(powers));
    if (product == null) {
      int half = powers.size() / 2;
      product =
          half == 0
              ? limit.power(polynomialOf(powers.kernel(0)), powers.exponent(0), Truncation.NONE)
              : limit.product(
                  expandWithin(powers.slice(0, half), limit),
                  expandWithin(powers.slice(half, powers.size()), limit),
                  Truncation.NONE);
      remember(primitive(powers), product);
    }
    return product;
  }

  /** The members in some powers, each with its exponent. */
  List<Factor> factorsOf(Monomial powers) {
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < powers.size(); i++) {
      factors.add(new Factor(polynomialOf(powers.kernel(i)), powers.exponent(i)));
    }
    return factors;
  }

  /** The expansion of {@code whole/factor}; one division may be less work than many products. */
  Polynomial expandQuotient(Monomial whole, Monomial factor) {
    Monomial rest = Objects.requireNonNull(whole.over(factor));
    if (rest.size() > 4 * factor.size()
        && !factor.isOne()
        && !expanded.containsKey(primitive(rest))) {
      remember(primitive(rest), ExactDivision.byFactor(expand(whole), expand(factor)));
    }
    return expand(rest);
  }

  private Polynomial multiplyOut(Monomial powers) {
    int size = powers.size();
    for (int i = size - 1; i >= 0; i--) {
      Polynomial smaller = expanded.get(primitive(powers.withExponent(i, powers.exponent(i) - 1)));
      if (smaller != null) {
        return smaller.times(polynomialOf(powers.kernel(i)));
      }
    }
    return size == 1
        ? polynomialOf(powers.kernel(0)).pow(powers.exponent(0), Truncation.NONE)
        : expand(powers.slice(0, size / 2)).times(expand(powers.slice(size / 2, size)));
  }

  private Polynomial polynomialOf(Kernel standIn) {
    return members.get(standIn.id()).polynomial();
  }

  private static Factored primitive(Monomial powers) {
    return new Factored(BigInteger.ONE, Monomial.ONE, powers);
  }

  private void remember(Factored factors, Polynomial product) {
    factored.put(product, factors);
    expanded.putIfAbsent(factors, product);
    termsKept += product.size() * (1L + product.coefficientBits() / 512);
  }
}
