package glm.syntax;

import java.util.ArrayList;
import java.util.List;

/** The expressions directly inside an expression, for whatever walks a whole tree. */
public final class Children {
  private Children() {}

  /** In the order of the source. */
  public static List<Expr> of(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return after(call.head(), call.arguments());
    } else if (expr instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expr instanceof Expr.Sum sum) {
      return sum.terms();
    } else if (expr instanceof Expr.Negation negation) {
      return List.of(negation.operand());
    } else if (expr instanceof Expr.Not not) {
      return List.of(not.operand());
    } else if (expr instanceof Expr.ListOf list) {
      return list.items();
    } else if (expr instanceof Expr.Tuple tuple) {
      return tuple.items();
    }
    return expr instanceof Expr.Name || expr instanceof Expr.Numeral
        ? List.of()
        : ofStatement(expr);
  }

  private static List<Expr> ofStatement(Expr expr) {
    if (expr instanceof Expr.Assignment assignment) {
      return List.of(assignment.target(), assignment.value());
    } else if (expr instanceof Expr.Where where) {
      return after(where.body(), where.rules());
    } else if (expr instanceof Expr.If choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (expr instanceof Expr.For loop) {
      Expr step = loop.step();
      return step == null
          ? List.of(loop.from(), loop.to(), loop.body())
          : List.of(loop.from(), step, loop.to(), loop.body());
    } else if (expr instanceof Expr.ForEach loop) {
      return List.of(loop.list(), loop.body());
    } else if (expr instanceof Expr.ForAll all) {
      Expr condition = all.condition();
      return condition == null ? List.of(all.command()) : List.of(condition, all.command());
    } else if (expr instanceof Expr.While loop) {
      return List.of(loop.condition(), loop.body());
    } else if (expr instanceof Expr.Repeat loop) {
      return List.of(loop.body(), loop.condition());
    } else if (expr instanceof Expr.Block block) {
      return block.statements();
    } else if (expr instanceof Expr.Group group) {
      return group.statements();
    } else if (expr instanceof Expr.Return result) {
      return List.of(result.value());
    } else if (expr instanceof Expr.Procedure procedure) {
      return List.of(procedure.body());
    } else if (expr instanceof Expr.Command command) {
      return command.arguments();
    } else if (expr instanceof Expr.Symbolic symbolic) {
      return List.of(symbolic.body());
    }
    return expr instanceof Expr.Algebraic algebraic ? List.of(algebraic.body()) : List.of();
  }

  private static List<Expr> after(Expr first, List<Expr> others) {
    List<Expr> all = new ArrayList<>(others);
    all.add(0, first);
    return all;
  }
}
