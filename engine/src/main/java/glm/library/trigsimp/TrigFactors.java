package glm.library.trigsimp;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.function.Trig;
import glm.eval.Call;
import glm.eval.Library;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code trigfactorize} and {@code triggcd}. A polynomial in a sine and cosine whose terms are all
 * of even or all of odd degree has a homogeneous form, and that factorises uniquely.
 */
final class TrigFactors implements Library {
  @Override
  public Value call(Call call) {
    boolean gcd = call.name().equals("triggcd");
    call.expect(gcd ? 3 : 2);
    Quotient angle = call.scalar(call.count() - 1);
    if (angle.isNumber() || angle.numerator().size() != 1) {
      throw call.wrong(call.count() - 1, "an angle such as x or x/2");
    }
    Workbench bench = new Workbench(new TrigsimpOptions(List.of(angle)), call.algebra());
    Quotient first = expanded(call, 0, bench);
    Polynomial form = homogeneous(first.numerator(), angle, bench);
    if (!gcd) {
      return form == null || form.isZero()
          ? ListValue.of(ListValue.of(call.scalar(0), Quotient.ONE))
          : factors(form, first.denominator(), bench);
    }
    Polynomial other = homogeneous(expanded(call, 1, bench).numerator(), angle, bench);
    if (form == null || other == null) {
      return Quotient.ONE;
    }
    KernelOrder order = bench.arithmetic().order();
    return Quotient.of(primitive(new Pythagoras(bench).reduced(Gcd.of(form, other, order)), order));
  }

  private static Quotient expanded(Call call, int index, Workbench bench) {
    Quotient x =
        new AngleExpansion(bench).of(new Conversions(bench).toSinesAndCosines(call.scalar(index)));
    if (!x.denominator().isConstant()) {
      throw call.wrong(index, "a polynomial in sines and cosines");
    }
    return x;
  }

  /** The form that is homogeneous in each couple of the angle, or null if there is none. */
  private static @Nullable Polynomial homogeneous(Polynomial p, Quotient angle, Workbench bench) {
    Polynomial form = p;
    for (Pythagoras.Couple couple : new Pythagoras(bench).couples(p)) {
      if (!bench.arithmetic().divide(angle, couple.sine().argument(0)).isNumber()) {
        continue;
      }
      Polynomial one =
          Polynomial.term(1, Monomial.of(couple.cosine(), 2))
              .plus(Polynomial.term(couple.hyperbolic() ? -1 : 1, Monomial.of(couple.sine(), 2)));
      int highest = 0;
      for (int term = 0; term < form.size(); term++) {
        highest = Math.max(highest, degree(form.monomial(term), couple));
      }
      TermTable sum = new TermTable();
      for (int term = 0; term < form.size(); term++) {
        int missing = highest - degree(form.monomial(term), couple);
        if (missing % 2 == 1) {
          return null;
        }
        sum.add(one.pow(missing / 2, Truncation.NONE), form.coefficient(term), form.monomial(term));
      }
      form = sum.build();
    }
    return form;
  }

  private static int degree(Monomial monomial, Pythagoras.Couple couple) {
    return monomial.degree(couple.sine()) + monomial.degree(couple.cosine());
  }

  /** The same terms with no common number, and a positive leading one. */
  private static Polynomial primitive(Polynomial p, KernelOrder order) {
    BigInteger content = p.isZero() ? BigInteger.ONE : p.contentWith(BigInteger.ZERO);
    return order.isNegative(p) ? p.over(content).negate() : p.over(content);
  }

  /** The number first, then single functions from sinh down to cos, as Reduce lists them. */
  private static ListValue factors(Polynomial form, Polynomial divisor, Workbench bench) {
    KernelOrder order = bench.arithmetic().order();
    Monomial common = form.commonMonomial();
    Factorisation rest = Factorisation.of(form.over(common), order);
    List<Value> factors = new ArrayList<>();
    int hyperbolic = 0;
    for (Kernel kernel : order.sorted(Polynomial.term(1, common).kernels())) {
      Trig function = Workbench.functionOf(kernel);
      int place = function != null && function.isHyperbolic() ? 0 : hyperbolic;
      hyperbolic += function != null && function.isHyperbolic() ? 1 : 0;
      factors.add(place, ListValue.of(kernel.value(), Quotient.of(common.degree(kernel))));
    }
    BigInteger content = rest.content();
    for (Factorisation.Factor factor : rest.factors()) {
      Polynomial base = new Pythagoras(bench).reduced(factor.base());
      Polynomial primitive = primitive(base, order);
      BigInteger scale = base.coefficient(0).divide(primitive.coefficient(0));
      content = content.multiply(scale.pow(factor.multiplicity()));
      factors.add(ListValue.of(Quotient.of(primitive), Quotient.of(factor.multiplicity())));
    }
    Quotient number = bench.arithmetic().quotient(Polynomial.of(content), divisor);
    if (!number.isOne() || factors.isEmpty()) {
      factors.add(0, ListValue.of(number, Quotient.ONE));
    }
    return ListValue.of(factors);
  }
}
