package glm.lisp;

import glm.syntax.Datum;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds, without running a symbolic statement, everything in it that {@link Walker} would refuse.
 */
final class Survey {
  /** The functions that loading rlfi adds. */
  static final Set<String> RLFI =
      Set.of(
          "latexon",
          "latexoff",
          "prinlabegin",
          "prinlaend",
          "prin2la",
          "maprintla",
          "exptprla",
          "sqrtprla",
          "prinfrac",
          "dfprla",
          "intprla",
          "dintprla",
          "sumprla",
          "listprla",
          "matprla");

  final List<Unsupported> found = new ArrayList<>();
  private final Set<String> defined;

  Survey(Set<String> definedProcedures) {
    defined = new HashSet<>(definedProcedures);
  }

  void visit(Expr expr) {
    if (expr instanceof Expr.Procedure procedure) {
      defined.add(procedure.name());
    }
    if (expr instanceof Expr.Call call && call.head() instanceof Expr.Name head) {
      call(head, call.arguments());
    }
    List<Expr> parts = parts(expr);
    if (parts == null) {
      found.add(new Unsupported(expr.place(), describe(expr)));
      return;
    }
    for (Expr part : parts) {
      visit(part);
    }
  }

  private void call(Expr.Name head, List<Expr> arguments) {
    String name = head.text();
    if (!defined.contains(name)
        && !Lisp.isPrimitive(name)
        && !RLFI.contains(name)
        && !name.equals("function")) {
      found.add(new Unsupported(head.place(), "the Lisp function " + name));
    } else if (Set.of("put", "deflist", "flag", "remflag", "remprop").contains(name)
        && arguments.size() > 1
        && arguments.get(1) instanceof Expr.Quote quote
        && quote.datum() instanceof Datum.Atom key
        && StateFunctions.isHook(key.name())) {
      found.add(new Unsupported(quote.place(), "the property " + key.name()));
    }
  }

  /** The expressions that a construct evaluates, or null if it is beyond the subset. */
  private static @Nullable List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Name || expr instanceof Expr.Quote || expr instanceof Expr.Text) {
      return List.of();
    } else if (expr instanceof Expr.Numeral numeral && !numeral.decimal()) {
      return List.of();
    } else if (expr instanceof Expr.Call call && call.head() instanceof Expr.Name) {
      return call.arguments();
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case RULE, WHEN, FREEOF, RANGE -> null;
        default -> List.of(binary.left(), binary.right());
      };
    } else if (expr instanceof Expr.Sum sum) {
      return sum.terms();
    } else if (expr instanceof Expr.Negation negation) {
      return List.of(negation.operand());
    } else if (expr instanceof Expr.Not not) {
      return List.of(not.operand());
    } else if (expr instanceof Expr.ListOf list) {
      return list.items();
    } else if (expr instanceof Expr.Assignment set && set.target() instanceof Expr.Name) {
      return List.of(set.value());
    }
    return statementParts(expr);
  }

  private static @Nullable List<Expr> statementParts(Expr expr) {
    if (expr instanceof Expr.If choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (expr instanceof Expr.Group group) {
      return group.statements();
    } else if (expr instanceof Expr.Block block) {
      return block.statements();
    } else if (expr instanceof Expr.Return exit) {
      return List.of(exit.value());
    } else if (expr instanceof Expr.For loop) {
      Expr step = loop.step();
      return List.of(
          loop.from(), step == null ? new Expr.Empty(loop.place()) : step, loop.to(), loop.body());
    } else if (expr instanceof Expr.ForEach loop) {
      return List.of(loop.list(), loop.body());
    } else if (expr instanceof Expr.While loop) {
      return List.of(loop.condition(), loop.body());
    } else if (expr instanceof Expr.Repeat loop) {
      return List.of(loop.body(), loop.condition());
    } else if (expr instanceof Expr.Symbolic symbolic) {
      return List.of(symbolic.body());
    } else if (expr instanceof Expr.Procedure procedure) {
      return List.of(procedure.body());
    } else if (expr instanceof Expr.Command command && command.word().equals("write")) {
      return command.arguments();
    }
    boolean simple =
        expr instanceof Expr.Empty || expr instanceof Expr.Label || expr instanceof Expr.GoTo;
    return simple ? List.of() : null;
  }

  /** What messages call a construct that is beyond the subset. */
  static String describe(Expr expr) {
    if (expr instanceof Expr.Command command) {
      return "the command " + command.word();
    } else if (expr instanceof Expr.Binary binary) {
      return "the operator " + binary.operator().spelling();
    } else if (expr instanceof Expr.Numeral) {
      return "a decimal number";
    } else if (expr instanceof Expr.Assignment) {
      return "an assignment to anything but a variable";
    } else if (expr instanceof Expr.Algebraic) {
      return "algebraic";
    } else if (expr instanceof Expr.Where) {
      return "where";
    } else if (expr instanceof Expr.ForAll) {
      return "for all";
    }
    return expr instanceof Expr.Tuple ? "a bracketed list" : "a pattern variable";
  }
}
