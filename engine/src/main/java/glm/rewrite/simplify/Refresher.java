package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.base.memo.Tracker;
import glm.base.switches.Switch;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;

/** Brings a value up to date with the assignments, rules and switches now in force. */
final class Refresher {
  private final Simplifier simplifier;
  private final Arithmetic arithmetic;
  private final Tracker tracker;

  /** Values from before this version may need cancelling again, or another sign. */
  private long renormalisedAt = Tracker.NEVER;

  /** Values from before this version were formed in another domain of numbers. */
  private long numbersChosenAt = Tracker.NEVER;

  Refresher(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.arithmetic = simplifier.arithmetic();
    this.tracker = simplifier.tracker();
  }

  /** Notes a change in how quotients cancel, or in the order that fixes their signs. */
  void renormalise() {
    renormalisedAt = tracker.version();
  }

  void numbersChanged() {
    numbersChosenAt = tracker.version();
  }

  /** Simplifies a value of which nothing is known. */
  Quotient simplify(Quotient value) {
    return simplifier.finish(withCurrentKernels(truncated(value)));
  }

  /**
   * As {@link Simplifier#current}, but it looks at every kernel. An unchanged value is the same
   * object.
   */
  Value refresh(Value value, long version) {
    if (value instanceof Quotient scalar) {
      return refreshScalar(scalar, version);
    }
    if (value instanceof Equation equation && !simplifier.isOn(Switch.EVALLHSEQP)) {
      Value right = refresh(equation.right(), version);
      return right == equation.right() ? value : new Equation(equation.left(), right);
    }
    if (value instanceof Compound compound) {
      List<Value> parts = compound.parts();
      List<Value> fresh = refresh(parts, version);
      return fresh == parts ? value : compound.withParts(fresh);
    }
    return value;
  }

  List<Value> refresh(List<Value> parts, long version) {
    List<Value> fresh = parts;
    for (int i = 0; i < parts.size(); i++) {
      Value part = refresh(parts.get(i), version);
      if (part != parts.get(i)) {
        fresh = fresh == parts ? new ArrayList<>(parts) : fresh;
        fresh.set(i, part);
      }
    }
    return fresh;
  }

  private Value refreshScalar(Quotient stored, long version) {
    if (stored.approximation() != null || stored.isInteger()) {
      return stored;
    }
    Kernel lone = stored.asKernel();
    if (lone != null) {
      Value value = simplifier.values().finished(lone);
      return value == lone.value() ? stored : value;
    }
    boolean stale = !tracker.unflushedSince(version);
    Quotient value = stale ? truncated(stored) : stored;
    if (version < renormalisedAt && !value.denominator().isConstant()) {
      Quotient normal = arithmetic.quotient(value.numerator(), value.denominator());
      value = normal.equals(value) ? value : normal;
    }
    if (version != Tracker.NEVER && version < numbersChosenAt) {
      value = simplifier.numbers().derivedFrom(value, value);
    }
    Quotient replaced = withCurrentKernels(value);
    Quotient fresh = stale || replaced != value ? simplifier.finish(replaced) : value;
    // A long fraction and its floating-point number are one value, and so one argument of a call.
    return stored.isNumber() && fresh.equals(stored) ? stored : fresh;
  }

  private Quotient withCurrentKernels(Quotient value) {
    Replacement replacement = null;
    for (Kernel kernel : value.kernels()) {
      Value now = simplifier.values().of(kernel);
      if (now != kernel.value()) {
        replacement = replacement == null ? new Replacement(simplifier) : replacement;
        replacement.put(kernel, Simplifier.scalarFor(kernel, now));
      }
    }
    return replacement == null ? value : replacement.applyTo(value);
  }

  /** A denominator with no term of order zero is left whole: dropping terms would be unsound. */
  private Quotient truncated(Quotient value) {
    if (arithmetic.truncation().isNone()) {
      return value;
    }
    Polynomial top = arithmetic.truncation().apply(value.numerator());
    Polynomial bottom = arithmetic.truncation().apply(value.denominator());
    if (bottom.isZero()) {
      String denominator = OneLine.of(Quotient.of(value.denominator()));
      throw new GlmError("division by zero: a rule truncates the denominator " + denominator);
    }
    if (bottom != value.denominator()
        && arithmetic.truncation().concerns(bottom.commonMonomial())) {
      bottom = value.denominator();
    }
    return top == value.numerator() && bottom == value.denominator()
        ? value
        : arithmetic.quotient(top, bottom);
  }
}
