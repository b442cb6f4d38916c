package glm.print;

import glm.num.Rational;
import glm.switches.Switch;
import glm.term.Form;
import glm.term.Kernel;
import java.util.ArrayList;
import java.util.List;

/** The printed shapes of single terms and of expanded sums. */
final class TermShapes {
  private final Style style;
  private final KernelShapes kernels;
  private final Terms terms;

  TermShapes(Style style, KernelShapes kernels, Terms terms) {
    this.style = style;
    this.kernels = kernels;
    this.terms = terms;
  }

  Form sum(List<Term> summands) {
    List<Form> forms = new ArrayList<>(summands.size());
    for (Term term : summands) {
      forms.add(product(Term.ONE, term, Forms.ONE));
    }
    return Forms.sum(forms);
  }

  /** The term's sign and number, the powers of {@code first}, those of the term, then the last. */
  Form product(Term first, Term term, Form last) {
    return product(List.of(), first, term, last);
  }

  /** The same, with some sums directly after the number. */
  Form product(List<Form> sums, Term first, Term term, Form last) {
    List<Form> factors = new ArrayList<>(first.size() + term.size() + 2);
    Coefficient number = term.coefficient();
    boolean negative = number.isNegative();
    addNumber(factors, negative ? number.negate() : number);
    factors.addAll(sums);
    if (hasPowerKernel(first) || hasPowerKernel(term)) {
      MergedPowers powers = new MergedPowers(kernels);
      addMergingPowers(powers, first);
      addMergingPowers(powers, term);
      powers.addTo(factors);
    }
    addPlainPowers(factors, first);
    addPlainPowers(factors, term);
    if (last != Forms.ONE) {
      factors.add(last);
    }
    Form product = Forms.product(factors);
    return negative ? Forms.negate(product) : product;
  }

  private void addNumber(List<Form> factors, Coefficient number) {
    if (number.isReal()) {
      if (!number.isOne()) {
        factors.add(real(number.real()));
      }
    } else if (number.real().signum() == 0) {
      factors.add(imaginary(number.imaginary()));
    } else {
      Form imaginary = imaginary(number.imaginary().abs());
      boolean subtracted = number.imaginary().signum() < 0;
      factors.add(
          Form.node("plus", real(number.real()), subtracted ? Forms.negate(imaginary) : imaginary));
    }
  }

  private Form imaginary(Rational size) {
    Form unit = new Form.Name("i");
    return size.equals(Rational.ONE) ? unit : Form.node("times", real(size), unit);
  }

  private Form real(Rational size) {
    Form top = new Form.Whole(size.numerator());
    if (size.isInteger()) {
      return top;
    }
    return style.isOn(Switch.ROUNDED)
        ? Decimals.of(size, style.printDigits())
        : Form.node("quotient", top, new Form.Whole(size.denominator()));
  }

  private static boolean merges(Kernel kernel) {
    return KernelShapes.isPower(kernel) && kernel.commutes();
  }

  private boolean hasPowerKernel(Term term) {
    for (int rank : term.ranks()) {
      if (merges(terms.kernel(rank))) {
        return true;
      }
    }
    return false;
  }

  private void addMergingPowers(MergedPowers powers, Term term) {
    for (int i = 0; i < term.size(); i++) {
      Kernel kernel = terms.kernel(term.ranks()[i]);
      if (merges(kernel)) {
        powers.multiply(kernel, term.powers()[i]);
      }
    }
  }

  private void addPlainPowers(List<Form> factors, Term term) {
    for (int i = 0; i < term.size(); i++) {
      Kernel kernel = terms.kernel(term.ranks()[i]);
      if (!merges(kernel)) {
        factors.add(Forms.power(kernels.of(kernel), term.powers()[i]));
      }
    }
  }
}
