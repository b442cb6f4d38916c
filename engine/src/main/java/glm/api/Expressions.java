package glm.api;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.Exportable;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.output.print.OneLine;
import glm.output.print.Verbatim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies the engine's values out for the API. It runs on the engine's thread. */
final class Expressions {
  /** Printing or comparing anything deeper could overflow the caller's stack. */
  private static final int DEEPEST = 200;

  private static final Comparator<Expression.Power> POWERS =
      Comparator.comparing(Expression.Power::base).thenComparingInt(power -> -power.exponent());

  private final Map<Kernel, String> bases = new HashMap<>();
  private int depth;

  private Expressions() {}

  static Expression of(Value value) {
    if (value == Nothing.NOTHING) {
      throw new GlmError("the last statement has no value");
    }
    return new Expressions().copy(value);
  }

  private Expression copy(Value value) {
    Interruption.check();
    if (++depth > DEEPEST) {
      throw new GlmError("this value nests more than " + DEEPEST + " deep; ask for a part of it");
    }
    Expression copy = convert(value);
    depth--;
    return copy;
  }

  private Expression convert(Value value) {
    if (value instanceof Quotient scalar) {
      return scalar.isNumber()
          ? new Expression.Fraction(scalar.rational().numerator(), scalar.rational().denominator())
          : new Expression.Formula(
              terms(scalar.numerator()), terms(scalar.denominator()), OneLine.of(scalar));
    } else if (value instanceof ListValue list) {
      return new Expression.Items(copies(list.parts()));
    } else if (value instanceof Matrix matrix) {
      return new Expression.Matrix(rows(matrix));
    } else if (value instanceof Equation equation) {
      return new Expression.Equation(copy(equation.left()), copy(equation.right()));
    } else if (value instanceof Exportable model) {
      return new Expression.Items(copies(model.equations()));
    } else if (value instanceof Text text) {
      return new Expression.Text(text.text());
    } else if (value instanceof Verbatim verbatim) {
      return new Expression.Text(verbatim.text());
    }
    return new Expression.Other(OneLine.of(value));
  }

  private List<Expression> copies(List<? extends Value> values) {
    return values.stream().map(this::copy).toList();
  }

  private List<List<Expression>> rows(Matrix matrix) {
    List<Expression> entries = copies(matrix.parts());
    List<List<Expression>> rows = new ArrayList<>();
    for (int at = 0; at < entries.size(); at += matrix.columns()) {
      rows.add(entries.subList(at, at + matrix.columns()));
    }
    return List.copyOf(rows);
  }

  private List<Expression.Term> terms(Polynomial sum) {
    List<Expression.Term> terms = new ArrayList<>(sum.size());
    for (int i = 0; i < sum.size(); i++) {
      Interruption.check();
      terms.add(new Expression.Term(sum.coefficient(i), powers(sum.monomial(i))));
    }
    // The engine's own order tells of its history, and not of the value.
    terms.sort(Expressions::compare);
    return List.copyOf(terms);
  }

  /** Alphabetical, with higher powers first and a constant last. */
  private static int compare(Expression.Term a, Expression.Term b) {
    for (int i = 0; i < a.powers().size() && i < b.powers().size(); i++) {
      int order = POWERS.compare(a.powers().get(i), b.powers().get(i));
      if (order != 0) {
        return order;
      }
    }
    return b.powers().size() - a.powers().size();
  }

  private List<Expression.Power> powers(Monomial monomial) {
    Expression.Power[] powers = new Expression.Power[monomial.size()];
    int commuting = 0;
    for (int i = 0; i < powers.length; i++) {
      commuting += monomial.kernel(i).commutes() ? 1 : 0;
      String base = bases.computeIfAbsent(monomial.kernel(i), kernel -> OneLine.of(kernel.value()));
      powers[i] = new Expression.Power(base, monomial.exponent(i));
    }
    Arrays.sort(powers, 0, commuting, POWERS);
    return List.of(powers);
  }
}
