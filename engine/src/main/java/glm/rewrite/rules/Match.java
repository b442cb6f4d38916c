package glm.rewrite.rules;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import org.jspecify.annotations.Nullable;

/** One search for bindings of a rule's variables. A failed branch leaves no bindings behind. */
public final class Match {
  /** What the matcher needs to know of the engine. */
  public interface Context {
    Arithmetic arithmetic();

    boolean isSymmetric(Kernel operator);
  }

  /** What remains to be matched once the pattern at hand has matched. */
  interface Goal {
    boolean solve();
  }

  final Context context;
  final @Nullable Value[] bindings;
  private final Rule rule;

  Match(Rule rule, Context context) {
    this.rule = rule;
    this.context = context;
    this.bindings = new Value[rule.variableCount()];
  }

  /** The last goal of every search: the rule's condition. */
  Goal condition() {
    return new Goal() {
      @Override
      public boolean solve() {
        return rule.body().admits(values());
      }
    };
  }

  /** The goal of matching one more pattern before going on. */
  Goal then(Pattern pattern, Value subject, Goal next) {
    return new Goal() {
      @Override
      public boolean solve() {
        return pattern.match(subject, Match.this, next);
      }
    };
  }

  /** The bindings, once all are made. */
  Value[] values() {
    Value[] values = new Value[bindings.length];
    System.arraycopy(bindings, 0, values, 0, values.length);
    return values;
  }
}
