package glm.eval;

import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.output.latex.Rlfi;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.ArrayList;
import java.util.List;

/** The commands of rlfi, which take their names unevaluated, and the way into symbolic mode. */
final class LatexCommands {
  private LatexCommands() {}

  /** An expression that Lisp evaluates. */
  static final class InLisp extends Node {
    private final Expr written;

    InLisp(Interpreter engine, Expr written) {
      super(engine, written.place());
      this.written = written;
    }

    @Override
    Value evaluate(Frame frame) {
      try {
        return engine.simplifier().simplify(engine.lisp().evaluate(written));
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }
  }

  static void run(CommandNode command, Frame frame) {
    command.engine.simplifier().tracker().sideEffect();
    Rlfi rlfi = command.engine.rlfi();
    if (command.written.isEmpty()) {
      throw new GlmError(command.word + " needs a name");
    }
    switch (command.word) {
      case "mathstyle" -> rlfi.mathstyle(word(command.written.get(0)));
      case "defid" -> defid(command, command.name(command.written.get(0), frame).name(), rlfi);
      default -> defindex(command, rlfi);
    }
  }

  private static void defid(CommandNode command, String name, Rlfi rlfi) {
    for (Expr option : command.written.subList(1, command.written.size())) {
      if (!(option instanceof Expr.Binary equation) || equation.operator() != Infix.EQUAL) {
        throw new GlmError(option.place(), "defid needs name=..., font=... or accent=... here");
      }
      rlfi.defid(
          name,
          word(equation.left()),
          word(equation.right()),
          equation.right() instanceof Expr.Text);
    }
  }

  private static void defindex(CommandNode command, Rlfi rlfi) {
    for (Expr argument : command.written) {
      if (!(argument instanceof Expr.Call call)) {
        throw new GlmError(argument.place(), "defindex needs places, as in: defindex u(down,up)");
      }
      List<String> positions = new ArrayList<>();
      for (Expr position : call.arguments()) {
        positions.add(word(position));
      }
      rlfi.defindex(Quoting.headName(call), positions);
    }
  }

  private static String word(Expr expr) {
    if (expr instanceof Expr.Name name) {
      return name.text();
    }
    if (expr instanceof Expr.Text text) {
      return text.text();
    }
    throw new GlmError(expr.place(), "expected a name or a string");
  }
}
