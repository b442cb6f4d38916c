package glm.library.elementary;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.function.Sequences;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The classical polynomials of specfn. Each takes its degree first and its variable last. */
final class OrthogonalPolynomials implements Library {
  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    List<Value> arguments = call.arguments();
    requireCount(call.name(), arguments.size());
    for (Value argument : arguments) {
      if (!(argument instanceof Quotient)) {
        return null;
      }
    }
    Quotient degree = call.argument(0);
    if (!degree.isInteger() || degree.signum() < 0) {
      return null;
    }
    Family family = new Family(algebra, Sequences.smallIndex(degree, call.name()));
    Quotient x = call.argument(arguments.size() - 1);
    Quotient parameter = arguments.size() > 2 ? call.argument(1) : Quotient.ZERO;
    Quotient value =
        switch (call.name()) {
          case "legendrep" -> family.legendre(parameter, x);
          case "chebyshevt" -> family.chebyshev(x);
          case "chebyshevu" -> family.gegenbauer(Quotient.ONE, x);
          case "gegenbauerp" -> family.gegenbauer(parameter, x);
          case "hermitep" -> family.hermite(x);
          case "laguerrep" -> family.laguerre(parameter, x);
          default -> family.jacobi(parameter, call.argument(2), x);
        };
    return value == null ? null : algebra.simplify(value);
  }

  private static void requireCount(String name, int count) {
    int least = name.equals("jacobip") ? 4 : name.equals("gegenbauerp") ? 3 : 2;
    int most = name.equals("legendrep") || name.equals("laguerrep") ? 3 : least;
    if (count < least || count > most) {
      String wanted = least == most ? "" + least : least + " or " + most;
      throw new GlmError(name + " takes " + wanted + " arguments, not " + count);
    }
  }

  /** The polynomials of one degree, in arithmetic that the script's rules do not disturb. */
  private static final class Family {
    private final Algebra algebra;
    private final Arithmetic exact;
    private final int n;

    Family(Algebra algebra, int degree) {
      this.algebra = algebra;
      this.exact = Arithmetic.exact(algebra.arithmetic().order());
      this.n = degree;
    }

    /** The associated function of an order m, with the phase of Condon and Shortley. */
    @Nullable Quotient legendre(Quotient order, Quotient x) {
      if (!order.isInt() || order.signum() < 0) {
        return null;
      }
      int m = order.intValue();
      if (m > n) {
        return Quotient.ZERO;
      }
      Quotient value = new Family(algebra, n - m).gegenbauer(plus(over(Quotient.ONE, 2), m), x);
      Quotient sine =
          m == 0
              ? Quotient.ONE
              : algebra.call("sqrt", algebra.subtract(Quotient.ONE, algebra.multiply(x, x)));
      for (int k = 1; k <= m; k++) {
        value = exact.multiply(value, times(sine, 1 - 2 * k));
      }
      return value;
    }

    Quotient chebyshev(Quotient x) {
      return recurrence(k -> times(x, k == 0 ? 1 : 2), k -> Quotient.ONE);
    }

    Quotient gegenbauer(Quotient a, Quotient x) {
      return recurrence(
          k -> over(exact.multiply(times(plus(a, k), 2), x), k + 1),
          k -> over(plus(times(a, 2), k - 1), k + 1));
    }

    Quotient hermite(Quotient x) {
      return recurrence(k -> times(x, 2), k -> Quotient.of(2 * k));
    }

    Quotient laguerre(Quotient a, Quotient x) {
      return recurrence(
          k -> over(plus(exact.subtract(a, x), 2 * k + 1), k + 1), k -> over(plus(a, k), k + 1));
    }

    /** By the explicit sum, since the recurrence divides by terms in the parameters. */
    Quotient jacobi(Quotient a, Quotient b, Quotient x) {
      Quotient total = Quotient.ZERO;
      for (int s = 0; s <= n; s++) {
        Quotient below = binomialPower(plus(b, n), over(plus(x, -1), 2), s);
        Quotient above = binomialPower(plus(a, n), over(plus(x, 1), 2), n - s);
        total = exact.add(total, exact.multiply(below, above));
      }
      return total;
    }

    /** {@code binomial(top,count)*base^count}. */
    private Quotient binomialPower(Quotient top, Quotient base, int count) {
      Quotient product = Quotient.ONE;
      for (int k = 0; k < count; k++) {
        Interruption.check();
        product = exact.multiply(product, over(exact.multiply(plus(top, -k), base), k + 1));
      }
      return product;
    }

    /** From {@code p(0)=1} and {@code p(k+1) = growth(k)*p(k) - memory(k)*p(k-1)}. */
    private Quotient recurrence(IntFunction<Quotient> growth, IntFunction<Quotient> memory) {
      Quotient previous = Quotient.ZERO;
      Quotient current = Quotient.ONE;
      for (int k = 0; k < n; k++) {
        Interruption.check();
        Quotient next =
            exact.subtract(
                exact.multiply(growth.apply(k), current),
                exact.multiply(memory.apply(k), previous));
        previous = current;
        current = next;
      }
      return current;
    }

    private Quotient plus(Quotient a, int b) {
      return exact.add(a, Quotient.of(b));
    }

    private Quotient times(Quotient a, int b) {
      return exact.multiply(a, Quotient.of(b));
    }

    private Quotient over(Quotient a, int b) {
      return exact.divide(a, Quotient.of(b));
    }
  }
}
