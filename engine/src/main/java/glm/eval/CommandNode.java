package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.output.print.Item;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * A keyword statement other than those about rules. It reads its arguments, and passes the work on.
 */
final class CommandNode extends Node {
  final String word;
  final List<Expr> written;
  final Scope scope;
  final Node[] arguments;

  CommandNode(Interpreter engine, Expr.Command command, Scope scope, Node[] arguments) {
    super(engine, command.place());
    this.word = command.word();
    this.written = command.arguments();
    this.scope = scope;
    this.arguments = arguments;
  }

  @Override
  Value evaluate(Frame frame) {
    try {
      switch (word) {
        case "write" -> write(frame);
        case "in", "in_tex", "out", "shut" -> FileCommands.run(this, frame);
        case "defid", "defindex", "mathstyle" -> LatexCommands.run(this, frame);
        case "on", "off", "load_package", "load", "showtime", "saveas" ->
            SessionCommands.run(this, frame);
        case "bye", "quit" -> throw new Scripts.Quit();
        case "share" -> {
          for (Expr argument : flattened()) {
            engine.sharedNames().add(name(argument, frame).name());
          }
        }
        case "pause", "cont", "plotreset", "plotshow" -> {}
        default -> {
          return DeclarationCommands.run(this, frame);
        }
      }
      return Nothing.NOTHING;
    } catch (Unwinding error) {
      throw error.at(place);
    }
  }

  private void write(Frame frame) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      Item item = arguments[i].item(frame);
      items.add(item.value() == Nothing.NOTHING ? Item.of(Quotient.ZERO) : item);
    }
    engine.results().write(items);
  }

  Value evaluate(Expr expr, Frame frame) {
    int index = 0;
    while (index < arguments.length && written.get(index) != expr) {
      index++;
    }
    Node node = index < arguments.length ? arguments[index] : engine.compiler().value(expr, scope);
    frame.ensure(scope.frameSize());
    return node.count(frame);
  }

  /** The arguments, with any lists that are written out opened up. */
  List<Expr> flattened() {
    List<Expr> all = new ArrayList<>();
    for (Expr argument : written) {
      all.addAll(argument instanceof Expr.ListOf list ? list.items() : List.of(argument));
    }
    return all;
  }

  /** The name that an argument declares: itself, or the one that a local or {@code mkid} gives. */
  Kernel name(Expr expr, Frame frame) {
    if (expr instanceof Expr.Name name) {
      int slot = scope.lookUp(name.text());
      Kernel held =
          slot != Scope.GLOBAL && frame.values[slot] instanceof Quotient scalar
              ? scalar.asKernel()
              : null;
      return held != null && held.isName()
          ? held.head()
          : engine.simplifier().kernels().name(name.text());
    }
    if (expr instanceof Expr.Call call && !Quoting.headName(call).equals("mkid")) {
      return name(call.head(), frame);
    }
    Kernel computed =
        expr instanceof Expr.Call && evaluate(expr, frame) instanceof Quotient scalar
            ? scalar.asKernel()
            : null;
    if (computed == null || !computed.isName()) {
      throw new GlmError(expr.place(), word + " needs a name here");
    }
    return computed.head();
  }

  /** The kernels that an argument gives. One that a value or a rule hides stands for itself. */
  List<Kernel> kernels(Expr expr, Frame frame) {
    List<Kernel> kernels = new ArrayList<>();
    if (expr instanceof Expr.ListOf list) {
      for (Expr item : list.items()) {
        kernels.addAll(kernels(item, frame));
      }
      return kernels;
    }
    Value value = evaluate(expr, frame);
    for (Value item : value instanceof ListValue list ? list.parts() : List.of(value)) {
      Kernel kernel = item instanceof Quotient scalar ? scalar.asKernel() : null;
      kernels.add(kernel != null ? kernel : hidden(expr, item, frame));
    }
    return kernels;
  }

  private Kernel hidden(Expr expr, Value value, Frame frame) {
    if (expr instanceof Expr.Name) {
      return name(expr, frame);
    }
    if (expr instanceof Expr.Call call && engine.builtins().find(Quoting.headName(call)) == null) {
      List<Value> subscripts = new ArrayList<>();
      for (Expr argument : call.arguments()) {
        subscripts.add(evaluate(argument, frame));
      }
      return engine.simplifier().element(name(expr, frame), subscripts).kernels()[0];
    }
    throw new GlmError(
        expr.place(), word + " needs a name or other kernel, but this is " + Context.brief(value));
  }

  int integer(Expr expr, int least, String what, Frame frame) {
    Value value = evaluate(expr, frame);
    if (value instanceof Quotient scalar
        && scalar.isInt()
        && scalar.intValue() >= least
        && scalar.intValue() < Integer.MAX_VALUE) {
      return scalar.intValue();
    }
    throw new GlmError(
        expr.place(),
        what + " must be an integer of at least " + least + ", but it is " + Context.brief(value));
  }
}
