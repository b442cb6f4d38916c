package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import glm.rewrite.simplify.Definition;
import glm.rewrite.simplify.NestingLimits;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Place;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A procedure. It sees its parameters and the globals; its body is compiled at the first call. */
final class Procedure implements Definition.Callable {
  /** A procedure is blamed for a runaway if it is at least one in so many of the calls. */
  private static final int MOST_IN_A_CYCLE = 8;

  private static final int CALLS_BEFORE_REMEMBERING = 16;

  private final Interpreter engine;
  private final Expr.Procedure written;
  private final Scope scope;
  private final int count;
  private @Nullable Node body;
  private int running;
  private int calls;
  private boolean hasRecursed;
  private final RepeatedCalls repeated;

  /** The results so far, once the script has asked to {@code remember} them. */
  private @Nullable Map<List<Value>, Value> results;

  Procedure(Interpreter engine, Expr.Procedure written) {
    this.engine = engine;
    this.written = written;
    this.repeated = new RepeatedCalls(engine.simplifier().tracker());
    this.count = written.parameters().size();
    this.scope = Scope.ofNewFrame(null).with(written.parameters());
  }

  /** The statement that defines a procedure. Its value is the name. */
  static final class Definer extends Node {
    private final Expr.Procedure written;

    Definer(Interpreter engine, Expr.Procedure written) {
      super(engine, written.place());
      this.written = written;
    }

    @Override
    Value evaluate(Frame frame) {
      Kernel name = engine.simplifier().kernels().name(written.name());
      engine.simplifier().declarations().define(name, new Procedure(engine, written));
      return name.value();
    }
  }

  @Override
  public Value call(List<Value> arguments) {
    return call(
        arguments.toArray(new Value[arguments.size()]),
        engine.simplifier().tracker().version(),
        Place.NOWHERE);
  }

  /** Calls with arguments that were simplified at some version. */
  Value call(Value[] arguments, long version, Place caller) {
    Map<List<Value>, Value> known = results;
    if (known == null) {
      hasRecursed |= running > 0;
      calls = Math.min(calls + 1, CALLS_BEFORE_REMEMBERING);
      boolean recalls =
          (hasRecursed || calls == CALLS_BEFORE_REMEMBERING) && repeated.suit(arguments, version);
      return recalls || hasRecursed
          ? callRepeated(arguments, version, caller, recalls)
          : run(arguments, version, caller);
    }
    engine.simplifier().tracker().sideEffect();
    Value result = known.get(List.of(arguments));
    if (result != null) {
      return engine.simplifier().simplify(result);
    }
    result = run(arguments, version, caller);
    known.put(List.of(arguments), result);
    return result;
  }

  private Value callRepeated(Value[] arguments, long version, Place caller, boolean recalls) {
    tidyIfOutermost();
    try {
      return recalls ? recallOrRun(arguments, version, caller) : run(arguments, version, caller);
    } finally {
      tidyIfOutermost();
    }
  }

  private void tidyIfOutermost() {
    if (running == 0) {
      repeated.tidy(engine.whereabouts().statementsBegun());
    }
  }

  private Value recallOrRun(Value[] arguments, long version, Place caller) {
    List<Value> key = Arrays.asList(arguments);
    Value result = repeated.recall(key, hasRecursed);
    if (result != null) {
      return result;
    }
    Tracker tracker = engine.simplifier().tracker();
    Memo<Value> memo = tracker.begin();
    try {
      // The arguments, and so the result, stay simplified only while the version stands.
      tracker.readVersion();
      result = run(arguments, version, caller);
    } finally {
      tracker.end(memo, result);
    }
    repeated.keep(key, memo, result, running == 0);
    return result;
  }

  void remember() {
    results = new HashMap<>();
  }

  private Value run(Value[] arguments, long version, Place caller) {
    if (arguments.length != count) {
      throw new GlmError(
          written.name()
              + " takes "
              + count
              + (count == 1 ? " argument" : " arguments")
              + ", not "
              + arguments.length);
    }
    if (body == null) {
      body = engine.compiler().statement(written.body(), scope);
    }
    Frame frame = new Frame(scope.frameSize());
    for (int i = 0; i < count; i++) {
      frame.set(i, arguments[i], version);
    }
    Simplifier simplifier = engine.simplifier();
    NestingLimits limits = simplifier.limits();
    Place outer = engine.place();
    simplifier.giveWayToMemory();
    limits.enter();
    running++;
    try {
      Value value = body.evaluate(frame);
      if (value == Jump.GO_TO) {
        throw BlockNodes.noLabel(written.place(), frame);
      }
      return value == Jump.RETURN ? frame.returned : value;
    } catch (Unwinding error) {
      if (error instanceof NestingLimits.TooDeep runaway
          && running > limits.depth() / MOST_IN_A_CYCLE) {
        runaway.blame(written.name());
      }
      throw Context.describes(error, limits.depth())
          ? error.within(describe(arguments, caller))
          : error;
    } finally {
      running--;
      if (hasRecursed) {
        tidyIfOutermost();
      }
      limits.leave();
      engine.resumeAt(outer);
    }
  }

  boolean isRunning() {
    return running > 0;
  }

  private String describe(Value[] arguments, Place caller) {
    StringBuilder text = new StringBuilder("in ").append(written.name()).append('(');
    for (int i = 0; i < arguments.length; i++) {
      text.append(i == 0 ? "" : ",").append(Context.brief(arguments[i]));
    }
    return text + (caller == Place.NOWHERE ? ")" : "), called from " + caller);
  }
}
