package glm.output.lisp;

import glm.syntax.Children;
import glm.syntax.Datum;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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

  private static final Set<Class<? extends Expr>> ALWAYS_SUPPORTED =
      Set.of(
          Expr.Name.class,
          Expr.Quote.class,
          Expr.Text.class,
          Expr.Sum.class,
          Expr.Negation.class,
          Expr.Not.class,
          Expr.ListOf.class,
          Expr.If.class,
          Expr.Group.class,
          Expr.Block.class,
          Expr.Return.class,
          Expr.For.class,
          Expr.ForEach.class,
          Expr.While.class,
          Expr.Repeat.class,
          Expr.Symbolic.class,
          Expr.Procedure.class,
          Expr.Empty.class,
          Expr.Label.class,
          Expr.GoTo.class);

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
    if (!isSupported(expr)) {
      found.add(new Unsupported(expr.place(), describe(expr)));
      return;
    }
    for (Expr part : Children.of(expr)) {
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

  /** Whether a construct is in the subset, whatever it holds. */
  private static boolean isSupported(Expr expr) {
    if (expr instanceof Expr.Numeral numeral) {
      return !numeral.decimal();
    } else if (expr instanceof Expr.Call call) {
      return call.head() instanceof Expr.Name;
    } else if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case RULE, WHEN, FREEOF, RANGE -> false;
        default -> true;
      };
    } else if (expr instanceof Expr.Assignment set) {
      return set.target() instanceof Expr.Name;
    } else if (expr instanceof Expr.Command command) {
      return command.word().equals("write");
    }
    return ALWAYS_SUPPORTED.contains(expr.getClass());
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
