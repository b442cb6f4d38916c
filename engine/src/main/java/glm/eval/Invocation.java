package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.syntax.Children;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a built-in function, as the interpreter makes it. */
final class Invocation extends Call {
  /** Exact methods slow down steeply with the number of unrelated constants. */
  private static final int MOST_CONSTANTS = 3;

  private final CallNode node;
  private final Interpreter engine;
  private final String name;
  private final Builtins.Entry entry;
  private final Library library;
  private final Frame frame;
  private final long version;
  private @Nullable Value[] values;

  /** The rounded numbers that were in force, while the function runs with exact ones. */
  private @Nullable NumberDomain suspended;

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
    Value result =
        engine.isRounded() && library.needsExactNumbers(name) && arePlain(node.written.arguments())
            ? runExactly()
            : library.call(this);
    // Under on modular an integer may be a count, such as a degree.
    boolean stays =
        entry.isTransparent()
            || result == Nothing.NOTHING
            || engine.isModular() && result instanceof Quotient count && count.isInteger();
    result = stays ? result : engine.simplifier().simplify(result);
    return engine.isRounded() && (!stays || result instanceof Quotient)
        ? engine.simplifier().numbers().withoutFalseDigits(result, evaluated())
        : result;
  }

  @Override
  public boolean suspendsRounding() {
    return suspended != null;
  }

  private Value runExactly() {
    suspended = engine.simplifier().numbers();
    return engine.simplifier().exactly(() -> library.call(this));
  }

  /** Whether no procedure or statement would run, which may rely on rounding to end. */
  private boolean arePlain(List<Expr> exprs) {
    for (Expr expr : exprs) {
      boolean plain =
          expr instanceof Expr.Call call
              ? !(engine
                      .simplifier()
                      .definition(engine.simplifier().kernels().name(Quoting.headName(call)))
                      .callable()
                  instanceof Procedure)
              : expr instanceof Expr.Name
                  || expr instanceof Expr.Numeral
                  || expr instanceof Expr.Sum
                  || expr instanceof Expr.Negation
                  || expr instanceof Expr.Binary
                  || expr instanceof Expr.ListOf
                  || expr instanceof Expr.Tuple;
      if (!plain || !arePlain(Children.of(expr))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Value exactValue(int index) {
    if (!engine.simplifier().numbers().isRounded() || !arePlain(List.of(written(index)))) {
      return value(index);
    }
    Value exact = engine.simplifier().exactly(() -> value(index));
    long constants =
        Kernels.within(exact).stream().filter(k -> Kernels.isConstant(k.value())).count();
    return constants <= MOST_CONSTANTS ? exact : engine.simplifier().simplify(exact);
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
    Value known = index < values.length ? values[index] : null;
    return known != null ? known : evaluateArgument(index);
  }

  private Value evaluateArgument(int index) {
    requireArgument(index);
    Value value = node.arguments[index].argument(frame);
    value = entry.isTransparent() && suspended == null ? value : forLibrary(value);
    values[index] = value;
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
    Value whole = entry.isTransparent() ? value : engine.operations().expanded(value);
    return suspended == null ? whole : suspended.exact(whole);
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
