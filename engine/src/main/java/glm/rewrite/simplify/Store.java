package glm.rewrite.simplify;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.memo.Memo;
import glm.base.memo.Tracker;
import glm.output.print.OneLine;
import glm.rewrite.rules.Body;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and writes slots. A stored value is simplified again at each use, and never changed. */
public final class Store {
  private final Simplifier simplifier;
  private final Tracker tracker;

  Store(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.tracker = simplifier.tracker();
  }

  public Slot slotOf(Kernel kernel) {
    return simplifier.facts(kernel).slot;
  }

  /** The assigned value as it now simplifies, or null if there is none. */
  public @Nullable Value read(Slot slot) {
    tracker.read(slot);
    Value stored = slot.value;
    if (stored == null) {
      return null;
    }
    if (slot.entries == null && tracker.unchangedSince(slot.version)) {
      tracker.readVersion();
      return stored;
    }
    Value known = tracker.recall(slot.current);
    return known != null ? known : refresh(slot, stored);
  }

  private Value refresh(Slot slot, Value stored) {
    long version = tracker.version();
    Value result = null;
    simplifier.limits().enter();
    Memo<Value> memo = tracker.begin();
    try {
      tracker.read(slot);
      result =
          slot.entries == null
              ? simplifier.refresher().refresh(stored, slot.version)
              : assemble(slot, (Matrix) stored);
      if (result == slot.value) {
        slot.version = version;
      }
      slot.current = memo;
      return result;
    } finally {
      tracker.end(memo, result);
      simplifier.limits().leave();
    }
  }

  private Matrix assemble(Slot slot, Matrix shape) {
    List<Value> entries = new ArrayList<>();
    for (int row = 0; row < shape.rows(); row++) {
      for (int column = 0; column < shape.columns(); column++) {
        entries.add(readEntry(slot, shape, row, column));
      }
    }
    return shape.withParts(entries);
  }

  /** One entry of the matrix that was assigned to a slot. */
  public Value readEntry(Slot slot, Matrix assigned, int row, int column) {
    tracker.read(slot);
    Slot entry = slot.entries == null ? null : slot.entries[row * assigned.columns() + column];
    Value value = entry == null ? null : read(entry);
    if (value != null) {
      return value;
    }
    tracker.readVersion();
    return simplifier.current(assigned.get(row, column), slot.version);
  }

  /** Assigns one entry in constant time. */
  public void writeEntry(
      Slot slot, Matrix assigned, int row, int column, Quotient to, long version) {
    @Nullable Slot[] entries = slot.entries;
    if (entries == null) {
      entries = new Slot[assigned.rows() * assigned.columns()];
      slot.entries = entries;
    }
    Slot entry = new Slot();
    entry.value = to;
    entry.version = version;
    entries[row * assigned.columns() + column] = entry;
    tracker.write(slot);
  }

  /** Stores a value that was simplified at some version. */
  public void write(Slot slot, Value value, long version) {
    slot.value = value;
    slot.version = version;
    slot.rule = null;
    slot.entries = null;
    changed(slot);
  }

  private void changed(Slot slot) {
    slot.current = null;
    tracker.write(slot);
    if (slot.seenEmpty) {
      slot.seenEmpty = false;
      tracker.moveVersion();
    }
  }

  /** Assigns to a name or to an element of an operator. */
  public void assign(Kernel target, Value value, long version) {
    Slot slot = slotOf(target);
    if (slot.isEmpty()) {
      if (value instanceof Quotient scalar && scalar.asKernel() == target) {
        return;
      }
      if ((slot.seenEmpty || !target.isName()) && holds(value, target, new HashSet<>())) {
        String name = OneLine.of(target.value());
        throw new GlmError(name + " has no value yet, so this defines " + name + " by itself");
      }
      noteBound(target);
    }
    write(slot, value, version);
  }

  private static boolean holds(Value value, Kernel target, Set<Kernel> seen) {
    if (value instanceof Compound compound) {
      return holds(compound.parts(), target, seen);
    }
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (kernel == target
            || !kernel.isName() && seen.add(kernel) && holds(kernel.arguments(), target, seen)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holds(List<Value> values, Kernel target, Set<Kernel> seen) {
    for (Value value : values) {
      if (holds(value, target, seen)) {
        return true;
      }
    }
    return false;
  }

  private void noteBound(Kernel target) {
    if (target.isName()) {
      return;
    }
    Definition operator = simplifier.definition(target.head());
    if (operator.elements.isEmpty()) {
      // Rounded values of its calls may have been found without a look at their slots.
      tracker.write(operator);
    }
    operator.elements.add(target);
    Kernel function = Derivatives.functionOf(target);
    if (function != null) {
      Definition definition = simplifier.definition(function.head());
      Facts facts = simplifier.facts(function);
      facts.boundDerivatives = new ArrayList<>(facts.boundDerivatives);
      facts.boundDerivatives.remove(target);
      facts.boundDerivatives.add(target);
      // As in Reduce, giving a name a derivative declares that it depends on the variable.
      Kernel variable = Orders.of(target.arguments()).variables[0];
      if (function.isName() && !simplifier.dependsOn(function, variable)) {
        simplifier.depend(function, variable);
      }
      for (Definition each : List.of(definition, simplifier.definition(target.head()))) {
        Collections.addAll(each.boundVariables, Orders.of(target.arguments()).variables);
        tracker.write(each.derivativeRules);
      }
    }
  }

  /** Gives a kernel a rule, or with null empties its slot. Returns what it held. */
  Slot.Content bind(Kernel target, @Nullable Body rule) {
    if (rule != null && slotOf(target).isEmpty()) {
      noteBound(target);
    }
    return replace(target, new Slot.Content(null, rule, null));
  }

  Slot.Content replace(Kernel target, Slot.Content content) {
    Slot slot = slotOf(target);
    Slot.Content before = new Slot.Content(slot.value, slot.rule, slot.entries);
    slot.value = content.value();
    slot.version = Tracker.NEVER;
    slot.rule = content.rule();
    slot.entries = content.entries();
    changed(slot);
    return before;
  }

  public void clear(Kernel target) {
    bind(target, null);
  }
}
