package glm.library.polynomials;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.polynomial.Gcd;
import glm.algebra.polynomial.PseudoDivision;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import glm.domain.field.Relations;
import glm.domain.sign.Assumptions;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gcds and factors over the Gaussian integers, for {@code on complex}. */
final class Gaussian {
  private final Kernel i;
  private final Polynomial unit;
  private final KernelOrder order;
  private final Relations relations;

  Gaussian(Algebra algebra) {
    i = algebra.kernels().name("i");
    unit = i.value().numerator();
    order = algebra.arithmetic().order();
    relations = new Relations(new Assumptions(algebra));
    relations.learn(i);
  }

  /** The first kernel other than {@code i}, or null for a number. */
  @Nullable Kernel mainKernel(Polynomial a) {
    for (Kernel kernel : order.sorted(a.kernels())) {
      if (!kernel.equals(i)) {
        return kernel;
      }
    }
    return null;
  }

  /** The exact quotient, or null if there is none. */
  @Nullable Polynomial quotient(Polynomial a, Polynomial b) {
    Polynomial conjugate = conjugate(b);
    return ExactDivision.quotient(reduced(a.times(conjugate)), reduced(b.times(conjugate)));
  }

  Polynomial gcd(Polynomial a, Polynomial b) {
    if (a.isZero() || b.isZero()) {
      return normal(a.isZero() ? b : a);
    }
    Kernel main = mainKernel(mainKernel(a) == null ? b : a);
    if (main == null) {
      return gcd(b, numericRemainder(a, b));
    }
    if (!Gcd.split(norm(a), norm(b)).factor().contains(main)) {
      // Most pairs are coprime, and their remainders would grow longest.
      return gcd(content(a, main), content(b, main));
    }
    Polynomial first = primitive(a, main);
    Polynomial second = primitive(b, main);
    while (!second.isZero()) {
      Interruption.check();
      Polynomial rest = reduced(PseudoDivision.of(first, second, main).remainder());
      first = second;
      second = rest.isZero() ? rest : primitive(rest, main);
    }
    return normal(reduced(first.times(gcd(content(a, main), content(b, main)))));
  }

  /** The irreducible factors that are not numbers. */
  List<Factor> factors(Polynomial a) {
    Set<Polynomial> irreducibles = new LinkedHashSet<>();
    for (Factor factor : Factorisation.of(a, order).factors()) {
      split(factor.base(), irreducibles);
    }
    List<Factor> factors = new ArrayList<>();
    for (Polynomial base : irreducibles) {
      int count = 0;
      for (Polynomial rest = quotient(a, base); rest != null; rest = quotient(rest, base)) {
        count++;
      }
      factors.add(new Factor(base, count));
    }
    return factors;
  }

  /** Trager's method: once shifted to have a square-free norm, it splits as the norm does. */
  private void split(Polynomial a, Set<Polynomial> irreducibles) {
    Kernel main = mainKernel(a);
    if (main == null) {
      return;
    }
    split(content(a, main), irreducibles);
    Polynomial squareFree =
        primitive(Objects.requireNonNull(quotient(a, gcd(a, a.derivative(main)))), main);
    for (int shift = 0; ; shift++) {
      Interruption.check();
      Polynomial moved = shifted(squareFree, main, shift);
      List<Factor> norms = Factorisation.of(norm(moved), order).factors();
      boolean repeats = false;
      for (Factor norm : norms) {
        repeats |= norm.multiplicity() > 1;
      }
      if (!repeats) {
        for (Factor norm : norms) {
          Polynomial factor = norms.size() == 1 ? moved : gcd(moved, norm.base());
          irreducibles.add(normal(primitive(shifted(factor, main, -shift), main)));
        }
        return;
      }
    }
  }

  private Polynomial shifted(Polynomial a, Kernel kernel, int shift) {
    Polynomial moved = kernel.value().numerator().plus(unit.times(shift));
    Polynomial[] coefficients = a.coefficientsIn(kernel);
    Polynomial result = Polynomial.ZERO;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      result = reduced(result.times(moved)).plus(coefficients[power]);
    }
    return result;
  }

  private Polynomial content(Polynomial a, Kernel kernel) {
    Polynomial content = Polynomial.ZERO;
    for (Polynomial coefficient : a.coefficientsIn(kernel)) {
      content = content.isOne() ? content : gcd(content, coefficient);
    }
    return content;
  }

  private Polynomial primitive(Polynomial a, Kernel kernel) {
    return Objects.requireNonNull(quotient(a, content(a, kernel)));
  }

  /** What is left after dividing to the nearest Gaussian integer. */
  private Polynomial numericRemainder(Polynomial a, Polynomial b) {
    BigInteger norm = norm(b).constant();
    Polynomial top = reduced(a.times(conjugate(b)));
    TermTable nearest = new TermTable();
    for (int k = 0; k < top.size(); k++) {
      BigInteger size = top.coefficient(k).abs().add(norm.shiftRight(1)).divide(norm);
      nearest.addTerm(top.signum(k) < 0 ? size.negate() : size, top.monomial(k));
    }
    return a.minus(reduced(nearest.build().times(b)));
  }

  /** The multiple by a unit whose leading number lies in the first quadrant. */
  private Polynomial normal(Polynomial a) {
    Polynomial lead = a;
    for (Kernel main = mainKernel(lead); main != null; main = mainKernel(lead)) {
      lead = lead.coefficientOf(main, lead.degree(main));
    }
    Polynomial result = a;
    while (!a.isZero() && (part(lead, 0).signum() <= 0 || part(lead, 1).signum() < 0)) {
      lead = reduced(lead.times(unit));
      result = reduced(result.times(unit));
    }
    return result;
  }

  private BigInteger part(Polynomial number, int power) {
    return number.coefficientOf(i, power).constant();
  }

  private Polynomial norm(Polynomial a) {
    return reduced(a.times(conjugate(a)));
  }

  private Polynomial conjugate(Polynomial a) {
    return a.minus(a.coefficientOf(i, 1).times(unit).times(2));
  }

  private Polynomial reduced(Polynomial a) {
    return relations.reduce(a);
  }
}
