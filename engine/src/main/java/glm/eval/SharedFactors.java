package glm.eval;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.Unwinding;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import glm.rewrite.simplify.Operations;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of the factors that the terms of a long formula share, where there are no local names.
 * A term made only of known factors is multiplied out without being compiled.
 */
final class SharedFactors {
  private static final int MOST_KEPT = 1 << 14;

  private final Interpreter engine;
  private final Operations operations;
  private final Tracker tracker;
  private final Scope scope;

  /** A factor that has been met only once has no memo yet. */
  private final Map<Expr, @Nullable Memo<Value>> memos = new IdentityHashMap<>();

  SharedFactors(Interpreter engine, Scope scope) {
    this.engine = engine;
    this.operations = engine.operations();
    this.tracker = engine.simplifier().tracker();
    this.scope = scope;
  }

  /** A term as an operand, or null unless each factor is known to be one term itself. */
  @Nullable Value product(Expr term) {
    if (term instanceof Expr.Binary binary && isProduct(binary)) {
      Value left = product(binary.left());
      Value right = left == null ? null : product(binary.right());
      return left == null || right == null ? null : combine(binary, left, right);
    }
    if (term instanceof Expr.Numeral number) {
      boolean whole = !number.decimal() && number.digits().signum() != 0;
      return whole ? Quotient.of(number.digits()) : null;
    }
    if (term instanceof Expr.Negation minus) {
      Value size = product(minus.operand());
      return size == null ? null : operations.negate(size);
    }
    return tracker.recall(memos.get(term)) instanceof Quotient factor && factor.isShortTerm()
        ? factor
        : null;
  }

  private @Nullable Value combine(Expr.Binary binary, Value left, Value right) {
    try {
      return binary.operator() == Infix.TIMES
          ? operations.multiply(left, right)
          : right == Quotient.ZERO ? null : operations.divide(left, right);
    } catch (Unwinding error) {
      throw error.at(binary.place());
    }
  }

  /** Notes the factors of a term that was not zero, and had no side effect. */
  void learn(Expr term, Frame frame) {
    if (term instanceof Expr.Binary binary && isProduct(binary)) {
      learn(binary.left(), frame);
      learn(binary.right(), frame);
    } else if (term instanceof Expr.Negation minus) {
      learn(minus.operand(), frame);
    } else if (!(term instanceof Expr.Numeral) && tracker.recall(memos.get(term)) == null) {
      if (memos.size() == MOST_KEPT) {
        memos.clear();
      }
      memos.put(term, memos.containsKey(term) ? evaluate(term, frame) : null);
    }
  }

  private Memo<Value> evaluate(Expr factor, Frame frame) {
    Node node = engine.compiler().value(factor, scope);
    frame.ensure(scope.frameSize());
    Memo<Value> memo = tracker.begin();
    Value value = null;
    try {
      tracker.readVersion();
      value = node.operand(frame);
    } finally {
      tracker.end(memo, value);
    }
    return memo;
  }

  private static boolean isProduct(Expr.Binary binary) {
    return binary.operator() == Infix.TIMES || binary.operator() == Infix.DIVIDE;
  }
}
