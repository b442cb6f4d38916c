package glm.syntax.parser;

import glm.syntax.Expr;
import glm.syntax.Place;
import glm.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the declarations and statements of a {@code begin ... end} block. */
final class BlockBuilder {
  private final Set<String> locals = new LinkedHashSet<>();
  private final List<Expr> statements = new ArrayList<>();

  void add(Expr statement) {
    statements.add(statement);
  }

  /** Declares each {@code name} or {@code name := initial value}. */
  void declare(List<Expr> declarations) {
    for (Expr declaration : declarations) {
      Expr target = declaration;
      if (declaration instanceof Expr.Assignment assignment) {
        target = assignment.target();
        statements.add(assignment);
      }
      if (!(target instanceof Expr.Name name)) {
        throw new SyntaxError(target.place(), "a local variable must be a plain name");
      }
      locals.add(name.text());
    }
  }

  Expr build(Place place) {
    return new Expr.Block(place, List.copyOf(locals), statements);
  }
}
