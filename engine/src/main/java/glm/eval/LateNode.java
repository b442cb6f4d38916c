package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A term of a very long sum, as in a file that a script has written. Such a sum is mostly read just
 * once, so the term is compiled when it is needed, and kept only if it is needed again.
 */
final class LateNode extends Node {
  static final int FEWEST_TERMS = 48;

  private final Expr written;
  private final Scope scope;
  private boolean used;
  private @Nullable Node kept;

  LateNode(Interpreter engine, Expr written, Scope scope) {
    super(engine, written.place());
    this.written = written;
    this.scope = scope;
  }

  private Node compiled(Frame frame) {
    Node node = kept != null ? kept : engine.compiler().value(written, scope);
    kept = used ? node : null;
    used = true;
    frame.ensure(scope.frameSize());
    return node;
  }

  @Override
  Value evaluate(Frame frame) {
    return compiled(frame).evaluate(frame);
  }

  @Override
  Value operand(Frame frame) {
    if (used || !scope.isEmpty()) {
      return compiled(frame).operand(frame);
    }
    SharedFactors factors = scope.sharedFactors(engine);
    Value term = factors.product(written);
    used = term != null;
    if (term == null) {
      long sideEffects = engine.simplifier().tracker().sideEffects();
      term = compiled(frame).operand(frame);
      if (term instanceof Quotient scalar
          && scalar.isShortTerm()
          && sideEffects == engine.simplifier().tracker().sideEffects()) {
        factors.learn(written, frame);
      }
    }
    return term;
  }

  @Override
  int scalarCalls(Frame frame) {
    return compiled(frame).scalarCalls(frame);
  }
}
