package glm.output.print;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Form;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.base.switches.Switch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Shapes one quotient: groups it by factored kernels, divides it through, takes out factors. */
final class ScalarShape {
  private static final List<Term> UNIT = List.of(Term.ONE);

  private final Style style;
  private final Terms terms;
  private final TermShapes shapes;
  private final boolean styled;

  private ScalarShape(Quotient value, Style style, KernelShapes kernels, boolean styled) {
    this.style = style;
    this.styled = styled;
    terms = new Terms(value, styled ? style.kernelOrder() : KernelOrder.DEFAULT, style.isComplex());
    shapes = new TermShapes(style, kernels, terms);
  }

  /** Unless {@code styled}, the shape is one expanded sum over another. */
  static Form of(Quotient value, Style style, KernelShapes kernels, boolean styled) {
    if (value.isInteger() && !style.isRounded()) {
      return new Form.Whole(value.numerator().constant());
    }
    if (value.isZero()) {
      return Form.whole(0);
    }
    Interruption.check();
    return new ScalarShape(value, style, kernels, styled).shape(value, kernels.factorises());
  }

  private Form shape(Quotient value, boolean factorised) {
    if (factorised && value.commutes()) {
      return new FactoredShape(style, terms, shapes).of(value);
    }
    List<Term> top = terms.of(value.numerator());
    List<Term> bottom = terms.of(value.denominator());
    if (style.hasFractions()) {
      Term leading = Term.of(bottom.get(0).coefficient());
      top = Terms.over(top, leading);
      bottom = Terms.over(bottom, leading);
    }
    if (!style.isOn(Switch.MCD)) {
      return withoutDenominator(top, bottom);
    }
    if (!styled) {
      return Forms.quotient(shapes.sum(top), shapes.sum(bottom));
    }
    if (style.isOn(Switch.DIV) || style.isOn(Switch.RAT)) {
      return grouped(top, bottom);
    }
    return Forms.quotient(grouped(top, UNIT), grouped(bottom, UNIT));
  }

  /** With {@code off mcd} a denominator shows as negative powers. */
  private Form withoutDenominator(List<Term> top, List<Term> bottom) {
    Term simple = simplePart(bottom);
    List<Term> divided = Terms.over(top, simple);
    List<Term> rest = Terms.over(bottom, simple);
    if (isUnit(rest)) {
      return styled ? grouped(divided, UNIT) : shapes.sum(divided);
    }
    Form inverse = Form.node("expt", shapes.sum(rest), Form.whole(-1));
    return divided.size() == 1
        ? shapes.product(Term.ONE, divided.get(0), inverse)
        : Form.node("times", inverse, shapes.sum(divided));
  }

  private static boolean isUnit(List<Term> sum) {
    return sum.size() == 1 && sum.get(0).isOne();
  }

  /** The number and the powers that divide every term. */
  private Term simplePart(List<Term> sum) {
    return terms.commonPowers(sum).with(Terms.content(sum));
  }

  /** A sum of one part for each product of factored kernels, each over the denominator. */
  private Form grouped(List<Term> top, List<Term> bottom) {
    List<Form> parts = new ArrayList<>();
    int start = 0;
    while (start < top.size()) {
      Term prefix = factoredPart(top.get(start));
      List<Term> rest = new ArrayList<>();
      for (; start < top.size() && hasFactoredPart(top.get(start), prefix); start++) {
        Term term = top.get(start);
        rest.add(prefix.size() == 0 ? term : term.after(prefix.size()));
      }
      parts.add(group(prefix, rest, bottom));
    }
    return Forms.sum(parts);
  }

  private Term factoredPart(Term term) {
    int size = 0;
    while (isFactoredAt(term, size)) {
      size++;
    }
    return size == 0 ? Term.ONE : term.slice(0, size);
  }

  private boolean hasFactoredPart(Term term, Term part) {
    return term.startsWith(part) && !isFactoredAt(term, part.size());
  }

  private boolean isFactoredAt(Term term, int index) {
    return index < term.size() && style.isFactored(terms.kernel(term.ranks()[index]));
  }

  private Form group(Term prefix, List<Term> top, List<Term> bottom) {
    if (isUnit(bottom)) {
      return product(prefix, top, UNIT);
    }
    Term declared = declaredPart(terms.commonPowers(bottom));
    List<Term> denominator = Terms.over(bottom, declared);
    Term shared = terms.commonPowers(List.of(declared, terms.commonPowers(top)));
    List<Term> numerator = Terms.over(top, shared);
    boolean fractional = style.hasFractions();
    Term scale = fractional ? Term.of(Terms.unitFraction(numerator)) : Term.ONE;
    List<Term> whole = fractional ? Terms.over(numerator, scale) : numerator;
    if (Terms.areIntegerSums(whole, denominator) && style.factorsAnything()) {
      Quotient cancelled =
          Arithmetic.exact(KernelOrder.DEFAULT)
              .quotient(terms.polynomial(whole), terms.polynomial(denominator));
      if (cancelled.denominator().size() != denominator.size()) {
        numerator = Terms.over(terms.of(cancelled.numerator()), Term.ONE.over(scale));
        denominator = terms.of(cancelled.denominator());
      }
    }
    Term divisor = simplePart(denominator);
    if (!style.isOn(Switch.DIV)) {
      divisor = simplePart(List.of(divisor, simplePart(numerator)));
    }
    return product(
        prefix.over(declared.over(shared)).withNegativePowersFirst(),
        Terms.over(numerator, divisor),
        Terms.over(denominator, divisor));
  }

  /** The powers of factored and ordered kernels, which leave a denominator to lead the group. */
  private Term declaredPart(Term term) {
    int size = 0;
    while (size < term.size() && style.isDeclared(terms.kernel(term.ranks()[size]))) {
      size++;
    }
    return term.slice(0, size);
  }

  /** {@code prefix*top/bottom}. */
  private Form product(Term prefix, List<Term> top, List<Term> bottom) {
    if (style.isOn(Switch.ALLFAC) && top.size() == 1 && !terms.commutes(top.get(0))) {
      Term scalars = terms.commonPowers(top).with(top.get(0).coefficient());
      Form rest = shapes.sum(Terms.over(top, scalars));
      Form product = Forms.spliced(shapes.product(prefix, scalars, rest));
      return Forms.quotient(product, product(Term.ONE, bottom, UNIT));
    }
    if (style.isOn(Switch.ALLFAC) && (top.size() > 1 || bottom.size() > 1)) {
      Term common = commonFactor(top);
      if (!common.isOne() || !commonFactor(bottom).isOne()) {
        Form rest = top.size() == 1 ? Forms.ONE : shapes.sum(without(common, top));
        Form product = shapes.product(prefix, common, rest);
        Form divisor = product(Term.ONE, bottom, UNIT);
        return common.coefficient().isNegative()
            ? Forms.negate(Forms.quotient(Forms.negate(product), divisor))
            : Forms.quotient(product, divisor);
      }
    }
    if (top.size() == 1) {
      return Forms.quotient(shapes.product(prefix, top.get(0), Forms.ONE), shapes.sum(bottom));
    }
    return shapes.product(prefix, Term.ONE, Forms.quotient(shapes.sum(top), shapes.sum(bottom)));
  }

  private List<Term> without(Term factor, List<Term> sum) {
    ResidueRing ring = style.residues();
    if (ring == null || !leadsWithUnit(sum)) {
      return Terms.over(sum, factor);
    }
    List<Term> rest = new ArrayList<>();
    for (Term term : Terms.over(sum, factor.with(Coefficient.ONE))) {
      Polynomial number = Polynomial.of(term.coefficient().real().numerator());
      BigInteger residue = ring.over(number, factor.coefficient().real().numerator()).constant();
      rest.add(term.with(Coefficient.of(Rational.of(residue))));
    }
    return rest;
  }

  /** Under {@code on modular} the first coefficient comes out of a sum, if it has an inverse. */
  private boolean leadsWithUnit(List<Term> sum) {
    ResidueRing ring = style.residues();
    Coefficient lead = sum.get(0).coefficient();
    return ring != null
        && !style.isComplex()
        && lead.isIntegral()
        && lead.real().numerator().gcd(ring.modulus()).equals(BigInteger.ONE);
  }

  /** A sign or a fraction comes out only if every term has that very coefficient. */
  private Term commonFactor(List<Term> sum) {
    if (sum.size() == 1) {
      return sum.get(0);
    }
    Term powers = terms.commonPowers(sum);
    if (Terms.haveOneCoefficient(sum)
        || leadsWithUnit(sum)
        || style.hasFractions() && !style.isRounded()) {
      return powers.with(sum.get(0).coefficient());
    }
    return style.isRounded() ? powers : powers.with(Terms.content(sum));
  }
}
