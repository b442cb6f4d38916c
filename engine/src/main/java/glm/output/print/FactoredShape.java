package glm.output.print;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Form;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.switches.Switch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The shape of a quotient under {@code on factor}: a number, then sums, then kernels. */
final class FactoredShape {
  /** A power of an irreducible sum. */
  private record Power(List<Term> sum, int exponent) implements Comparable<Power> {
    @Override
    public int compareTo(Power other) {
      return Terms.compareSums(sum, other.sum);
    }
  }

  private final Style style;
  private final Terms terms;
  private final TermShapes shapes;

  FactoredShape(Style style, Terms terms, TermShapes shapes) {
    this.style = style;
    this.terms = terms;
    this.shapes = shapes;
  }

  Form of(Quotient value) {
    List<Power> above = new ArrayList<>();
    List<Power> below = new ArrayList<>();
    ResidueRing ring = style.residues();
    ResidueRing field = ring != null && ring.isField() ? ring : null;
    KernelOrder order = KernelOrder.DEFAULT;
    Term top =
        split(
            field != null
                ? field.factors(value.numerator(), order)
                : Factorisation.ofNumerator(value, order),
            above);
    Term bottom =
        split(
            field != null
                ? field.factors(value.denominator(), order)
                : Factorisation.ofDenominator(value, order),
            below);
    if (style.isOn(Switch.DIV) || !style.isOn(Switch.MCD)) {
      for (Power power : below) {
        above.add(new Power(power.sum(), -power.exponent()));
      }
      return product(top.over(bottom), above);
    }
    if (style.hasFractions()) {
      top = top.over(Term.of(bottom.coefficient()));
      bottom = bottom.with(Coefficient.ONE);
    }
    return Forms.quotient(product(top, above), product(bottom, below));
  }

  /** Adds the factors that are sums, and gives the product of the others. */
  private Term split(Factorisation factorisation, List<Power> sums) {
    BigInteger number = factorisation.content();
    Monomial powers = Monomial.ONE;
    for (Factorisation.Factor factor : factorisation.factors()) {
      Polynomial base = factor.base();
      if (base.size() == 1) {
        powers = powers.times(base.monomial(0).pow(factor.multiplicity()));
        continue;
      }
      List<Term> sum = terms.of(base);
      if (sum.get(0).coefficient().isNegative()) {
        sum = terms.of(base.negate());
        number = factor.multiplicity() % 2 == 0 ? number : number.negate();
      }
      sums.add(new Power(sum, factor.multiplicity()));
    }
    return terms.of(Polynomial.term(number, powers)).get(0);
  }

  private Form product(Term term, List<Power> powers) {
    Collections.sort(powers);
    List<Form> sums = new ArrayList<>();
    for (Power power : powers) {
      sums.add(Forms.power(shapes.sum(power.sum()), power.exponent()));
    }
    return shapes.product(sums, Term.ONE, term, Forms.ONE);
  }
}
