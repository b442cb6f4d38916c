package glm.rewrite.simplify;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.RunningTotal;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.util.Arrays;

/** Sums of many values, as they are written in one expression. */
public final class SumOfValues {
  private final Operations operations;
  private final Simplifier simplifier;
  private final Arithmetic arithmetic;

  SumOfValues(Operations operations, Simplifier simplifier) {
    this.operations = operations;
    this.simplifier = simplifier;
    this.arithmetic = simplifier.arithmetic();
  }

  /**
   * Terms with different sums below the bar are added in order, since that decides what cancels.
   */
  public Value sum(Value[] terms) {
    boolean pours =
        terms.length > 2
            && !areKnownNumbers(terms)
            && operations.expandsExactly()
            && !operations.keepsFactors();
    for (int i = 0; pours && i < terms.length; i++) {
      pours =
          terms[i] instanceof Quotient scalar
              && terms[0] instanceof Quotient first
              && (first.hasOneTermBelow()
                  ? scalar.hasOneTermBelow()
                  : !scalar.hasOneTermBelow() && scalar.denominator().equals(first.denominator()));
    }
    if (pours) {
      Sum sum = new Sum(arithmetic);
      for (Value term : terms) {
        sum.add((Quotient) term);
      }
      return sum.total();
    }
    if (terms.length > 2
        && operations.expandsExactly()
        && !operations.keepsFactors()
        && areScalars(terms)) {
      return arithmetic.sum(Arrays.asList(Arrays.copyOf(terms, terms.length, Quotient[].class)));
    }
    Value total = terms.length == 0 ? Quotient.ZERO : terms[0];
    for (int i = 1; i < terms.length; i++) {
      total = operations.add(total, terms[i]);
    }
    return total;
  }

  private static boolean areScalars(Value[] values) {
    for (Value value : values) {
      if (!(value instanceof Quotient)) {
        return false;
      }
    }
    return true;
  }

  private static boolean areKnownNumbers(Value[] terms) {
    for (Value term : terms) {
      if (!(term instanceof Quotient scalar && scalar.isKnownNumber())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a finished fraction needs no more finishing once it is added to another such. */
  public boolean addsPlainly(Quotient fraction) {
    return operations.expandsExactly()
        && !operations.keepsFactors()
        && !operations.mayMeetSeries()
        && !operations.concernsRules(fraction.denominator().kernels());
  }

  /** The finished sum of some terms, of which the first is finished already. */
  public Value addToFinished(Value[] terms) {
    if (terms[0] instanceof Quotient total
        && !total.isKnownNumber()
        && operations.expandsExactly()
        && !operations.keepsFactors()
        && RunningTotal.suits(total)
        && addsTermByTerm(terms)) {
      Quotient rest = (Quotient) sum(Arrays.copyOfRange(terms, 1, terms.length));
      rest = simplifier.finish(rest);
      Quotient later = RunningTotal.of(total, rest, arithmetic);
      if (later != null) {
        return later;
      }
      Value sum = operations.add(total, rest);
      return rest.hasNumericDenominator() ? sum : operations.finish(sum);
    }
    return operations.finish(sum(terms));
  }

  /** Whether finishing a sum of these is the same as finishing each of its terms. */
  private boolean addsTermByTerm(Value[] terms) {
    for (Value term : terms) {
      if (!(term instanceof Quotient scalar && scalar.hasNumericDenominator())) {
        return false;
      }
    }
    return !operations.mayMeetSeries();
  }

  /** The terms of a sum, with each scalar times the identity if one of them is a square matrix. */
  public Value[] withIdentities(Value[] terms) {
    for (Value term : terms) {
      if (term instanceof Matrix square && square.rows() > 1 && square.rows() == square.columns()) {
        Value identity = Matrix.identity(square.rows());
        for (int i = 0; i < terms.length; i++) {
          terms[i] =
              terms[i] instanceof Quotient ? operations.multiply(terms[i], identity) : terms[i];
        }
        break;
      }
    }
    return terms;
  }
}
