package glm.eval;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.SpatialVector;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.base.memo.Tracker;
import glm.output.print.Item;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.ArrayVariable;
import glm.rewrite.simplify.Definition;
import glm.rewrite.simplify.Definition.Property;
import glm.rewrite.simplify.EquationRule;
import glm.rewrite.simplify.Operations;
import glm.rewrite.simplify.Simplifier;
import glm.rewrite.simplify.Slot;
import glm.rewrite.simplify.Store;
import glm.rewrite.simplify.Subscripts;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code target := value}. The value is evaluated first, then any subscripts. */
abstract class Assignment extends Node {
  final Simplifier simplifier;
  private final Node source;

  private Assignment(Interpreter engine, Place place, Node source) {
    super(engine, place);
    this.simplifier = engine.simplifier();
    this.source = source;
  }

  /** Stores a value, and adds the target to those to be printed, if there are any. */
  abstract void store(Frame frame, Value value, long version, @Nullable List<Form> targets);

  @Override
  final Value evaluate(Frame frame) {
    return assign(frame, null);
  }

  @Override
  final Item item(Frame frame) {
    List<Form> targets = new ArrayList<>();
    Value value = assign(frame, targets);
    return new Item(targets, value);
  }

  private Value assign(Frame frame, @Nullable List<Form> targets) {
    long version = simplifier.tracker().version();
    Value value =
        source instanceof Assignment inner ? inner.assign(frame, targets) : source.argument(frame);
    try {
      store(frame, value, version, targets);
    } catch (Unwinding error) {
      throw error.at(place);
    }
    engine.whereabouts().result(place, value);
    return value;
  }

  /** Marks equations to print as Reduce prints them once stored: plainly only inside a list. */
  private static Value asStored(Value value, boolean inList) {
    return value instanceof Quotient ? value : withEquationsMarked(value, inList);
  }

  private static Value withEquationsMarked(Value value, boolean inList) {
    if (value instanceof Equation equation && equation.plain() != inList) {
      return new Equation(equation.left(), equation.right(), inList);
    }
    // The first item tells, so that storing a long list takes constant time.
    if (!(value instanceof ListValue list)
        || list.size() == 0
        || asStored(list.get(0), true) == list.get(0)) {
      return value;
    }
    List<Value> items = new ArrayList<>();
    for (Value item : list.parts()) {
      items.add(asStored(item, true));
    }
    return new ListValue(items);
  }

  static final class OfName extends Assignment {
    private final Kernel name;
    private final int slot;
    private final Slot global;
    private final Definition definition;

    OfName(Interpreter engine, Place place, String name, int slot, Node source) {
      super(engine, place, source);
      this.name = simplifier.kernels().name(name);
      this.slot = slot;
      this.global = simplifier.store().slotOf(this.name);
      this.definition = simplifier.definition(this.name);
    }

    @Override
    void store(Frame frame, Value value, long version, @Nullable List<Form> targets) {
      Value stored = asStored(value, false);
      if (slot != Scope.GLOBAL) {
        frame.set(slot, stored, version);
      } else if (global.assigned() != null && definition.callable() == null) {
        // The first assignment has checked that the name may have a value.
        simplifier.values().nextStatement();
        simplifier.store().write(global, stored, version);
      } else {
        engine.assign(name, stored, version);
      }
      if (targets != null) {
        targets.add(0, name.form());
      }
    }
  }

  /** Of a product, a power or a sum, which makes a rule with the value on its right. */
  static final class OfExpression extends Assignment {
    private final Node pattern;

    OfExpression(Interpreter engine, Place place, Node pattern, Node source) {
      super(engine, place, source);
      this.pattern = pattern;
    }

    @Override
    void store(Frame frame, Value value, long version, @Nullable List<Form> targets) {
      if (!(pattern.evaluate(frame) instanceof RuleValue rule)
          || !(rule.left() instanceof Form.Node left)
          || left.head().equals("list")
          || left.head().equals("equal")) {
        throw new GlmError(
            "the left side of := must be a name, an element or an expression in them");
      }
      simplifier.rules().add(List.of(new EquationRule(left, value, simplifier)), false);
      if (targets != null) {
        targets.add(0, left);
      }
    }
  }

  /** Of an element of an array, a matrix or an operator. */
  static final class OfElement extends Assignment {
    private final CallNode target;

    OfElement(Interpreter engine, Place place, CallNode target, Node source) {
      super(engine, place, source);
      this.target = target;
    }

    @Override
    void store(Frame frame, Value value, long version, @Nullable List<Form> targets) {
      Kernel head = target.head(frame);
      Value[] subscripts = target.valueArray(frame);
      try {
        int slot = target.slot();
        if (slot != Scope.GLOBAL && frame.values[slot] instanceof Matrix matrix) {
          List<Value> entries = new ArrayList<>(matrix.parts());
          entries.set(
              Subscripts.inMatrix(head.name(), matrix, subscripts), Operations.scalarOr(value));
          frame.set(slot, matrix.withParts(entries), Math.min(version, frame.versions[slot]));
        } else if (slot != Scope.GLOBAL && frame.values[slot] instanceof SpatialVector vector) {
          Value changed = vector.with(SpatialVector.position(List.of(subscripts)), value);
          frame.set(slot, changed, Math.min(version, frame.versions[slot]));
        } else {
          storeGlobally(head, subscripts, value, version);
        }
      } catch (Unwinding error) {
        throw error.at(target.place);
      }
      if (targets != null) {
        targets.add(0, Form.of(head.name(), List.of(subscripts), null));
      }
    }

    private void storeGlobally(Kernel head, Value[] subscripts, Value value, long version) {
      Store store = simplifier.store();
      Definition definition = simplifier.definition(head);
      Slot slot = store.slotOf(head);
      simplifier.values().nextStatement();
      if (definition.callable() instanceof ArrayVariable array) {
        array.assign(subscripts, value, version);
      } else if (definition.callable() != null
          || head.name().equals("mkid")
          || head.name().equals("sub")) {
        throw new GlmError(
            "cannot assign to a call of "
                + head.name()
                + "; set(target,value) assigns to a computed name");
      } else if (slot.assigned() instanceof Matrix matrix
          && (subscripts.length == 2 || !definition.is(Property.OPERATOR))) {
        int at = Subscripts.inMatrix(head.name(), matrix, subscripts);
        if (!(Operations.scalarOr(value) instanceof Quotient entry)) {
          throw new GlmError("a matrix entry must be a scalar, not " + value.kind());
        }
        store.writeEntry(
            slot, matrix, at / matrix.columns(), at % matrix.columns(), entry, version);
      } else if (slot.assigned() instanceof SpatialVector vector) {
        store.write(
            slot, vector.with(SpatialVector.position(List.of(subscripts)), value), Tracker.NEVER);
      } else {
        storeInOperator(head, definition, List.of(subscripts), value, version);
      }
    }

    private void storeInOperator(
        Kernel head, Definition definition, List<Value> subscripts, Value value, long version) {
      if (!definition.is(Property.OPERATOR) && target.builtinFor(head) == null) {
        // Assigning to an element takes the name, even from a function of Reduce's.
        simplifier.declarations().set(head, Property.OWN, true);
        target.declareImplicitly(head, definition, simplifier.store().slotOf(head));
      }
      simplifier.declarations().describe(head, false);
      Quotient element = simplifier.element(head, subscripts);
      Value signed = element.signum() < 0 ? engine.operations().negate(value) : value;
      simplifier.store().assign(element.kernels()[0], signed, version);
      simplifier.rules().warnIfHidden(element.kernels()[0]);
    }
  }
}
