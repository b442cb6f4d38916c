package glm.output.lisp;

import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.error.Unwinding;
import glm.syntax.Expr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates the syntax tree of symbolic statements. */
final class Walker {
  /** A {@code return} or {@code go to} on its way to the enclosing block. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Expr statement;
    final transient Sexp value;

    Jump(Expr statement, Sexp value) {
      super(null, null, false, false);
      this.statement = statement;
      this.value = value;
    }
  }

  private final Lisp lisp;
  private final Symbols symbols;

  Walker(Lisp lisp, Symbols symbols) {
    this.lisp = lisp;
    this.symbols = symbols;
  }

  /** Evaluates a whole statement or procedure body, which no jump may leave. */
  Sexp run(Expr statement) {
    try {
      return evaluate(statement);
    } catch (Jump jump) {
      throw new GlmError(
          jump.statement.place(),
          jump.statement instanceof Expr.GoTo go
              ? "there is no label " + go.label()
              : "return is not inside a block");
    }
  }

  Sexp runWith(List<String> variables, List<Sexp> values, Expr body) {
    List<@Nullable Sexp> saved = bind(variables, values);
    try {
      return run(body);
    } finally {
      restore(variables, saved);
    }
  }

  private List<@Nullable Sexp> bind(List<String> variables, List<Sexp> values) {
    List<@Nullable Sexp> saved = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      saved.add(symbols.find(variables.get(i)));
      symbols.set(variables.get(i), values.get(i));
    }
    return saved;
  }

  private void restore(List<String> variables, List<@Nullable Sexp> saved) {
    for (int i = variables.size() - 1; i >= 0; i--) {
      symbols.set(variables.get(i), saved.get(i));
    }
  }

  private Sexp evaluate(Expr expr) {
    try {
      return expression(expr);
    } catch (Unwinding error) {
      throw error.at(expr.place());
    }
  }

  private boolean holds(Expr condition) {
    return !evaluate(condition).isNil();
  }

  private List<Sexp> evaluateAll(List<Expr> expressions) {
    List<Sexp> values = new ArrayList<>();
    for (Expr expr : expressions) {
      values.add(evaluate(expr));
    }
    return values;
  }

  private Sexp expression(Expr expr) {
    if (expr instanceof Expr.Name name) {
      return symbols.value(name.text());
    } else if (expr instanceof Expr.Quote quote) {
      return Conversion.of(quote.datum());
    } else if (expr instanceof Expr.Text text) {
      return new Sexp.Text(text.text());
    } else if (expr instanceof Expr.Numeral numeral && !numeral.decimal()) {
      return new Sexp.Int(numeral.digits().multiply(BigInteger.TEN.pow(numeral.exponent())));
    } else if (expr instanceof Expr.Call call && call.head() instanceof Expr.Name head) {
      return call(head.text(), call.arguments());
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Sum sum) {
      return call("plus", sum.terms());
    } else if (expr instanceof Expr.Negation negation) {
      return lisp.call("minus", evaluate(negation.operand()));
    } else if (expr instanceof Expr.Not not) {
      return Sexp.of(!holds(not.operand()));
    } else if (expr instanceof Expr.ListOf list) {
      return Sexp.list(evaluateAll(list.items()));
    } else if (expr instanceof Expr.Assignment set && set.target() instanceof Expr.Name name) {
      Sexp value = evaluate(set.value());
      symbols.set(name.text(), value);
      return value;
    }
    return statement(expr);
  }

  private Sexp call(String function, List<Expr> arguments) {
    if (function.equals("function")
        && arguments.size() == 1
        && arguments.get(0) instanceof Expr.Name name) {
      return new Sexp.Symbol(name.text());
    }
    if (function.equals("lambda")) {
      throw Lisp.unsupported("lambda");
    }
    return lisp.call(function, evaluateAll(arguments));
  }

  private Sexp binary(Expr.Binary binary) {
    List<Expr> operands = List.of(binary.left(), binary.right());
    return switch (binary.operator()) {
      case AND -> holds(binary.left()) ? evaluate(binary.right()) : Sexp.NIL;
      case OR -> {
        Sexp left = evaluate(binary.left());
        yield left.isNil() ? evaluate(binary.right()) : left;
      }
      case MEMBER, MEMQ, NOT_EQUAL, EQ -> call(binary.operator().spelling(), operands);
      case EQUAL -> call("equal", operands);
      case GREATER_OR_EQUAL -> call("geq", operands);
      case GREATER -> call("greaterp", operands);
      case LESS_OR_EQUAL -> call("leq", operands);
      case LESS -> call("lessp", operands);
      case TIMES -> call("times", operands);
      case DIVIDE -> call("quotient", operands);
      case POWER -> call("expt", operands);
      case CONS -> call("cons", operands);
      default -> throw Lisp.unsupported(Survey.describe(binary));
    };
  }

  private Sexp statement(Expr expr) {
    if (expr instanceof Expr.If choice) {
      return evaluate(holds(choice.condition()) ? choice.then() : choice.otherwise());
    } else if (expr instanceof Expr.Group group) {
      List<Sexp> values = evaluateAll(group.statements());
      return values.isEmpty() ? Sexp.NIL : values.get(values.size() - 1);
    } else if (expr instanceof Expr.Block block) {
      return block(block);
    } else if (expr instanceof Expr.Return exit) {
      throw new Jump(expr, evaluate(exit.value()));
    } else if (expr instanceof Expr.GoTo) {
      throw new Jump(expr, Sexp.NIL);
    } else if (expr instanceof Expr.For loop) {
      return count(loop);
    } else if (expr instanceof Expr.ForEach loop) {
      return forEach(loop);
    } else if (expr instanceof Expr.Symbolic symbolic) {
      return evaluate(symbolic.body());
    } else if (expr instanceof Expr.Procedure procedure) {
      lisp.define(procedure);
      return new Sexp.Symbol(procedure.name());
    }
    perform(expr);
    return Sexp.NIL;
  }

  /** The statements that have no value. */
  private void perform(Expr expr) {
    if (expr instanceof Expr.While loop) {
      while (holds(loop.condition())) {
        Interruption.check();
        evaluate(loop.body());
      }
    } else if (expr instanceof Expr.Repeat loop) {
      do {
        Interruption.check();
        evaluate(loop.body());
      } while (!holds(loop.condition()));
    } else if (expr instanceof Expr.Command command && command.word().equals("write")) {
      for (Expr item : command.arguments()) {
        lisp.call("prin2", evaluate(item));
      }
    } else if (!(expr instanceof Expr.Empty || expr instanceof Expr.Label)) {
      throw Lisp.unsupported(Survey.describe(expr));
    }
  }

  private Sexp block(Expr.Block block) {
    List<String> locals = block.locals();
    List<@Nullable Sexp> saved = bind(locals, Collections.nCopies(locals.size(), Sexp.NIL));
    try {
      return statements(block.statements());
    } finally {
      restore(locals, saved);
    }
  }

  private Sexp statements(List<Expr> statements) {
    int next = 0;
    while (next < statements.size()) {
      try {
        evaluate(statements.get(next++));
      } catch (Jump jump) {
        if (!(jump.statement instanceof Expr.GoTo go)) {
          return jump.value;
        }
        Interruption.check();
        next = positionOf(go.label(), statements);
        if (next < 0) {
          throw jump;
        }
      }
    }
    return Sexp.NIL;
  }

  private static int positionOf(String label, List<Expr> statements) {
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof Expr.Label here && here.name().equals(label)) {
        return i;
      }
    }
    return -1;
  }

  private Sexp count(Expr.For loop) {
    String variable = loop.variable();
    Expr stepExpr = loop.step();
    List<Sexp> values = new ArrayList<>();
    List<@Nullable Sexp> saved = bind(List.of(variable), List.of(evaluate(loop.from())));
    try {
      while (true) {
        BigInteger step = stepExpr == null ? BigInteger.ONE : evaluate(stepExpr).number();
        BigInteger left = evaluate(loop.to()).number().subtract(symbols.value(variable).number());
        if (left.signum() * step.signum() < 0) {
          return combine(loop.action(), values);
        }
        turn(loop.action(), loop.body(), values);
        symbols.set(variable, new Sexp.Int(symbols.value(variable).number().add(step)));
      }
    } finally {
      restore(List.of(variable), saved);
    }
  }

  private Sexp forEach(Expr.ForEach loop) {
    List<String> variable = List.of(loop.variable());
    List<Sexp> values = new ArrayList<>();
    Sexp list = evaluate(loop.list());
    List<@Nullable Sexp> saved = bind(variable, List.of(Sexp.NIL));
    try {
      for (Sexp rest = list; !rest.isNil(); rest = rest.cdr()) {
        symbols.set(loop.variable(), loop.tails() ? rest : rest.car());
        turn(loop.action(), loop.body(), values);
      }
    } finally {
      restore(variable, saved);
    }
    return combine(loop.action(), values);
  }

  private void turn(Expr.Action action, Expr body, List<Sexp> values) {
    Interruption.check();
    Sexp value = evaluate(body);
    if (action == Expr.Action.JOIN) {
      values.addAll(value.items());
    } else if (action != Expr.Action.DO) {
      values.add(value);
    }
  }

  private Sexp combine(Expr.Action action, List<Sexp> values) {
    if (action != Expr.Action.SUM && action != Expr.Action.PRODUCT) {
      return Sexp.list(values);
    }
    boolean sum = action == Expr.Action.SUM;
    values.add(Sexp.of(sum ? 0 : 1));
    return lisp.call(sum ? "plus" : "times", values);
  }
}
