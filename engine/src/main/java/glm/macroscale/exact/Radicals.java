package glm.macroscale.exact;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The relations of {@code i} and of the surds in a problem, which keep zero recognisable. */
final class Radicals {
  /** {@code kernel^degree = value}. */
  private record Relation(Kernel kernel, int degree, Polynomial value) {}

  /** A radical comes after those inside it. */
  private final List<Relation> relations = new ArrayList<>();

  void learn(Kernel[] kernels) {
    for (Kernel kernel : kernels) {
      if (kernel.isName() && kernel.name().equals("i") && !knows(kernel)) {
        relations.add(new Relation(kernel, 2, Polynomial.of(-1)));
      } else if (kernel.isCallOf("expt") && !knows(kernel)) {
        Quotient base = kernel.argument(0);
        Quotient exponent = kernel.argument(1);
        if (base.isPolynomial() && exponent.isNumber() && exponent.numerator().isOne()) {
          learn(base.kernels());
          int degree = exponent.denominator().constant().intValueExact();
          relations.add(new Relation(kernel, degree, base.numerator()));
        }
      }
    }
  }

  /** Notes that the squares of a sine and a cosine add up to 1. */
  void learnCircle(Kernel sine, Kernel cosine) {
    if (!knows(sine)) {
      relations.add(
          new Relation(sine, 2, Polynomial.ONE.minus(Polynomial.term(1, Monomial.of(cosine, 2)))));
    }
  }

  private boolean knows(Kernel kernel) {
    for (Relation relation : relations) {
      if (relation.kernel() == kernel) {
        return true;
      }
    }
    return false;
  }

  Polynomial reduce(Polynomial polynomial) {
    Polynomial reduced = polynomial;
    for (int i = relations.size() - 1; i >= 0; i--) {
      Relation relation = relations.get(i);
      int degree = relation.degree();
      if (reduced.degree(relation.kernel()) >= degree) {
        Polynomial[] coefficients = reduced.coefficientsIn(relation.kernel());
        TermTable sum = new TermTable();
        for (int power = coefficients.length - 1; power >= 0; power--) {
          if (power >= degree) {
            Polynomial lowered = coefficients[power].times(relation.value());
            coefficients[power - degree] = coefficients[power - degree].plus(lowered);
          } else {
            sum.add(coefficients[power], 1, Monomial.of(relation.kernel(), power));
          }
        }
        reduced = sum.build();
      }
    }
    return reduced;
  }

  /** The outermost square root in a polynomial, counting {@code i} as one. */
  @Nullable Kernel squareRootIn(Polynomial polynomial) {
    for (int i = relations.size() - 1; i >= 0; i--) {
      if (polynomial.contains(relations.get(i).kernel())) {
        return relations.get(i).degree() == 2 ? relations.get(i).kernel() : null;
      }
    }
    return null;
  }

  /** With the sign of one kernel changed. */
  static Polynomial conjugate(Polynomial polynomial, Kernel kernel) {
    TermTable sum = new TermTable(polynomial.size());
    for (int i = 0; i < polynomial.size(); i++) {
      int sign = polynomial.monomial(i).degree(kernel) % 2 == 0 ? 1 : -1;
      sum.add(polynomial.term(i), sign, Monomial.ONE);
    }
    return sum.build();
  }
}
