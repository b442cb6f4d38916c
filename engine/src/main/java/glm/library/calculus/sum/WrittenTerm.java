package glm.library.calculus.sum;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.library.calculus.base.Entrywise;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Children;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The term of a sum or product as the script wrote it. With a symbolic index, {@code gcd(k,6)}, a
 * procedure with a condition, an inner sum or {@code 0^k} gives a formula that is not the term.
 */
final class WrittenTerm {
  /** How many terms from the start are compared with the formula when the range is symbolic. */
  private static final int PROBES = 7;

  private final Call call;
  private final Algebra algebra;
  private final String name;
  private final Kernel index;
  private final boolean adds;

  WrittenTerm(Call call, Expr.Name name, Kernel index) {
    this.call = call;
    this.algebra = call.algebra();
    this.name = name.text();
    this.index = index;
    this.adds = call.name().equals("sum");
  }

  /** Whether the term is arithmetic on names and operators, in which the index can be a symbol. */
  boolean isFormula() {
    return isFormula(call.written(0));
  }

  private boolean isFormula(Expr expr) {
    List<Expr> parts = expr instanceof Expr.Call inner ? inner.arguments() : Children.of(expr);
    if (!mentionsIndex(expr)) {
      return true;
    }
    boolean plain =
        expr instanceof Expr.Name
            || expr instanceof Expr.Sum
            || expr instanceof Expr.Negation
            || expr instanceof Expr.ListOf
            || expr instanceof Expr.Binary
            || expr instanceof Expr.Call;
    return plain && parts.stream().allMatch(this::isFormula) && keepsItsMeaning(expr);
  }

  private boolean mentionsIndex(Expr expr) {
    return expr instanceof Expr.Name own
        ? own.text().equals(name)
        : Children.of(expr).stream().anyMatch(this::mentionsIndex);
  }

  private boolean keepsItsMeaning(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator()) {
        case TIMES, DIVIDE -> true;
        case POWER ->
            !mentionsIndex(binary.right()) || !Quotient.ZERO.equals(call.evaluate(binary.left()));
        default -> false;
      };
    }
    if (!(expr instanceof Expr.Call inner)) {
      return true;
    }
    Kernel head = builtInOrOperator(inner);
    if (head == null) {
      return false;
    }
    Value value = attempt(() -> call.evaluate(expr));
    return value != null
        && (head.name().equals("exp")
            || head.name().equals("sqrt")
            || Kernels.within(value).stream()
                .anyMatch(
                    kernel -> kernel.isCallOf(head.name()) && algebra.dummyOf(kernel) == null));
  }

  private static @Nullable Value attempt(Supplier<Value> evaluation) {
    try {
      return evaluation.get();
    } catch (GlmError undefined) {
      return null;
    }
  }

  /** The term at one place. A stored value may hold the index too. */
  private Value at(Quotient place) {
    Arithmetic arithmetic = algebra.arithmetic();
    boolean before = arithmetic.setInPowerSeries(true);
    try {
      return substituted(call.evaluate(call.written(0), name, place), place);
    } finally {
      arithmetic.setInPowerSeries(before);
    }
  }

  private Value substituted(Value value, Quotient place) {
    return Kernels.isName(index, "i") ? value : algebra.substitute(value, Map.of(index, place));
  }

  /** The total of a number of terms from a place on, each evaluated by itself. */
  Value total(Quotient low, int count) {
    List<Value> terms = new ArrayList<>();
    for (int step = 0; step < count; step++) {
      Interruption.check();
      try {
        terms.add(at(algebra.add(low, Quotient.of(step))));
      } catch (GlmError error) {
        // The index may be a variable too, as in df(f,k), or a singularity may cancel.
        if (!formulaFits(low, count)) {
          throw error;
        }
        return Entrywise.call(algebra, call.name(), call.values());
      }
    }
    return combined(terms);
  }

  /**
   * Whether a term with no condition of the script's own agrees with its formula all over a range.
   */
  boolean seemsFormula(Quotient low, int count) {
    IntStream ends =
        IntStream.range(0, PROBES).flatMap(step -> IntStream.of(step, count - 1 - step));
    IntStream inside = IntStream.iterate(PROBES, step -> step < count, step -> 2 * step + 3);
    return !Kernels.isName(index, "i")
        && !decides(call.written(0))
        && attempt(() -> call.value(0)) != null
        && IntStream.concat(ends, inside)
            .allMatch(step -> misfit(algebra.add(low, Quotient.of(step))) == null);
  }

  private boolean decides(Expr expr) {
    return expr instanceof Expr.If
        || expr instanceof Expr.Call inner && builtInOrOperator(inner) == null
        || Children.of(expr).stream().anyMatch(this::decides);
  }

  /** The name that is called, unless it is a procedure or an array. */
  private @Nullable Kernel builtInOrOperator(Expr.Call inner) {
    Kernel head = inner.head() instanceof Expr.Name own ? algebra.kernels().name(own.text()) : null;
    return head == null || call.session().simplifier().definition(head).callable() != null
        ? null
        : head;
  }

  private boolean formulaFits(Quotient low, int count) {
    return !Kernels.isName(index, "i")
        && attempt(() -> call.value(0)) != null
        && IntStream.range(0, count)
            .allMatch(step -> misfit(algebra.add(low, Quotient.of(step))) == null);
  }

  private Value combined(List<Value> terms) {
    if (terms.isEmpty()) {
      return adds ? Quotient.ZERO : Quotient.ONE;
    }
    if (terms.get(0) instanceof Compound first) {
      List<Value> parts = new ArrayList<>();
      for (int i = 0; i < first.parts().size(); i++) {
        parts.add(combined(column(terms, i, first.parts().size())));
      }
      return first.withParts(parts);
    }
    Sum sum = new Sum(algebra.arithmetic());
    Quotient product = Quotient.ONE;
    for (Value term : terms) {
      if (!(term instanceof Quotient scalar)) {
        throw new GlmError("a term of " + call.name() + " must be a scalar, not " + term.kind());
      } else if (adds) {
        sum.add(scalar);
      } else {
        product = algebra.multiply(product, scalar);
      }
    }
    return adds ? sum.total() : product;
  }

  private List<Value> column(List<Value> terms, int position, int size) {
    List<Value> column = new ArrayList<>();
    for (Value term : terms) {
      if (!(term instanceof Compound compound) || compound.parts().size() != size) {
        throw new GlmError("the terms of " + call.name() + " must all have one shape");
      }
      column.add(compound.parts().get(position));
    }
    return column;
  }

  /** The term at a place if it has a value there which the formula misses; otherwise null. */
  private @Nullable Value misfit(Quotient place) {
    Value term = attempt(() -> at(place));
    Value formula = term == null ? null : attempt(() -> substituted(call.value(0), place));
    return term == null || formula != null && agree(term, formula) ? null : term;
  }

  private boolean agree(Value first, Value second) {
    if (first instanceof Compound one && second instanceof Compound other) {
      return one.parts().size() == other.parts().size()
          && IntStream.range(0, one.parts().size())
              .allMatch(i -> agree(one.parts().get(i), other.parts().get(i)));
    }
    if (!(first instanceof Quotient one && second instanceof Quotient other)) {
      return false;
    }
    Quotient difference =
        ExactField.compute(
            algebra,
            List.of(algebra.subtract(one, other)),
            (space, in) -> space.isZero((Quotient) in.get(0)) ? null : Quotient.ONE);
    return difference == null;
  }

  /** The total over a symbolic range. A first or last term that the formula misses is set apart. */
  Value total(List<Value> arguments) {
    List<Value> rest = new ArrayList<>(arguments);
    List<Value> terms = new ArrayList<>();
    Quotient low = call.count() > 2 ? call.scalar(2) : Quotient.ONE;
    low = Kernels.infinitySign(low) == 0 ? low : Quotient.ONE;
    for (int step = 0; step < PROBES; step++) {
      Quotient place = algebra.add(low, Quotient.of(step));
      Value term = misfit(place);
      if (term != null && (step > 0 || call.count() < 3 || !place.equals(call.scalar(2)))) {
        throw noFormula(place, term);
      } else if (term != null) {
        terms.add(term);
        rest.set(2, algebra.add(low, Quotient.ONE));
      }
    }
    Value last =
        call.count() == 4 && Kernels.infinitySign(call.scalar(3)) == 0
            ? misfit(call.scalar(3))
            : null;
    if (last != null) {
      rest.set(3, algebra.subtract(call.scalar(3), Quotient.ONE));
    }
    terms.add(Entrywise.call(algebra, call.name(), rest));
    if (last != null) {
      terms.add(last);
    }
    return combined(terms);
  }

  private GlmError noFormula(Quotient place, Value term) {
    return new GlmError(
        call.written(0).place(),
        call.name()
            + " needs bounds that are numbers here: with a symbolic "
            + name
            + " the term is "
            + OneLine.abridged(call.value(0).form())
            + ", but at "
            + name
            + "="
            + OneLine.of(place)
            + " it is "
            + OneLine.abridged(term.form()));
  }
}
