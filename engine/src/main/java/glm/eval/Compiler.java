package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns syntax into nodes, with every local name resolved to a slot. */
final class Compiler {
  /** The operator of {@code a .. b}. */
  static final String INTERVAL = "*interval*";

  private final Interpreter engine;
  private final Simplifier simplifier;

  Compiler(Interpreter engine) {
    this.engine = engine;
    this.simplifier = engine.simplifier();
  }

  /** Compiles an expression whose value is wanted, so control cannot jump out of it. */
  Node value(Expr expr, Scope scope) {
    Place place = expr.place();
    if (expr instanceof Expr.Name name) {
      return name(name.text(), place, scope);
    } else if (expr instanceof Expr.Numeral numeral) {
      return numeral(numeral);
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary, scope);
    } else if (expr instanceof Expr.Call call) {
      return call(call, scope);
    } else if (expr instanceof Expr.Sum sum) {
      return new ArithmeticNodes.Sum(engine, place, terms(sum.terms(), scope));
    } else if (expr instanceof Expr.Negation negation) {
      return new ArithmeticNodes.Negation(engine, place, value(negation.operand(), scope));
    } else if (expr instanceof Expr.Assignment assignment) {
      return assignment(assignment, scope);
    } else if (expr instanceof Expr.ListOf list) {
      return new ArithmeticNodes.ListOf(engine, place, values(list.items(), scope));
    } else if (expr instanceof Expr.Text text) {
      return constant(place, new Text(text.text()));
    } else if (expr instanceof Expr.Tilde tilde) {
      return tilde(tilde, scope);
    } else if (expr instanceof Expr.Not not) {
      return new ConditionNodes.Not(engine, place, value(not.operand(), scope));
    } else if (expr instanceof Expr.Where where) {
      Node[] rules = RuleStatements.compile(engine, RuleStatements.inPriority(where), null, scope);
      return new RuleStatements.Where(engine, where, value(where.body(), scope), rules);
    }
    return control(expr, scope, false);
  }

  /** Compiles a statement of a block or procedure, where {@code return} and {@code go to} work. */
  Node statement(Expr expr, Scope scope) {
    boolean passesJumps =
        expr instanceof Expr.If
            || expr instanceof Expr.Group
            || expr instanceof Expr.Block
            || expr instanceof Expr.For
            || expr instanceof Expr.ForEach
            || expr instanceof Expr.While
            || expr instanceof Expr.Repeat
            || expr instanceof Expr.Return
            || expr instanceof Expr.GoTo;
    return passesJumps ? control(expr, scope, true) : value(expr, scope);
  }

  private Node inner(Expr expr, Scope scope, boolean jumps) {
    return jumps ? statement(expr, scope) : value(expr, scope);
  }

  private Node control(Expr expr, Scope scope, boolean jumps) {
    Place place = expr.place();
    if (expr instanceof Expr.Command command) {
      return command(command, null, scope);
    } else if (expr instanceof Expr.If choice) {
      Node condition = value(choice.condition(), scope);
      return new BlockNodes.If(
          engine,
          place,
          condition,
          inner(choice.then(), scope, jumps),
          inner(choice.otherwise(), scope, jumps));
    } else if (expr instanceof Expr.For loop) {
      Node step = loop.step() == null ? constant(place, Quotient.ONE) : value(loop.step(), scope);
      Loops.Body body = body(loop.variable(), loop.action(), loop.body(), scope, jumps);
      return new Loops.For(
          engine, place, value(loop.from(), scope), step, value(loop.to(), scope), body);
    } else if (expr instanceof Expr.ForEach loop) {
      Loops.Body body = body(loop.variable(), loop.action(), loop.body(), scope, jumps);
      return new Loops.ForEach(engine, place, value(loop.list(), scope), loop.tails(), body);
    } else if (expr instanceof Expr.While loop) {
      return new Loops.While(
          engine, place, value(loop.condition(), scope), inner(loop.body(), scope, jumps), true);
    } else if (expr instanceof Expr.Repeat loop) {
      Node again = new ConditionNodes.Not(engine, place, value(loop.condition(), scope));
      return new Loops.While(engine, place, again, inner(loop.body(), scope, jumps), false);
    } else if (expr instanceof Expr.Block block) {
      return block(block, scope, jumps);
    } else if (expr instanceof Expr.Group group) {
      Node[] statements = new Node[group.statements().size()];
      for (int i = 0; i < statements.length; i++) {
        statements[i] = inner(group.statements().get(i), scope, jumps);
      }
      return new BlockNodes.Group(engine, place, statements);
    } else if (expr instanceof Expr.Return result && jumps) {
      return new BlockNodes.Return(engine, place, value(result.value(), scope));
    } else if (expr instanceof Expr.GoTo jump && jumps) {
      return new BlockNodes.GoTo(engine, place, jump.label());
    }
    return other(expr, scope);
  }

  private Node other(Expr expr, Scope scope) {
    Place place = expr.place();
    if (expr instanceof Expr.Empty) {
      return constant(place, Nothing.NOTHING);
    } else if (expr instanceof Expr.Procedure procedure) {
      return new Procedure.Definer(engine, procedure);
    } else if (expr instanceof Expr.ForAll all) {
      return command(all.command(), all, scope);
    } else if (expr instanceof Expr.Algebraic algebraic) {
      return value(algebraic.body(), scope);
    } else if (expr instanceof Expr.Symbolic || expr instanceof Expr.Quote) {
      return new LatexCommands.InLisp(
          engine, expr instanceof Expr.Symbolic symbolic ? symbolic.body() : expr);
    } else if (expr instanceof Expr.Tuple) {
      return failure(place, "only a row of mat can be written (a,b); a list is written {a,b}");
    }
    String what =
        expr instanceof Expr.Return ? "return" : expr instanceof Expr.GoTo ? "go to" : "a label";
    return failure(place, what + " must be a statement of a begin ... end block");
  }

  private Node command(Expr.Command command, Expr.@Nullable ForAll quantifier, Scope scope) {
    String word = command.word();
    return switch (word) {
      case "let", "match" ->
          new RuleStatements.Let(
              engine,
              command.place(),
              RuleStatements.compile(engine, command.arguments(), quantifier, scope),
              word.equals("match"));
      case "saveas" ->
          quantifier == null
              ? new CommandNode(engine, command, scope, values(command.arguments(), scope))
              : new SavedRule(engine, command, quantifier, scope);
      case "clear" -> RuleStatements.Clear.of(engine, command, quantifier, scope);
      case "clearrules" ->
          new RuleStatements.Clear(
              engine,
              command.place(),
              RuleStatements.compile(engine, command.arguments(), null, scope),
              false);
      case "help", "vec", "coordinates" ->
          value(
              new Expr.Call(
                  command.place(), new Expr.Name(command.place(), word), command.arguments()),
              scope);
      default -> new CommandNode(engine, command, scope, values(command.arguments(), scope));
    };
  }

  private Loops.Body body(
      String variable, Expr.Action action, Expr body, Scope scope, boolean jumps) {
    Scope within = scope.with(List.of(variable));
    Node node = inner(body, within, jumps && action == Expr.Action.DO);
    if (engine.sharedNames().contains(variable)) {
      node = new Loops.Sharing(engine, variable, within.slot(), node);
    }
    return new Loops.Body(variable, within.slot(), action, node);
  }

  private Node block(Expr.Block block, Scope scope, boolean jumps) {
    Scope within = scope.with(block.locals());
    int[] locals = new int[block.locals().size()];
    for (int i = 0; i < locals.length; i++) {
      locals[i] = within.lookUp(block.locals().get(i));
    }
    List<Node> statements = new ArrayList<>();
    Map<String, Integer> labels = new HashMap<>();
    for (Expr statement : block.statements()) {
      if (statement instanceof Expr.Label label) {
        labels.put(label.name(), statements.size());
      } else {
        statements.add(statement(statement, within));
      }
    }
    return new BlockNodes.Block(
        engine, block.place(), locals, statements.toArray(new Node[0]), labels, jumps);
  }

  private Node name(String name, Place place, Scope scope) {
    int slot = scope.lookUp(name);
    if (slot != Scope.GLOBAL) {
      return new Leaves.Local(engine, place, slot);
    }
    return name.equals("nil")
        ? constant(place, Nothing.NOTHING)
        : new Leaves.Global(engine, place, simplifier.kernels().name(name));
  }

  private Node tilde(Expr.Tilde tilde, Scope scope) {
    if (scope.isPatternVariable(tilde.name())) {
      return name(tilde.name(), tilde.place(), scope);
    }
    Value name = simplifier.kernels().name(tilde.name()).value();
    return constant(
        tilde.place(), simplifier.kernels().call(tilde.optional() ? "~~" : "~", name).value());
  }

  private Node numeral(Expr.Numeral numeral) {
    Quotient value = Quotient.of(numeral.digits());
    try {
      if (numeral.exponent() != 0) {
        value =
            simplifier
                .arithmetic()
                .multiply(
                    value, simplifier.arithmetic().power(Quotient.of(10), numeral.exponent()));
      }
      return numeral.decimal() && value.isInteger()
          ? new Leaves.WholeDecimal(engine, numeral.place(), value)
          : constant(numeral.place(), value);
    } catch (GlmError tooLarge) {
      return failure(numeral.place(), tooLarge.cause());
    }
  }

  private Node binary(Expr.Binary binary, Scope scope) {
    Place place = binary.place();
    Infix operator = binary.operator();
    if (operator == Infix.RULE || operator == Infix.WHEN) {
      boolean rule = operator == Infix.RULE || RuleStatements.isRule(binary);
      return rule
          ? RuleStatements.compile(engine, List.of(binary), null, scope)[0]
          : failure(place, "when belongs to a rule: left => right when condition");
    }
    if (operator == Infix.RANGE) {
      return call(
          new Expr.Call(
              place, new Expr.Name(place, INTERVAL), List.of(binary.left(), binary.right())),
          scope);
    }
    Node left = operator == Infix.POWER ? base(binary.left(), scope) : value(binary.left(), scope);
    Node right = value(binary.right(), scope);
    return switch (operator) {
      case TIMES, DIVIDE, POWER -> new ArithmeticNodes.Binary(engine, binary, left, right);
      case AND, OR -> new ConditionNodes.Logic(engine, place, operator == Infix.AND, left, right);
      case CONS -> new ArithmeticNodes.Cons(engine, place, left, right);
      default -> new ConditionNodes.Relation(engine, binary, left, right);
    };
  }

  /** Under {@code on rounded}, the e of {@code e^x} must not become a number first. */
  private Node base(Expr expr, Scope scope) {
    return expr instanceof Expr.Name name
            && name.text().equals("e")
            && scope.lookUp("e") == Scope.GLOBAL
        ? new Leaves.NaturalBase(engine, name.place())
        : value(expr, scope);
  }

  private CallNode call(Expr.Call call, Scope scope) {
    String name = Quoting.headName(call);
    Node[] arguments = new Node[call.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      Expr argument = call.arguments().get(i);
      arguments[i] =
          name.equals("mat") && argument instanceof Expr.Tuple row
              ? new ArithmeticNodes.ListOf(engine, row.place(), values(row.items(), scope))
              : value(argument, scope);
    }
    return new CallNode(engine, call, name, scope, arguments);
  }

  private Node assignment(Expr.Assignment assignment, Scope scope) {
    Place place = assignment.place();
    if (assignment.target() instanceof Expr.Name name) {
      return new Assignment.OfName(
          engine,
          name.place(),
          name.text(),
          scope.lookUp(name.text()),
          value(assignment.value(), scope));
    }
    if (!(assignment.target() instanceof Expr.Call call)) {
      Node rule = new RuleNode(engine, assignment.target(), new Expr.Empty(place), null, scope);
      return new Assignment.OfExpression(engine, place, rule, value(assignment.value(), scope));
    }
    if (Quoting.headName(call).equals("part") && call.arguments().size() > 1) {
      List<Expr> arguments = new ArrayList<>(call.arguments());
      arguments.add(assignment.value());
      return call(new Expr.Call(place, new Expr.Name(place, "part:="), arguments), scope);
    }
    return new Assignment.OfElement(
        engine, call.place(), call(call, scope), value(assignment.value(), scope));
  }

  private Node[] values(List<Expr> exprs, Scope scope) {
    Node[] nodes = new Node[exprs.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = value(exprs.get(i), scope);
    }
    return nodes;
  }

  private Node[] terms(List<Expr> exprs, Scope scope) {
    Node[] nodes = new Node[exprs.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] =
          i == 0 || nodes.length < LateNode.FEWEST_TERMS
              ? value(exprs.get(i), scope)
              : new LateNode(engine, exprs.get(i), scope);
    }
    return nodes;
  }

  private Node constant(Place place, Value value) {
    return new Leaves.Constant(engine, place, value);
  }

  private Node failure(Place place, String cause) {
    return new Leaves.Failure(engine, place, cause);
  }
}
