package glm.eval;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.SpatialVector;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.output.lisp.Lisp;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.ArrayVariable;
import glm.rewrite.simplify.Definition;
import glm.rewrite.simplify.Definition.Property;
import glm.rewrite.simplify.KernelValues;
import glm.rewrite.simplify.Simplifier;
import glm.rewrite.simplify.Slot;
import glm.rewrite.simplify.Subscripts;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A name with arguments: a procedure, an element, a built-in function or an operator. */
final class CallNode extends Node {
  /** A part of an argument that a built-in evaluates by itself, with the slot of its variable. */
  record Piece(Expr written, @Nullable String variable, Node node, int slot) {}

  private static final int MOST_PIECES_KEPT = 16;

  final Expr.Call written;
  final Scope scope;
  final Node[] arguments;
  private final Simplifier simplifier;
  private final Kernel name;
  private final Definition ownDefinition;
  private final Slot ownSlot;
  private final int slot;

  /** The built-in meaning of {@link #name}, as of one generation of the built-ins. */
  private Builtins.@Nullable Entry builtin;

  private int generation = -1;

  /** Whether this last gave a built-in function of one number, as {@code abs} in a loop does. */
  private boolean isNumerical;

  private List<Piece> pieces = List.of();

  CallNode(Interpreter engine, Expr.Call written, String name, Scope scope, Node[] arguments) {
    super(engine, written.place());
    this.written = written;
    this.scope = scope;
    this.arguments = arguments;
    this.simplifier = engine.simplifier();
    this.name = simplifier.kernels().name(name);
    this.ownDefinition = simplifier.definition(this.name);
    this.ownSlot = simplifier.store().slotOf(this.name);
    this.slot = scope.lookUp(name);
  }

  /** The slot of the local variable that stands at the head, or {@link Scope#GLOBAL}. */
  int slot() {
    return slot;
  }

  /** The name that is called: a local variable that holds a name stands for that name. */
  Kernel head(Frame frame) {
    Kernel held =
        slot != Scope.GLOBAL && frame.values[slot] instanceof Quotient scalar
            ? scalar.asKernel()
            : null;
    return held != null && held.isName() ? held.head() : name;
  }

  Piece piece(Expr expr, @Nullable String variable) {
    for (Piece piece : pieces) {
      if (piece.written() == expr && Objects.equals(piece.variable(), variable)) {
        return piece;
      }
    }
    Scope inner = variable == null ? scope : scope.withPatternVariable(variable);
    Piece piece = new Piece(expr, variable, engine.compiler().value(expr, inner), inner.slot());
    pieces = new ArrayList<>(pieces.size() < MOST_PIECES_KEPT ? pieces : List.of());
    pieces.add(piece);
    return piece;
  }

  List<Value> values(Frame frame) {
    return Arrays.asList(valueArray(frame));
  }

  Value[] valueArray(Frame frame) {
    return engine.isModular() ? modularValues(frame) : ArithmeticNodes.arguments(arguments, frame);
  }

  /** Subscripts, the orders of a derivative and what a factorial counts are not reduced. */
  private Value[] modularValues(Frame frame) {
    Kernel head = head(frame);
    boolean counts =
        Set.of("df", "factorial", "binomial").contains(head.name())
            || simplifier.definition(head).callable() instanceof ArrayVariable
            || (slot == Scope.GLOBAL
                    ? simplifier.store().slotOf(head).assigned()
                    : frame.values[slot])
                instanceof Matrix;
    Value[] values = new Value[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = counts ? arguments[i].count(frame) : arguments[i].argument(frame);
    }
    return values;
  }

  @Override
  Value evaluate(Frame frame) {
    return operand(frame);
  }

  @Override
  Value operand(Frame frame) {
    try {
      if (isNumerical && staysNumerical()) {
        return ofOne(name, ownDefinition, arguments[0].argument(frame));
      }
      return slot == Scope.GLOBAL ? call(name, ownDefinition, ownSlot, frame) : callLocal(frame);
    } catch (Unwinding error) {
      throw error.at(place);
    }
  }

  private Value callLocal(Frame frame) {
    if (frame.values[slot] instanceof Matrix matrix && arguments.length == 2) {
      int at = Subscripts.inMatrix(name.name(), matrix, valueArray(frame));
      return simplifier.current(
          matrix.get(at / matrix.columns(), at % matrix.columns()), frame.versions[slot]);
    }
    if (frame.values[slot] instanceof SpatialVector vector) {
      return simplifier.current(
          vector.get(SpatialVector.position(values(frame))), frame.versions[slot]);
    }
    Kernel head = head(frame);
    return call(head, simplifier.definition(head), simplifier.store().slotOf(head), frame);
  }

  @Override
  int scalarCalls(Frame frame) {
    Kernel head = head(frame);
    Definition definition = simplifier.definition(head);
    simplifier.tracker().read(definition);
    boolean scalar;
    if (definition.callable() instanceof Procedure procedure) {
      scalar = procedure.isRunning();
    } else if (definition.callable() instanceof ArrayVariable array) {
      scalar = array.holdsOnlyScalars();
    } else {
      Builtins.Entry entry = builtinFor(head);
      scalar =
          entry == null
              ? definition.is(Property.OPERATOR)
                  || simplifier.store().slotOf(head).assigned() instanceof Matrix
              : !entry.isFunction();
    }
    return scalar && scalarCalls(frame, arguments) != MAYBE_NOT_SCALAR ? 1 : MAYBE_NOT_SCALAR;
  }

  private Value call(Kernel head, Definition definition, Slot stored, Frame frame) {
    KernelValues kernels = simplifier.values();
    simplifier.tracker().read(definition);
    if (kernels.isHeld(head.name())) {
      return kernels.apply(head, values(frame));
    }
    if (definition.callable() instanceof Procedure procedure) {
      long version = simplifier.tracker().version();
      return procedure.call(valueArray(frame), version, place);
    }
    if (definition.callable() != null) {
      Value[] subscripts = valueArray(frame);
      return definition.callable() instanceof ArrayVariable array
              && !kernels.isHeld(Algebra.SUBSCRIPTS)
          ? array.get(subscripts)
          : kernels.apply(head, Arrays.asList(subscripts));
    }
    if (stored.assigned() instanceof Matrix && arguments.length == 2) {
      List<Value> subscripts = values(frame);
      return !kernels.waitsForSubscripts(head, subscripts)
              && stored.assigned() instanceof Matrix matrix
          ? kernels.entry(head, stored, matrix, subscripts)
          : kernels.apply(head, subscripts);
    }
    if (stored.assigned() instanceof SpatialVector
        && simplifier.store().read(stored) instanceof SpatialVector vector) {
      return vector.get(SpatialVector.position(values(frame)));
    }
    Builtins.Entry entry = builtinFor(head);
    if (isFunction(entry, definition, head) && entry != null) {
      return new Invocation(this, head.name(), entry, frame).run();
    }
    if (!definition.is(Property.OPERATOR) && (entry == null || definition.is(Property.OWN))) {
      if (entry == null && isLisp(head.name())) {
        return engine.lisp().evaluate(written);
      }
      declareImplicitly(head, definition, stored);
      if (engine.builtins().packageWith(head.name()) != null) {
        // The package is what is missing, so a derivative that vanishes here lacks no depend.
        return kernels.apply(head, simplifier.withoutNotingConstants(() -> values(frame)));
      }
    }
    Value[] values = valueArray(frame);
    return values.length == 1
        ? ofOne(head, definition, values[0])
        : kernels.apply(head, Arrays.asList(values));
  }

  private Value ofOne(Kernel head, Definition definition, Value argument) {
    Value quick =
        argument instanceof Quotient number && number.isNumber()
            ? simplifier.values().quickly(head, definition, number)
            : null;
    isNumerical = quick != null && slot == Scope.GLOBAL && builtin != null && !builtin.isFunction();
    return quick != null ? quick : simplifier.values().apply(head, Arrays.asList(argument));
  }

  private boolean staysNumerical() {
    simplifier.tracker().read(ownDefinition);
    return ownDefinition.isUndeclared()
        && ownSlot.assigned() == null
        && generation == engine.builtins().generation()
        && !engine.isModular();
  }

  Builtins.@Nullable Entry builtinFor(Kernel head) {
    if (head != name) {
      return engine.builtins().find(head.name());
    }
    if (generation != engine.builtins().generation()) {
      generation = engine.builtins().generation();
      builtin = engine.builtins().find(name.name());
    }
    return builtin;
  }

  /** A script that has given a function's name rules or elements has made it its own. */
  static boolean isFunction(Builtins.@Nullable Entry entry, Definition definition, Kernel head) {
    return entry != null
        && entry.isFunction()
        && !definition.is(Property.OWN)
        && (!definition.is(Property.OPERATOR)
            || entry.isOperator()
            || ReduceNames.isPermanent(head.name()));
  }

  /** Reduce lets algebraic mode call Lisp functions, which scripts do with quoted data. */
  private boolean isLisp(String function) {
    for (Expr argument : written.arguments()) {
      if (argument instanceof Expr.Quote) {
        return true;
      }
    }
    return (function.startsWith("prin") || function.equals("terpri")) && Lisp.isPrimitive(function);
  }

  void declareImplicitly(Kernel head, Definition definition, Slot stored) {
    String called = head.name();
    Value value = stored.assigned();
    if (value instanceof ListValue || value instanceof Matrix) {
      String advice =
          value instanceof Matrix
              ? "it needs two subscripts"
              : "use part(" + called + ",n) for an item";
      throw new GlmError(called + " is " + value.kind() + "; " + advice);
    }
    String complaint = definition.is(Property.OWN) ? null : Complaints.ofFunction(called);
    if (complaint != null) {
      throw new GlmError(complaint);
    }
    String needed = engine.builtins().packageWith(called);
    String taken = called + " is not declared, so it is taken as an operator";
    if (needed != null) {
      engine.warn(place, taken + "; it is built in after load_package " + needed);
    } else {
      engine.remark(place, taken + engine.suggestOperator(called));
    }
    simplifier.declareOperator(head);
  }
}
