package glm.algebra.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The prefix form of a scalar, expanded and in the default order. */
final class PlainForm {
  private PlainForm() {}

  static Form of(Quotient value) {
    Form top = of(value.numerator());
    if (value.isPolynomial()) {
      return top;
    }
    if (top instanceof Form.Whole whole && whole.value().signum() < 0) {
      top = Form.node("minus", new Form.Whole(whole.value().negate()));
    }
    return Form.node("quotient", top, of(value.denominator()));
  }

  private static Form of(Polynomial polynomial) {
    if (polynomial.isConstant()) {
      return new Form.Whole(polynomial.constant());
    }
    SortedTerms sorted = new SortedTerms(polynomial, KernelOrder.DEFAULT);
    List<Form> terms = new ArrayList<>();
    for (int term : sorted.indices()) {
      Form size = unsigned(polynomial.coefficient(term).abs(), sorted, term);
      terms.add(polynomial.signum(term) < 0 ? Form.node("minus", size) : size);
    }
    return terms.size() == 1 ? terms.get(0) : Form.node("plus", terms);
  }

  /** Within arguments, Reduce orders a square root as an operator named sqrt. */
  private static Form factor(Kernel kernel) {
    Form form = kernel.form();
    boolean root =
        kernel.isCallOf("expt")
            && kernel.arguments().size() == 2
            && kernel.arguments().get(1) instanceof Quotient exponent
            && exponent.numerator().isOne()
            && exponent.denominator().equals(Polynomial.of(2));
    return root
        ? new Form.Node("sqrt", ((Form.Node) form).arguments().subList(0, 1), kernel)
        : form;
  }

  private static Form unsigned(BigInteger coefficient, SortedTerms sorted, int term) {
    List<Form> factors = new ArrayList<>();
    if (!coefficient.equals(BigInteger.ONE) || sorted.factorCount(term) == 0) {
      factors.add(new Form.Whole(coefficient));
    }
    for (int i = 0; i < sorted.factorCount(term); i++) {
      Form kernel = factor(sorted.kernel(term, i));
      int exponent = sorted.exponent(term, i);
      factors.add(exponent == 1 ? kernel : Form.node("expt", kernel, Form.whole(exponent)));
    }
    return factors.size() == 1 ? factors.get(0) : Form.node("times", factors);
  }
}
