package glm.output.latex;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.output.print.Forms;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets one product or quotient as on paper: negative powers go below the bar, functions follow
 * names, and derivatives and convolutions come last, beside the fraction.
 */
final class ProductSetter {
  /** A wider factor goes beside the fraction, where a line can break within it. */
  private static final int WIDEST_ON_THE_BAR = 50;

  private final FormulaSetter formulas;
  private final List<Form> above = new ArrayList<>();
  private final List<Form> below = new ArrayList<>();

  /** How many factors make up a fraction that leads the product, as in 2/3*x; else 0. */
  private int coefficientSize;

  ProductSetter(FormulaSetter formulas, Form product) {
    this.formulas = formulas;
    gather(product, above, below);
    if (Forms.hasHead(product, "times") && below.size() == 1 && !formulas.small) {
      Form first = Forms.argument(product, 0);
      if (Forms.hasHead(first, "quotient") && Forms.argument(first, 0) instanceof Form.Whole top) {
        if (Forms.is(top, 1)) {
          above.add(0, top);
        }
        coefficientSize = 1;
      }
    }
  }

  static boolean isProduct(Form.Node node) {
    return node.head().equals("times") && !node.arguments().isEmpty()
        || node.head().equals("quotient") && node.arguments().size() == 2
        || isNegativePower(node);
  }

  private static boolean isNegativePower(Form form) {
    return form instanceof Form.Node node
        && node.head().equals("expt")
        && node.arguments().size() == 2
        && Forms.isNegativeInteger(node.arguments().get(1));
  }

  private static void gather(Form form, List<Form> top, List<Form> bottom) {
    if (!(form instanceof Form.Node node && isProduct(node))) {
      if (!Forms.is(form, 1)) {
        top.add(form);
      }
    } else if (node.head().equals("times")) {
      for (Form factor : node.arguments()) {
        gather(factor, top, bottom);
      }
    } else if (node.head().equals("quotient")) {
      gather(Forms.argument(form, 0), top, bottom);
      gather(Forms.argument(form, 1), bottom, top);
    } else {
      Form base = Forms.argument(form, 0);
      Form exponent = Forms.negate(Forms.argument(form, 1));
      bottom.add(Forms.is(exponent, 1) ? base : Form.node("expt", base, exponent));
    }
  }

  Box box() {
    List<Form> top = arranged(above);
    List<Box> factors = boxes(top, !below.isEmpty() && !formulas.small && coefficientSize == 0);
    if (below.isEmpty()) {
      return joined(top, factors);
    }
    List<Form> bottom = arranged(below);
    Box divisor = joined(bottom, boxes(bottom, true));
    Box slashed =
        bottom.size() > 1 || FormulaSetter.isSum(bottom.get(0)) ? divisor.bracketed() : divisor;
    if (formulas.small) {
      return Box.row(joined(top, factors), Box.of("/", 1), slashed);
    }
    int split = coefficientSize;
    while (coefficientSize == 0 && split < top.size() && fitsOnTheBar(factors.get(split))) {
      split++;
    }
    if (top.size() == 1 && FormulaSetter.isSum(top.get(0))) {
      return withSumOnTop(factors.get(0), divisor, slashed);
    }
    Box numerator = joined(top.subList(0, split), factors.subList(0, split));
    Box fraction = Box.fraction(split == 1 ? formulas.of(top.get(0)) : numerator, divisor);
    if (split == top.size()) {
      return fraction.orBroken(over(numerator, slashed));
    }
    // A slash would seem to take in the factors that follow.
    Box reciprocal =
        Box.fraction(Box.of("1", 1), divisor)
            .orBroken(divisor.bracketed(), Box.of("-1", 2).superscript());
    fraction = split == 0 ? reciprocal : fraction.orBroken(reciprocal, Box.BREAK, numerator);
    Box rest = joined(top.subList(split, top.size()), factors.subList(split, top.size()));
    return Box.row(fraction, Box.of(" ", 0), Box.BREAK, rest);
  }

  private static boolean fitsOnTheBar(Box factor) {
    return !factor.tall() && factor.width() <= WIDEST_ON_THE_BAR;
  }

  private static Box withSumOnTop(Box sum, Box divisor, Box slashed) {
    Box broken = over(sum.bracketed(), slashed);
    Box whole =
        sum.tall()
            ? Box.row(Box.fraction(Box.of("1", 1), divisor), sum.bracketed())
            : Box.fraction(sum, divisor);
    return whole.orBroken(broken);
  }

  private static Box over(Box top, Box bottom) {
    return Box.row(top, Box.BREAK, Box.of("\\big/ ", 1), bottom);
  }

  /** Only commuting kernels move, and only to the right, so the value stays the same. */
  private static List<Form> arranged(List<Form> factors) {
    List<Form> arranged = new ArrayList<>(factors.size());
    for (int place = 0; place <= 3; place++) {
      for (Form factor : factors) {
        if (place(factor) == place) {
          arranged.add(factor);
        }
      }
    }
    return arranged;
  }

  private static int place(Form factor) {
    if (!(factor instanceof Form.Node node)) {
      return factor instanceof Form.Name ? 1 : 0;
    }
    Kernel kernel = node.kernel();
    if (node.head().equals("expt") || node.head().equals("sqrt")) {
      Form base = node.arguments().get(0);
      boolean exponential = base instanceof Form.Name name && name.text().equals("e");
      return exponential && (kernel == null || kernel.commutes()) ? 2 : place(base);
    }
    if (kernel == null || !kernel.commutes()) {
      return 1;
    }
    return node.head().equals("df") || Calls.reachesRight(node) ? 3 : 2;
  }

  /** With {@code alone}, a single sum takes no brackets, since a bar will set it apart. */
  private List<Box> boxes(List<Form> factors, boolean alone) {
    List<Box> boxes = new ArrayList<>(factors.size());
    for (Form factor : factors) {
      Box box = alone && factors.size() == 1 ? formulas.of(factor) : formulas.factor(factor);
      boolean followed = boxes.size() + 1 < factors.size() || formulas.small && !below.isEmpty();
      boolean open = factor instanceof Form.Node node && Calls.reachesRight(node);
      boxes.add(open && followed ? box.bracketed() : box);
    }
    return boxes;
  }

  private static Box joined(List<Form> factors, List<Box> boxes) {
    if (boxes.isEmpty()) {
      return Box.of("1", 1);
    }
    List<Box> parts = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      if (i > 0) {
        parts.add(gap(factors.get(i - 1), boxes.get(i - 1), boxes.get(i)));
        if (!FormulaSetter.isSum(factors.get(i)) || FormulaSetter.isSum(factors.get(i - 1))) {
          parts.add(Box.BREAK);
        }
      }
      parts.add(boxes.get(i));
    }
    return Box.row(parts);
  }

  /** Digits must not run together, nor a word into its neighbour, nor a name into a bracket. */
  private static Box gap(Form previous, Box left, Box right) {
    if (Character.isDigit(right.text().charAt(0))) {
      return Box.of(" \\cdot ", 1);
    }
    boolean words = left.text().startsWith("\\math") || right.text().startsWith("\\math");
    boolean call = previous instanceof Form.Name && right.text().startsWith("(");
    return words || call ? Box.of("\\,", 1) : Box.of(" ", 0);
  }
}
