package glm.eval;

import glm.syntax.Children;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.ArrayList;
import java.util.List;

/** Finds the pattern variables of an expression. */
public final class Tildes {
  private Tildes() {}

  /** The names marked with a tilde, in order, outside any rule that the expression holds. */
  public static List<String> in(Expr expr) {
    List<String> names = new ArrayList<>();
    gather(expr, names);
    return names;
  }

  private static void gather(Expr expr, List<String> names) {
    if (expr instanceof Expr.Tilde tilde && !names.contains(tilde.name())) {
      names.add(tilde.name());
    } else if (expr instanceof Expr.Where where) {
      gather(where.body(), names);
    } else if (!(expr instanceof Expr.Binary binary && binary.operator() == Infix.RULE)) {
      for (Expr child : Children.of(expr)) {
        gather(child, names);
      }
    }
  }

  /** Whether an expression holds any of some names, marked or not. */
  static boolean mentions(Expr expr, List<String> names) {
    if (expr instanceof Expr.Tilde
        || expr instanceof Expr.Name name && names.contains(name.text())) {
      return true;
    }
    for (Expr child : Children.of(expr)) {
      if (mentions(child, names)) {
        return true;
      }
    }
    return false;
  }
}
