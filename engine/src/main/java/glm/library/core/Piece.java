package glm.library.core;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Session;
import glm.output.print.OneLine;
import glm.output.print.Shaper;
import glm.rewrite.simplify.FormValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value, or a part of its printed shape. Lists and plain calls are opened without being shaped.
 */
final class Piece {
  private final Session session;
  private final boolean factorises;
  private final @Nullable Value value;
  private @Nullable Form shape;

  private Piece(@Nullable Value value, @Nullable Form shape, boolean factorises, Session session) {
    this.value = value;
    this.shape = shape;
    this.factorises = factorises;
    this.session = session;
  }

  /** With {@code factorises}, the shape follows {@code on factor} too. */
  static Piece of(Value value, boolean factorises, Session session) {
    return new Piece(value, null, factorises, session);
  }

  Value value() {
    return value != null ? value : FormValues.of(shape(), session.simplifier());
  }

  private Form shape() {
    if (shape == null) {
      shape = session.appearance().outline(value(), factorises);
    }
    return shape;
  }

  /** The call that this is, if it prints just as it is stored. */
  private @Nullable Kernel plainCall() {
    Kernel kernel = value instanceof Quotient scalar ? scalar.asKernel() : null;
    return kernel != null && Shaper.isOrdinaryCall(kernel) ? kernel : null;
  }

  private @Nullable List<Value> plainParts() {
    Kernel call = plainCall();
    return value instanceof ListValue list ? list.parts() : call == null ? null : call.arguments();
  }

  /** The number of parts, or -1 for a name or a number. */
  int size() {
    List<Value> parts = plainParts();
    return parts != null
        ? parts.size()
        : shape() instanceof Form.Node node ? node.arguments().size() : -1;
  }

  /** The operator of a piece that has parts. */
  String head() {
    Kernel call = plainCall();
    if (call != null || value instanceof ListValue) {
      return call != null ? call.name() : "list";
    }
    String head = ((Form.Node) shape()).head();
    return head.equals("row") ? "list" : head;
  }

  /** An index from 0, for the head, up to the size; a negative one counts from the end. */
  int position(int index) {
    if (!has(index)) {
      throw new GlmError(lack(index));
    }
    return index < 0 ? size() + 1 + index : index;
  }

  boolean has(int index) {
    return Math.abs(index) <= size();
  }

  /** Says why there is no part at an index. */
  String lack(int index) {
    int size = size();
    String parts = size <= 0 ? "no parts" : size == 1 ? "only 1 part" : "only " + size + " parts";
    return "there is no part " + index + ": " + OneLine.abridged(shape()) + " has " + parts;
  }

  /** A part, counting from 0. */
  Piece part(int index) {
    List<Value> parts = plainParts();
    if (parts != null) {
      return of(parts.get(index), true, session);
    }
    Form part = ((Form.Node) shape()).arguments().get(index);
    Kernel kernel = part instanceof Form.Node node ? node.kernel() : null;
    return kernel != null && Shaper.isOrdinaryCall(kernel)
        ? of(kernel.value(), true, session)
        : new Piece(null, part, true, session);
  }
}
