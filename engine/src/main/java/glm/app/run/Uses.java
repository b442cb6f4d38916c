package glm.app.run;

import glm.eval.Builtins;
import glm.syntax.Children;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gathers from a script's statements what it calls, what it declares and what it says in Lisp. */
final class Uses {
  /** Hears of each command, and of what could never run, as it is met. */
  interface Commands {
    /** A command in a procedure does not run now. */
    void command(Expr.Command command, List<Expr> arguments, boolean runsNow);

    void fault(Place place, String cause);
  }

  private record Use(Expr.Name function, int arguments) {}

  private final Commands commands;
  private final List<Use> calls = new ArrayList<>();
  private final List<Expr> lisp = new ArrayList<>();
  private final List<Expr.Call> callsWithQuotes = new ArrayList<>();
  private final Set<String> lispProcedures = new HashSet<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private final List<String> locals = new ArrayList<>();
  private int procedures;
  private boolean symbolic;

  Uses(Commands commands) {
    this.commands = commands;
  }

  void statement(Expr expr) {
    if (expr instanceof Expr.Symbolic mode && mode.body() instanceof Expr.Empty) {
      symbolic = true;
    } else if (expr instanceof Expr.Algebraic mode && mode.body() instanceof Expr.Empty) {
      symbolic = false;
    } else if (symbolic && !(expr instanceof Expr.Algebraic || expr instanceof Expr.Command)) {
      inLisp(expr instanceof Expr.Symbolic marked ? marked.body() : expr);
    } else {
      visit(expr);
    }
  }

  /** The places where a name is called that the script never makes an operator or a matrix. */
  List<Expr.Name> functionsNotItsOwn() {
    List<Expr.Name> names = new ArrayList<>();
    for (Use call : calls) {
      String name = call.function().text();
      if (!declared.contains(name) && !(assigned.contains(name) && call.arguments() == 2)) {
        names.add(call.function());
      }
    }
    return names;
  }

  /** What Lisp evaluates: symbolic statements, and calls of unknown names on quoted data. */
  List<Expr> lisp(Builtins builtins) {
    List<Expr> all = new ArrayList<>(lisp);
    for (Expr.Call call : callsWithQuotes) {
      if (call.head() instanceof Expr.Name name
          && !declared.contains(name.text())
          && builtins.find(name.text()) == null) {
        all.add(call);
      }
    }
    return all;
  }

  Set<String> lispProcedures() {
    return lispProcedures;
  }

  boolean isVariable(String name) {
    return assigned.contains(name) || locals.contains(name);
  }

  private void inLisp(Expr expr) {
    lisp.add(expr);
    noteLispProcedures(expr);
  }

  private void noteLispProcedures(Expr expr) {
    if (expr instanceof Expr.Procedure procedure) {
      lispProcedures.add(procedure.name());
    }
    Children.of(expr).forEach(this::noteLispProcedures);
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Symbolic marked) {
      inLisp(marked.body());
    } else if (expr instanceof Expr.Call call) {
      call(call);
    } else if (expr instanceof Expr.Command command) {
      command(command);
    } else if (expr instanceof Expr.Procedure procedure) {
      declared.add(procedure.name());
      procedures++;
      visitInside(expr, procedure.parameters());
      procedures--;
    } else {
      noteDefinition(expr);
      visitInside(expr, variablesOf(expr));
    }
  }

  private void noteDefinition(Expr expr) {
    if (expr instanceof Expr.Binary rule && rule.operator() == Infix.RULE) {
      declareHead(rule.left());
    } else if (expr instanceof Expr.Where where) {
      where.rules().forEach(this::declareRule);
    } else if (expr instanceof Expr.Tuple) {
      commands.fault(expr.place(), "only a row of mat is written (a,b); a list is written {a,b}");
    } else if (expr instanceof Expr.Assignment assignment) {
      if (assignment.target() instanceof Expr.Name name) {
        assigned.add(name.text());
      } else if (assignment.target() instanceof Expr.Call) {
        declareHead(assignment.target());
      } else {
        commands.fault(expr.place(), "only a name or an element can be assigned; is a ; missing?");
      }
    }
  }

  private static List<String> variablesOf(Expr expr) {
    if (expr instanceof Expr.Block block) {
      return block.locals();
    } else if (expr instanceof Expr.ForAll all) {
      return all.variables();
    } else if (expr instanceof Expr.For loop) {
      return List.of(loop.variable());
    }
    return expr instanceof Expr.ForEach loop ? List.of(loop.variable()) : List.of();
  }

  private void visitInside(Expr expr, List<String> variables) {
    locals.addAll(variables);
    Children.of(expr).forEach(this::visit);
    locals.subList(locals.size() - variables.size(), locals.size()).clear();
  }

  private void call(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    String function = call.head() instanceof Expr.Name name ? name.text() : "";
    if (arguments.stream().anyMatch(Expr.Quote.class::isInstance)) {
      callsWithQuotes.add(call);
      return;
    }
    use(call.head(), arguments.size());
    if ((function.equals("map") || function.equals("select")) && !arguments.isEmpty()) {
      if (arguments.get(0) instanceof Expr.Name applied && !assigned.contains(applied.text())) {
        use(applied, 1);
      }
    }
    for (Expr argument : arguments) {
      if (function.equals("mat") && argument instanceof Expr.Tuple row) {
        row.items().forEach(this::visit);
      } else {
        visit(argument);
      }
    }
  }

  private void use(Expr function, int arguments) {
    if (function instanceof Expr.Name name && !locals.contains(name.text())) {
      calls.add(new Use(name, arguments));
    }
  }

  private void command(Expr.Command command) {
    List<Expr> arguments = new ArrayList<>();
    for (Expr argument : command.arguments()) {
      arguments.addAll(argument instanceof Expr.ListOf list ? list.items() : List.of(argument));
    }
    commands.command(command, arguments, procedures == 0);
    switch (command.word()) {
      case "operator", "array", "matrix", "linear", "symmetric", "antisymmetric" ->
          arguments.forEach(this::declare);
      case "even", "odd", "nonzero" -> arguments.forEach(this::declare);
      case "let", "match" -> arguments.forEach(this::declareRule);
      case "defid", "defindex", "help" -> arguments.clear();
      default -> {}
    }
    arguments.forEach(this::visit);
  }

  private void declareRule(Expr rule) {
    if (rule instanceof Expr.Binary binary) {
      if (binary.operator() == Infix.WHEN) {
        declareRule(binary.left());
      } else {
        declareHead(binary.left());
      }
    }
  }

  private void declareHead(Expr expr) {
    if (expr instanceof Expr.Call) {
      declare(expr);
    }
  }

  private void declare(Expr expr) {
    if ((expr instanceof Expr.Call call ? call.head() : expr) instanceof Expr.Name name) {
      declared.add(name.text());
    }
  }
}
