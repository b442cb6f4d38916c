package glm.eval;

import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.syntax.Expr;
import glm.syntax.Infix;

/** The commands that read scripts and redirect the output. */
final class FileCommands {
  private FileCommands() {}

  static void run(CommandNode command, Frame frame) {
    Interpreter engine = command.engine;
    engine.simplifier().tracker().sideEffect();
    if (command.written.isEmpty()) {
      throw new GlmError(command.word + " needs the name of a file");
    }
    for (Expr argument : command.written) {
      try {
        String name = fileName(command, argument, frame);
        switch (command.word) {
          case "out" -> {
            if (argument instanceof Expr.Name && name.equals("t")) {
              engine.output().toTerminal();
            } else {
              engine.output().redirect(engine.scripts().files().toWrite(name));
            }
          }
          case "shut" -> engine.output().shut(engine.scripts().files().named(name));
          default ->
              engine.scripts().include(name, command.word.equals("in_tex"), argument.place());
        }
      } catch (Unwinding error) {
        throw error.at(argument.place());
      }
    }
  }

  /** A string, a name that holds one, or a bare name such as {@code data.red}. */
  private static String fileName(CommandNode command, Expr expr, Frame frame) {
    if (expr instanceof Expr.Binary dotted
        && dotted.operator() == Infix.CONS
        && dotted.left() instanceof Expr.Name stem) {
      return stem.text() + "." + fileName(command, dotted.right(), frame);
    }
    if (command.evaluate(expr, frame) instanceof Text text) {
      return text.text();
    }
    return command.name(expr, frame).name();
  }
}
