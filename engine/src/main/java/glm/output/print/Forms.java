package glm.output.print;

import glm.algebra.term.Form;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Builds and inspects prefix forms. */
public final class Forms {
  static final Form ONE = Form.whole(1);

  private Forms() {}

  public static boolean hasHead(Form form, String head) {
    return form instanceof Form.Node node && node.head().equals(head);
  }

  /** An argument of a form that is known to be a node. */
  public static Form argument(Form node, int index) {
    return ((Form.Node) node).arguments().get(index);
  }

  /** Whether a form is a minus sign before one operand. */
  public static boolean isNegation(Form form) {
    return hasHead(form, "minus") && ((Form.Node) form).arguments().size() == 1;
  }

  public static boolean isNegativeInteger(Form form) {
    return form instanceof Form.Whole whole && whole.value().signum() < 0;
  }

  public static boolean is(Form form, int number) {
    return form instanceof Form.Whole whole && whole.value().equals(BigInteger.valueOf(number));
  }

  /** A negative integer as a negation; any other form as it is. */
  public static Form withSignOutside(Form form) {
    return isNegativeInteger(form) ? Form.node("minus", negate(form)) : form;
  }

  /** A negative integer, or a quotient with a negated numerator, as a negation. */
  public static Form withSignInFront(Form form) {
    if (!hasHead(form, "quotient") || !isNegation(withSignOutside(argument(form, 0)))) {
      return withSignOutside(form);
    }
    return Form.node("minus", Form.node("quotient", negate(argument(form, 0)), argument(form, 1)));
  }

  public static Form negate(Form form) {
    if (form instanceof Form.Whole whole) {
      return new Form.Whole(whole.value().negate());
    }
    return isNegation(form) ? argument(form, 0) : Form.node("minus", form);
  }

  static Form product(List<Form> factors) {
    return factors.isEmpty()
        ? ONE
        : factors.size() == 1 ? factors.get(0) : Form.node("times", factors);
  }

  /** A product, maybe negated, with the factors of any product among its factors spliced in. */
  static Form spliced(Form product) {
    if (isNegation(product)) {
      return negate(spliced(argument(product, 0)));
    }
    if (!hasHead(product, "times")) {
      return product;
    }
    List<Form> factors = new ArrayList<>();
    for (Form factor : ((Form.Node) product).arguments()) {
      factors.addAll(hasHead(factor, "times") ? ((Form.Node) factor).arguments() : List.of(factor));
    }
    return product(factors);
  }

  static Form quotient(Form top, Form bottom) {
    return is(bottom, 1) ? top : Form.node("quotient", top, bottom);
  }

  static Form power(Form base, int exponent) {
    return exponent == 1 ? base : Form.node("expt", base, Form.whole(exponent));
  }

  /** A sum, with any sums among the terms spliced in, unless they stand for kernels. */
  static Form sum(List<Form> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    List<Form> flat = new ArrayList<>(terms.size());
    for (Form term : terms) {
      if (hasHead(term, "plus") && ((Form.Node) term).kernel() == null) {
        flat.addAll(((Form.Node) term).arguments());
      } else {
        flat.add(term);
      }
    }
    return Form.node("plus", flat);
  }

  static Form withSumsReversed(Form form) {
    if (!(form instanceof Form.Node node)) {
      return form;
    }
    List<Form> arguments = new ArrayList<>(node.arguments().size());
    for (Form argument : node.arguments()) {
      arguments.add(withSumsReversed(argument));
    }
    if (node.head().equals("plus")) {
      Collections.reverse(arguments);
    }
    return new Form.Node(node.head(), arguments, node.kernel());
  }

  /** {@code a := b := value}. */
  public static Form assigned(List<Form> targets, Form value) {
    Form form = value;
    for (int i = targets.size() - 1; i >= 0; i--) {
      form = Form.node("setq", targets.get(i), form);
    }
    return form;
  }
}
