package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a built-in function, as the interpreter makes it. */
final class Invocation extends Call {
  private final CallNode node;
  private final Interpreter engine;
  private final String name;
  private final Builtins.Entry entry;
  private final Library library;
  private final Frame frame;
  private final long version;
  private @Nullable Value[] values;

  Invocation(CallNode node, String name, Builtins.Entry entry, Frame frame) {
    this.node = node;
    this.engine = node.engine;
    this.name = name;
    this.entry = entry;
    this.library = engine.builtins().library(entry);
    this.frame = frame;
    this.version = engine.simplifier().tracker().version();
    this.values = new Value[node.arguments.length];
  }

  Value run() {
    Value result = library.call(this);
    // Under on modular an integer may be a count, such as a degree.
    boolean stays =
        library.isTransparent()
            || result == Nothing.NOTHING
            || engine.isModular() && result instanceof Quotient count && count.isInteger();
    result = stays ? result : engine.simplifier().simplify(result);
    NumberDomain numbers = engine.simplifier().numbers();
    return numbers.isRounded() && (!stays || result instanceof Quotient)
        ? numbers.withoutFalseDigits(result, evaluated())
        : result;
  }

  private List<Value> evaluated() {
    List<Value> known = new ArrayList<>();
    for (Value value : values) {
      if (value != null) {
        known.add(value);
      }
    }
    return known;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int count() {
    return values.length;
  }

  @Override
  public Value value(int index) {
    requireArgument(index);
    Value value = values[index];
    if (value == null) {
      value = forLibrary(node.arguments[index].argument(frame));
      values[index] = value;
    }
    return value;
  }

  @Override
  public Value unreduced(int index) {
    requireArgument(index);
    return engine.isModular() ? node.arguments[index].count(frame) : value(index);
  }

  private void requireArgument(int index) {
    if (index >= values.length) {
      expect(index + 1, Integer.MAX_VALUE);
    }
  }

  private Value forLibrary(Value value) {
    return library.isTransparent() ? value : engine.operations().expanded(value);
  }

  @Override
  public boolean test(int index) {
    requireArgument(index);
    return node.arguments[index].test(frame);
  }

  @Override
  public Expr written(int index) {
    requireArgument(index);
    return node.written.arguments().get(index);
  }

  @Override
  public Value evaluate(Expr expr) {
    Node compiled = node.piece(expr, null).node();
    frame.ensure(node.scope.frameSize());
    return forLibrary(compiled.argument(frame));
  }

  @Override
  public Value evaluate(Expr expr, String variable, Value value) {
    return forLibrary(bind(expr, variable, value).argument(frame));
  }

  @Override
  public boolean test(Expr expr, String variable, Value value) {
    return bind(expr, variable, value).test(frame);
  }

  private Node bind(Expr expr, String variable, Value value) {
    CallNode.Piece piece = node.piece(expr, variable);
    frame.ensure(node.scope.frameSize());
    frame.set(piece.slot(), value, version);
    return piece.node();
  }

  @Override
  public Call inner(int index) {
    CallNode call = (CallNode) node.arguments[index];
    return new Invocation(call, Quoting.headName(call.written), entry, frame);
  }

  @Override
  public Value passOn() {
    Builtins.Entry hidden = entry.hidden();
    if (hidden == null) {
      throw new GlmError(name + " cannot take these arguments");
    }
    if (!hidden.isFunction()) {
      return engine.simplifier().values().apply(engine.simplifier().kernels().name(name), values());
    }
    Invocation other = new Invocation(node, name, hidden, frame);
    other.values = values;
    return other.run();
  }

  @Override
  public Session session() {
    return engine;
  }
}
