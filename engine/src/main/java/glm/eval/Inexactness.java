package glm.eval;

import glm.algebra.term.Compound;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import glm.output.print.Item;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Children;
import glm.syntax.Expr;
import java.math.BigInteger;

/**
 * Under {@code on rounded} Reduce prints a whole number as {@code 2.0} if floating point made it.
 * Values here do not record that, so it is judged from what the printed expression mentions.
 */
final class Inexactness {
  private Inexactness() {}

  static Item marked(Item item, Expr expr, Simplifier simplifier) {
    if (!simplifier.isOn(Switch.ROUNDED)) {
      return item;
    }
    Expr source = expr;
    while (source instanceof Expr.Assignment assignment) {
      source = assignment.value();
    }
    boolean called = source instanceof Expr.Call;
    // A call that gives an integer is most often a count, an index or a degree.
    boolean count = called && item.value() instanceof Quotient scalar && scalar.isInteger();
    boolean inexact =
        !count && (mentionsFraction(source, simplifier) || called && holdsFraction(item.value()));
    return new Item(item.targets(), item.value(), inexact);
  }

  private static boolean mentionsFraction(Expr expr, Simplifier simplifier) {
    if (expr instanceof Expr.Numeral numeral) {
      return numeral.decimal();
    }
    if (expr instanceof Expr.Name name) {
      Value stored = simplifier.store().slotOf(simplifier.kernels().name(name.text())).assigned();
      return stored != null && holdsFraction(stored);
    }
    for (Expr child : Children.of(expr)) {
      if (mentionsFraction(child, simplifier)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsFraction(Value value) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        if (holdsFraction(part)) {
          return true;
        }
      }
    }
    return value instanceof Quotient scalar
        && !scalar.denominator().contentWith(BigInteger.ZERO).equals(BigInteger.ONE);
  }
}
