package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.memo.Cell;
import glm.base.memo.Memo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a script has said of one kernel, and what has been worked out for it. As a cell, its {@code
 * depend} list.
 */
final class Facts extends Cell {
  /** One remembered derivative. */
  static final class Derivative {
    final Kernel variable;
    final @Nullable Derivative next;
    @Nullable Memo<Quotient> memo;

    Derivative(Kernel variable, @Nullable Derivative next) {
      this.variable = variable;
      this.next = next;
    }
  }

  /** Beyond this many variables, a derivative that is plainly 0 is not remembered. */
  static final int MOST_CONSTANTS_KEPT = 12;

  final Slot slot = new Slot();
  List<Kernel> declaredDependence = List.of();

  /** This kernel's derivatives that were given a value or a rule of their own. */
  List<Kernel> boundDerivatives = List.of();

  @Nullable Definition definition;

  @Nullable Memo<Value> value;
  @Nullable Memo<Kernel[]> dependence;
  @Nullable Derivative derivatives;
  int derivativeCount;

  /** The count of side effects when an evaluation of this kernel began, while it lasts. */
  long busySince = -1;

  /** Whether a power or product rule could match it, as of one generation of those rules. */
  boolean concernsRules;

  /** Whether it is more than the rules on products that could apply. */
  boolean concernsPowers;

  int ruleGeneration = -1;

  /** Whether the script has said anything of the kernel, which could not be worked out again. */
  boolean isDeclared() {
    return !slot.isEmpty()
        || !declaredDependence.isEmpty()
        || !boundDerivatives.isEmpty()
        || definition != null;
  }

  void forget() {
    value = null;
    dependence = null;
    derivatives = null;
    derivativeCount = 0;
    slot.current = null;
    slot.forgetUsers();
    forgetUsers();
    if (definition != null) {
      definition.forgetUsers();
      definition.derivativeRules.forgetUsers();
    }
  }
}
