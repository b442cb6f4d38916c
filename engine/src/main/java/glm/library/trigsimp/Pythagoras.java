package glm.library.trigsimp;

import glm.algebra.polynomial.ExactDivision;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import glm.domain.function.Trig;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies {@code sin^2+cos^2=1} and {@code cosh^2-sinh^2=1}. */
final class Pythagoras {
  private final Workbench bench;

  /** The sine and cosine of one angle. */
  record Couple(Kernel sine, Kernel cosine, boolean hyperbolic) {
    /** The square of one of the two, in terms of the other. */
    Polynomial squareOf(Kernel kernel) {
      Polynomial other = Polynomial.term(1, Monomial.of(kernel == sine ? cosine : sine, 2));
      if (!hyperbolic) {
        return Polynomial.ONE.minus(other);
      }
      return kernel == sine ? other.minus(Polynomial.ONE) : other.plus(Polynomial.ONE);
    }
  }

  Pythagoras(Workbench bench) {
    this.bench = bench;
  }

  /** The couples of which a polynomial holds at least one member, in Reduce's order. */
  List<Couple> couples(Polynomial p) {
    List<Couple> couples = new ArrayList<>();
    for (Kernel kernel : bench.arithmetic().order().sorted(p.kernels())) {
      Couple couple = coupleOf(kernel);
      if (couple != null && (kernel == couple.cosine() || !p.contains(couple.cosine()))) {
        couples.add(couple);
      }
    }
    return couples;
  }

  private @Nullable Couple coupleOf(Kernel kernel) {
    Trig function = Workbench.functionOf(kernel);
    if (function == null || !function.isSineOrCosine()) {
      return null;
    }
    Quotient angle = kernel.argument(0);
    return new Couple(
        bench.algebra().kernels().call(function.sine().word(), angle),
        bench.algebra().kernels().call(function.cosine().word(), angle),
        function.isHyperbolic());
  }

  /** Without the squares of the cosines, or of the sines if the options prefer cosines. */
  Quotient reduced(Quotient x) {
    Polynomial top = reduced(x.numerator());
    Polynomial bottom = reduced(x.denominator());
    return top == x.numerator() && bottom == x.denominator() && bottom.size() == 1
        ? x
        : bench.arithmetic().quotient(top, bottom);
  }

  Polynomial reduced(Polynomial p) {

    Polynomial result = withoutPowersOfI(p);
    for (Kernel kernel : p.kernels()) {
      Couple couple = result.degree(kernel) < 2 ? null : coupleOf(kernel);
      if (couple != null && unwanted(couple) == kernel) {
        result = withoutSquares(result, kernel, couple.squareOf(kernel));
      }
    }
    return result;
  }

  private Kernel unwanted(Couple couple) {
    return bench.options().has(couple.cosine().name()) ? couple.sine() : couple.cosine();
  }

  Quotient withoutPowersOfI(Quotient x) {
    return bench
        .arithmetic()
        .quotient(withoutPowersOfI(x.numerator()), withoutPowersOfI(x.denominator()));
  }

  private Polynomial withoutPowersOfI(Polynomial p) {
    return withoutSquares(p, bench.imaginaryUnit(), Polynomial.of(-1));
  }

  private static Polynomial withoutSquares(Polynomial p, Kernel kernel, Polynomial square) {
    if (p.degree(kernel) < 2) {
      return p;
    }
    Polynomial[] coefficients = p.coefficientsIn(kernel);
    TermTable sum = new TermTable(p.size());
    for (int parity = 0; parity < 2; parity++) {
      Polynomial horner = Polynomial.ZERO;
      for (int power = coefficients.length - 1; power >= 0; power--) {
        Interruption.check();
        if (power % 2 == parity) {
          horner = horner.times(square).plus(coefficients[power]);
        }
      }
      sum.add(horner, 1, parity == 0 ? Monomial.ONE : Monomial.of(kernel, 1));
    }
    return sum.build();
  }

  /** A reduced value, with the removed squares brought back where that saves terms. */
  Quotient compacted(Quotient x) {
    return bench.arithmetic().quotient(compacted(x.numerator()), compacted(x.denominator()));
  }

  private Polynomial compacted(Polynomial p) {
    Monomial outside = p.isZero() ? Monomial.ONE : p.commonMonomial();
    Polynomial rest = p.over(outside);
    for (Couple couple : couples(rest)) {
      Kernel removed = unwanted(couple);
      Polynomial square = couple.squareOf(removed);
      Polynomial smaller = ExactDivision.quotient(rest, square);
      for (; smaller != null; smaller = ExactDivision.quotient(rest, square)) {
        rest = smaller;
        outside = outside.times(Monomial.of(removed, 2));
      }
      Kernel kept = removed == couple.sine() ? couple.cosine() : couple.sine();
      Polynomial alternative = withoutSquares(rest, kept, couple.squareOf(kept));
      rest = alternative.size() < rest.size() ? alternative : rest;
    }
    return rest.times(outside);
  }
}
