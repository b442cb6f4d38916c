package glm.output.print;

import glm.algebra.number.Rational;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The printed shapes of single terms and of expanded sums. */
final class TermShapes {
  /** In a sum this long each term is shaped when it is read, so printing holds few at a time. */
  private static final int TERMS_FOR_STREAMING = 40;

  private static final int HIGHEST_SHARED = 1000;

  private final Style style;
  private final KernelShapes kernels;
  private final Terms terms;

  /** The terms of a long sum share the shapes of their powers, by rank and exponent. */
  private final TermFactors.@Nullable Power[][] powers;

  private final boolean anyMerges;

  TermShapes(Style style, KernelShapes kernels, Terms terms) {
    this.style = style;
    this.kernels = kernels;
    this.terms = terms;
    powers = new TermFactors.Power[terms.kernelCount()][0];
    boolean any = false;
    for (int rank = 0; rank < powers.length; rank++) {
      any |= merges(terms.kernel(rank));
    }
    anyMerges = any;
  }

  Form sum(List<Term> summands) {
    if (summands.size() >= TERMS_FOR_STREAMING && givesOnlyProducts()) {
      return Form.node("plus", new Streamed(summands));
    }
    List<Form> forms = new ArrayList<>(summands.size());
    for (Term term : summands) {
      forms.add(product(Term.ONE, term, Forms.ONE));
    }
    return Forms.sum(forms);
  }

  /** Whether no term can take the shape of a sum, which would have to be spliced in. */
  private boolean givesOnlyProducts() {
    for (int rank = 0; rank < terms.kernelCount(); rank++) {
      if (!terms.kernel(rank).isName() && !Shaper.isOrdinaryCall(terms.kernel(rank))) {
        return false;
      }
    }
    return !style.isComplex();
  }

  private final class Streamed extends AbstractList<Form> implements RandomAccess {
    private final List<Term> summands;

    Streamed(List<Term> summands) {
      this.summands = summands;
    }

    @Override
    public Form get(int index) {
      return product(Term.ONE, summands.get(index), Forms.ONE);
    }

    @Override
    public int size() {
      return summands.size();
    }
  }

  /** The term's sign and number, the powers of {@code first}, those of the term, then the last. */
  Form product(Term first, Term term, Form last) {
    boolean plain = first.size() == 0 && last == Forms.ONE && term.size() > 1;
    return plain && term.coefficient().isReal() && !hasPowerKernel(term)
        ? plainProduct(term)
        : product(List.of(), first, term, last);
  }

  private Form plainProduct(Term term) {
    TermFactors.Power[] factors = new TermFactors.Power[term.size()];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = power(term.ranks()[i], term.powers()[i]);
    }
    Rational number = term.coefficient().real();
    Rational size = number.abs();
    Form product =
        Form.node("times", new TermFactors(size.equals(Rational.ONE) ? null : real(size), factors));
    return size == number ? product : Form.node("minus", product);
  }

  /** The same, with some sums directly after the number. */
  Form product(List<Form> sums, Term first, Term term, Form last) {
    List<Form> factors = new ArrayList<>(first.size() + term.size() + 2);
    Coefficient number = term.coefficient();
    boolean keepsSign = style.isRounded() && !number.isReal() && number.real().signum() != 0;
    boolean negative = number.isNegative() && !keepsSign;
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
    } else if (!number.isIntegral() && !style.isRounded()) {
      BigInteger below = number.denominator();
      Coefficient whole = number.over(Coefficient.of(Rational.of(BigInteger.ONE, below)));
      factors.add(Form.node("quotient", complex(whole), new Form.Whole(below)));
    } else {
      Form form = complex(number);
      factors.addAll(Forms.hasHead(form, "times") ? ((Form.Node) form).arguments() : List.of(form));
    }
  }

  private Form complex(Coefficient number) {
    Rational size = number.imaginary().abs();
    Form unit = new Form.Name("i");
    Form imaginary = size.equals(Rational.ONE) ? unit : Form.node("times", real(size), unit);
    Form signed = number.imaginary().signum() < 0 ? Forms.negate(imaginary) : imaginary;
    if (number.real().signum() == 0) {
      return signed;
    }
    Form first = real(number.real().abs());
    return Form.node("plus", number.real().signum() < 0 ? Forms.negate(first) : first, signed);
  }

  private Form real(Rational size) {
    if (style.isRounded() && !size.isInteger()) {
      return DecimalText.of(size, style.printDigits());
    }
    Form top = new Form.Whole(size.numerator());
    return size.isInteger() ? top : Form.node("quotient", top, new Form.Whole(size.denominator()));
  }

  private static boolean merges(Kernel kernel) {
    return KernelShapes.isPower(kernel) && kernel.commutes();
  }

  private boolean hasPowerKernel(Term term) {
    for (int i = 0; anyMerges && i < term.size(); i++) {
      if (merges(terms.kernel(term.ranks()[i]))) {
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

  private TermFactors.Power power(int rank, int exponent) {
    boolean shared = exponent > 0 && exponent <= HIGHEST_SHARED;
    if (shared && exponent >= powers[rank].length) {
      TermFactors.@Nullable Power[] more = new TermFactors.Power[2 * exponent];
      System.arraycopy(powers[rank], 0, more, 0, powers[rank].length);
      powers[rank] = more;
    }
    TermFactors.Power known = shared ? powers[rank][exponent] : null;
    if (known == null) {
      known = new TermFactors.Power(Forms.power(kernels.of(terms.kernel(rank)), exponent));
      if (shared) {
        powers[rank][exponent] = known;
      }
    }
    return known;
  }

  private void addPlainPowers(List<Form> factors, Term term) {
    for (int i = 0; i < term.size(); i++) {
      Kernel kernel = terms.kernel(term.ranks()[i]);
      if (!merges(kernel)) {
        factors.add(power(term.ranks()[i], term.powers()[i]).shape);
      }
    }
  }
}
