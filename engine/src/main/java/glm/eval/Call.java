package glm.eval;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** One call of a built-in function. Each argument is evaluated once, when first asked for. */
public abstract class Call {
  public abstract String name();

  public abstract int count();

  public abstract Value value(int index);

  /** An argument that counts something, and so is no residue under {@code on modular}. */
  public abstract Value unreduced(int index);

  /**
   * An argument with the constants that are written in it, such as {@code pi}, left exact under
   * {@code on rounded}, if it is a plain formula with few of them.
   */
  public abstract Value exactValue(int index);

  /** Whether the function runs with exact numbers although the script has {@code on rounded}. */
  public abstract boolean suspendsRounding();

  /** An argument as a condition. */
  public abstract boolean test(int index);

  /** An argument as it was written. */
  public abstract Expr written(int index);

  /** Evaluates a piece of an argument, with the caller's local variables. */
  public abstract Value evaluate(Expr expr);

  /** As {@link #evaluate(Expr)}, with one more local variable, marked by a tilde or not. */
  public abstract Value evaluate(Expr expr, String variable, Value value);

  /** As {@link #evaluate(Expr, String, Value)}, for a condition. */
  public abstract boolean test(Expr expr, String variable, Value value);

  /** An argument that is written as a call, without running it. */
  public abstract Call inner(int index);

  /** Hands this call to the built-in of the same name that a loaded package hides. */
  public abstract Value passOn();

  public abstract Session session();

  public final Algebra algebra() {
    return session().algebra();
  }

  public final void expect(int count) {
    expect(count, count);
  }

  /** Checks the number of arguments; {@link Integer#MAX_VALUE} sets no upper limit. */
  public final void expect(int least, int most) {
    if (count() < least || count() > most) {
      String range = most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most;
      String wanted = least == most ? String.valueOf(least) : range;
      String noun = wanted.endsWith(" 1") || wanted.equals("1") ? " argument" : " arguments";
      throw new GlmError(name() + " takes " + wanted + noun + ", not " + count());
    }
  }

  public final List<Value> values() {
    List<Value> values = new ArrayList<>(count());
    for (int i = 0; i < count(); i++) {
      values.add(value(i));
    }
    return values;
  }

  public final Quotient scalar(int index) {
    Value value = value(index);
    if (value instanceof Matrix matrix && matrix.rows() == 1 && matrix.columns() == 1) {
      return matrix.get(0, 0);
    }
    return value == Nothing.NOTHING ? Quotient.ZERO : as(Quotient.class, index, "a scalar");
  }

  public final int integer(int index) {
    if (unreduced(index) instanceof Quotient scalar && scalar.isInt()) {
      return scalar.intValue();
    }
    throw wrong(index, "an integer");
  }

  public final Kernel kernel(int index) {
    Kernel kernel = value(index) instanceof Quotient scalar ? scalar.asKernel() : null;
    if (kernel == null) {
      throw wrong(index, "a name or other kernel");
    }
    return kernel;
  }

  public final ListValue list(int index) {
    return as(ListValue.class, index, "a list");
  }

  public final Matrix matrix(int index) {
    return as(Matrix.class, index, "a matrix");
  }

  public final String text(int index) {
    return as(Text.class, index, "a string").text();
  }

  /** An argument of one type, which messages call {@code wanted}. */
  public final <T extends Value> T as(Class<T> type, int index, String wanted) {
    if (!type.isInstance(value(index))) {
      throw wrong(index, wanted);
    }
    return type.cast(value(index));
  }

  /** The error for an argument that is not what it must be. */
  public final GlmError wrong(int index, String wanted) {
    String which = count() == 1 ? "the argument" : "argument " + (index + 1);
    String subject = written(index) instanceof Expr.Name name ? name.text() : "it";
    String found = Context.brief(value(index));
    String actual = found.equals(subject) ? subject + " has no value" : subject + " is " + found;
    return new GlmError(
        written(index).place(), which + " of " + name() + " must be " + wanted + ", but " + actual);
  }
}
