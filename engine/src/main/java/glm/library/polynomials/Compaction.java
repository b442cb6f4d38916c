package glm.library.polynomials;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.kernel.KernelMap;
import glm.eval.Call;
import glm.eval.Library;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code compact}: shortens a value by multiples of some relations, while any step helps. */
final class Compaction implements Library {
  /** Eliminating a term may go round in circles, so it is tried only so many times. */
  private static final int MOST_ROUNDS = 200;

  @Override
  public Value call(Call call) {
    call.expect(2);
    Arithmetic exact = Arithmetic.exact(call.algebra().arithmetic().order());
    List<Polynomial> relations = new ArrayList<>();
    for (Value item :
        call.value(1) instanceof ListValue list ? list.parts() : List.of(call.value(1))) {
      Value left = item instanceof Equation equation ? equation.left() : item;
      Value right = item instanceof Equation equation ? equation.right() : Quotient.ZERO;
      if (!(left instanceof Quotient a && right instanceof Quotient b)) {
        throw call.wrong(1, "a list of scalar equations or expressions");
      }
      relations.add(commuting(exact.subtract(a, b)).numerator());
    }
    return of(call.value(0), relations, exact);
  }

  private static Quotient commuting(Quotient value) {
    if (!value.numerator().commutes() || !value.denominator().commutes()) {
      throw new GlmError("compact cannot work with non-commuting kernels");
    }
    return value;
  }

  private static Value of(Value value, List<Polynomial> relations, Arithmetic exact) {
    if (value instanceof Compound compound) {
      List<Value> parts = new ArrayList<>();
      for (Value part : compound.parts()) {
        parts.add(of(part, relations, exact));
      }
      return compound.withParts(parts);
    }
    if (!(value instanceof Quotient scalar)) {
      return value;
    }
    Quotient below = shortest(commuting(scalar).denominator(), relations, exact);
    if (below.isZero()) {
      throw new GlmError("division by zero: the relations of compact make the denominator zero");
    }
    return exact.divide(shortest(scalar.numerator(), relations, exact), below);
  }

  private static Quotient shortest(Polynomial start, List<Polynomial> relations, Arithmetic exact) {
    Quotient best = Quotient.of(start);
    for (int before = Integer.MAX_VALUE; size(best) < before; ) {
      before = size(best);
      for (Polynomial relation : relations) {
        for (int chosen = 0; chosen < relation.size(); chosen++) {
          best = shorter(best, eliminated(best, relation, chosen, exact));
          best = afterSingleSteps(best, relation, chosen, exact);
        }
      }
    }
    return best;
  }

  /** The value with each term in turn replaced by a relation, where that shortens it. */
  private static Quotient afterSingleSteps(
      Quotient start, Polynomial relation, int chosen, Arithmetic exact) {
    Quotient best = start;
    Map<Monomial, BigInteger> terms = terms(best.numerator());
    for (int term = 0; term < size(best); term++) {
      Interruption.check();
      if (growth(best.numerator().term(term), relation, chosen, terms) < 0) {
        best =
            exact.subtract(
                best,
                multiple(best.numerator().term(term), best.denominator(), relation, chosen, exact));
        terms = terms(best.numerator());
      }
    }
    return best;
  }

  private static Map<Monomial, BigInteger> terms(Polynomial a) {
    Map<Monomial, BigInteger> terms = new HashMap<>();
    for (int i = 0; i < a.size(); i++) {
      terms.put(a.monomial(i), a.coefficient(i));
    }
    return terms;
  }

  /** How many more terms there would be if one of them were replaced by a relation. */
  private static int growth(
      Polynomial term, Polynomial relation, int chosen, Map<Monomial, BigInteger> terms) {
    Monomial rest = term.monomial(0).over(relation.monomial(chosen));
    int growth = 0;
    for (int k = 0; rest != null && k < relation.size(); k++) {
      BigInteger present = terms.get(relation.monomial(k).times(rest));
      if (present == null) {
        growth++;
      } else if (present
          .multiply(relation.coefficient(chosen))
          .equals(term.coefficient(0).multiply(relation.coefficient(k)))) {
        growth--;
      }
    }
    return growth;
  }

  /** The value with every multiple of one term of a relation replaced, again and again. */
  private static Quotient eliminated(
      Quotient value, Polynomial relation, int chosen, Arithmetic exact) {
    Monomial target = relation.monomial(chosen);
    for (int other = 0; other < relation.size(); other++) {
      if (other != chosen && relation.monomial(other).over(target) != null) {
        return value;
      }
    }
    if (isApart(relation, chosen)) {
      return byHorner(value, relation, chosen, exact);
    }
    Quotient current = value;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Interruption.check();
      Quotient total =
          multiple(current.numerator(), current.denominator(), relation, chosen, exact);
      if (total.isZero()) {
        break;
      }
      current = exact.subtract(current, total);
    }
    return current;
  }

  /** Whether one term of a relation is a power of a kernel that the others lack. */
  private static boolean isApart(Polynomial relation, int chosen) {
    for (int other = 0; other < relation.size(); other++) {
      if (other != chosen && !relation.monomial(other).gcd(relation.monomial(chosen)).isOne()) {
        return false;
      }
    }
    return relation.monomial(chosen).size() == 1;
  }

  /** The elimination of a power that the rest of its relation cannot bring back. */
  private static Quotient byHorner(
      Quotient value, Polynomial relation, int chosen, Arithmetic exact) {
    Kernel kernel = relation.monomial(chosen).kernel(0);
    int index = relation.monomial(chosen).exponent(0);
    Quotient rest =
        exact.quotient(
            relation.term(chosen).minus(relation), Polynomial.of(relation.coefficient(chosen)));
    return exact.divide(
        KernelMap.power(value.numerator(), kernel, index, rest, exact),
        Quotient.of(value.denominator()));
  }

  /**
   * The multiple of a relation whose chosen term matches each term of a fraction that it divides.
   */
  private static Quotient multiple(
      Polynomial top, Polynomial bottom, Polynomial relation, int chosen, Arithmetic exact) {
    TermTable cofactor = new TermTable();
    for (int term = 0; term < top.size(); term++) {
      Monomial rest = top.monomial(term).over(relation.monomial(chosen));
      if (rest != null) {
        cofactor.addTerm(top, term, rest);
      }
    }
    return exact.quotient(
        relation.times(cofactor.build()), bottom.times(relation.coefficient(chosen)));
  }

  private static Quotient shorter(Quotient best, Quotient other) {
    return size(other) < size(best) ? other : best;
  }

  private static int size(Quotient value) {
    return value.numerator().size();
  }
}
