package glm.eval;

import glm.algebra.term.Kernel;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.switches.Switch;
import glm.rewrite.simplify.Definition.Property;
import glm.syntax.Expr;
import java.util.List;

/** The commands that change how the run goes on: switches, packages and the workspace. */
final class SessionCommands {
  private SessionCommands() {}

  static void run(CommandNode command, Frame frame) {
    Interpreter engine = command.engine;
    if (command.word.equals("showtime")) {
      engine.showTime();
    }
    for (Expr argument : command.flattened()) {
      try {
        switch (command.word) {
          case "on", "off" ->
              setSwitch(engine, word(argument, "a switch"), command.word.equals("on"));
          case "saveas" -> {
            Kernel target =
                argument instanceof Expr.Name
                    ? command.name(argument, frame)
                    : command.kernels(argument, frame).get(0);
            long version = engine.simplifier().tracker().version();
            engine.assign(target, engine.workspace(0), version);
          }
          default -> load(engine, word(argument, "a package"));
        }
      } catch (Unwinding error) {
        throw error.at(argument.place());
      }
    }
  }

  private static String word(Expr expr, String what) {
    if (expr instanceof Expr.Name name) {
      return name.text();
    }
    if (expr instanceof Expr.Text text) {
      return text.text();
    }
    throw new GlmError("expected the name of " + what);
  }

  private static void setSwitch(Interpreter engine, String name, boolean on) {
    Switch which = Switch.named(name);
    if (which == null && ReduceNames.isDefaultSetting(name, on)) {
      return;
    }
    if (which == null) {
      throw new GlmError(Complaints.ofSwitch(name));
    }
    engine.simplifier().tracker().sideEffect();
    if (on && (which == Switch.ROUNDED || which == Switch.MODULAR)) {
      engine
          .simplifier()
          .setSwitch(which == Switch.ROUNDED ? Switch.MODULAR : Switch.ROUNDED, false);
    }
    engine.simplifier().setSwitch(which, on);
    if (which == Switch.LATEX && on) {
      engine.rlfi().switchOn();
    } else if (which == Switch.LATEX) {
      engine.rlfi().switchOff();
    }
  }

  private static void load(Interpreter engine, String name) {
    List<BuiltinGroup> arriving = engine.builtins().waitingFor(name);
    for (Kernel used : engine.simplifier().namesInUse()) {
      // A call that came too early made the name an operator, which would hide the function.
      if (!used.isTaken() && name.equals(engine.builtins().packageWith(used.name()))) {
        engine.simplifier().declarations().set(used, Property.OPERATOR, false);
      }
    }
    if (!engine.builtins().load(name)) {
      throw new GlmError(Complaints.ofPackage(name, engine.builtins()));
    }
    if (!arriving.isEmpty()) {
      engine.simplifier().libraryChanged();
    }
    for (BuiltinGroup group : arriving) {
      group.prepare(engine);
    }
    engine.scripts().notation().load(name);
    if (name.equals("rlfi")) {
      engine.rlfi();
    }
  }
}
