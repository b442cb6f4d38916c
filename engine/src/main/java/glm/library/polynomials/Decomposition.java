package glm.library.polynomials;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.domain.field.ExactField;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code decompose}: a polynomial as a chain of polynomials, each in the next. */
final class Decomposition implements Library {
  /** The outer polynomial has numbers for its coefficients. */
  private record Split(QuotientPolynomial outer, Quotient inner) {}

  @Override
  public Value call(Call call) {
    call.expect(1);
    Quotient whole = call.scalar(0);
    if (!whole.denominator().isConstant() || !whole.numerator().commutes()) {
      throw call.wrong(0, "a polynomial in commuting kernels");
    }
    ExactField field = ExactField.of(call.algebra(), whole);
    Kernel argument = field.dummy();
    List<Quotient> chain = new ArrayList<>();
    Quotient rest = whole;
    for (Split split = split(rest, field); split != null; split = split(rest, field)) {
      chain.add(0, split.inner());
      rest = split.outer().value(argument);
    }
    chain.add(0, rest);
    List<Kernel> names = freshNames(chain.size() - 1, whole, call.algebra());
    List<Value> links = new ArrayList<>();
    for (int k = 0; k < chain.size(); k++) {
      Quotient link = chain.get(k);
      link = k < names.size() ? field.replace(link, argument, names.get(k).value()) : link;
      links.add(k == 0 ? link : new Equation(names.get(k - 1).value(), link));
    }
    return new ListValue(links);
  }

  /** With the inner polynomial of least degree. Scaling every kernel by t leaves one variable. */
  private static @Nullable Split split(Quotient value, ExactField field) {
    Kernel t = field.dummy();
    Quotient scaled = field.map(value, kernel -> field.multiply(kernel.value(), t.value()));
    QuotientPolynomial graded = QuotientPolynomial.of(field, scaled, t);
    int degree = graded.degree();
    for (int inner = value.kernels().length > 1 ? 1 : 2; inner < degree; inner++) {
      Polynomial top = degree % inner == 0 ? root(graded.leading(), degree / inner, field) : null;
      if (top != null) {
        QuotientPolynomial candidate = graded.possibleInner(inner).times(Quotient.of(top));
        Quotient sum = candidate.at(Quotient.ONE);
        Polynomial primitive = sum.numerator().over(sum.numerator().contentWith(BigInteger.ZERO));
        QuotientPolynomial outer =
            graded.inTermsOf(candidate.times(field.divide(Quotient.of(primitive), sum)));
        if (outer != null
            && sum.denominator().isConstant()
            && IntStream.rangeClosed(0, outer.degree()).allMatch(k -> outer.get(k).isNumber())) {
          return new Split(outer, Quotient.of(primitive));
        }
      }
    }
    return null;
  }

  /** A root of a polynomial, up to a numerical factor; null if it has none. */
  private static @Nullable Polynomial root(Quotient power, int index, ExactField field) {
    Polynomial root = Polynomial.ONE;
    for (Factorisation.Factor factor :
        Factorisation.squareFree(power.numerator(), field.arithmetic().order()).factors()) {
      if (factor.multiplicity() % index != 0) {
        return null;
      }
      root = root.times(factor.base().pow(factor.multiplicity() / index, Truncation.NONE));
    }
    return root;
  }

  /** u, v, w, then u1 and so on, leaving out those that are in use. */
  private static List<Kernel> freshNames(int count, Quotient whole, Algebra algebra) {
    List<Kernel> names = new ArrayList<>();
    for (int k = 0; names.size() < count; k++) {
      Kernel name = algebra.kernels().name(k < 3 ? "uvw".substring(k, k + 1) : "u" + (k - 2));
      if (!Kernels.mentions(whole, name)
          && algebra.simplify((Value) name.value()).equals(name.value())) {
        names.add(name);
      }
    }
    return names;
  }
}
