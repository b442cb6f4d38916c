package glm.library.calculus.ode;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.domain.field.ExactField;
import glm.domain.field.Identities;
import glm.domain.field.Surds;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.domain.univariate.QuotientPolynomial;
import glm.library.calculus.base.Ansatz;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Linear equations of first order, and those of any order with constant coefficients. */
final class LinearOde {
  private final Ode ode;
  private final ExactField space;
  private final Kernel x;

  LinearOde(Ode ode) {
    this.ode = ode;
    this.space = ode.space();
    this.x = ode.x();
  }

  /** One solution, or null; it adds a basis of the homogeneous solutions to the list. */
  @Nullable Quotient solve(List<Quotient> basis) {
    Quotient[] coefficients = QuotientPolynomial.zeros(ode.order() + 1);
    Quotient forcing = ode.residual().negate();
    for (int k = 0; k < coefficients.length; k++) {
      Kernel derivative = ode.derivatives().get(k);
      coefficients[k] = Quotient.of(ode.residual().numerator().coefficientOf(derivative, 1));
      forcing = space.add(forcing, space.multiply(coefficients[k], derivative.value()));
    }
    List<Value> parts = new ArrayList<>(List.of(coefficients));
    parts.add(forcing);
    QuotientPolynomial operator = new QuotientPolynomial(space, coefficients);
    if (!Collections.disjoint(Kernels.within(new ListValue(parts)), ode.derivatives())
        || operator.degree() < 1) {
      return null;
    }
    forcing = space.divide(forcing, operator.leading());
    operator = operator.over(operator.leading());
    if (operator.degree() == 1) {
      Quotient factor = space.exp(integral(operator.get(0)));
      basis.add(space.divide(Quotient.ONE, factor));
      return space.divide(integral(space.multiply(factor, forcing)), factor);
    }
    Kernel rate = space.dummy();
    Quotient characteristic = operator.at(rate.value());
    if (space.dependsOn(characteristic, x)) {
      return null;
    }
    List<Factorisation.Factor> factors =
        new ArrayList<>(space.factorise(characteristic.numerator()).factors());
    Collections.reverse(factors);
    for (Factorisation.Factor factor : factors) {
      QuotientPolynomial base = QuotientPolynomial.of(space, factor.base(), rate);
      if (base.degree() > 2) {
        return null;
      }
      for (int power = factor.multiplicity() - 1; power >= 0; power--) {
        for (Quotient mode : modes(base)) {
          basis.add(space.multiply(mode, space.power(x.value(), power)));
        }
      }
    }
    return forcing.isZero() ? forcing : byVariation(basis, forcing);
  }

  private Quotient integral(Quotient f) {
    return space.call("int", f, x.value());
  }

  /** The solutions that belong to a factor of the characteristic polynomial. */
  private List<Quotient> modes(QuotientPolynomial factor) {
    if (factor.degree() < 1) {
      return List.of();
    }
    Quotient scale = space.divide(x.value(), space.multiply(factor.leading(), factor.degree()));
    Quotient decay = space.exp(space.multiply(factor.get(factor.degree() - 1), scale).negate());
    if (factor.degree() == 1) {
      return List.of(decay);
    }
    Quotient discriminant = factor.discriminant();
    if (discriminant.isZero()) {
      throw new Undecided("a repeated root is hidden by a radical");
    }
    if (space.sign(discriminant) < 0) {
      Quotient angle = space.multiply(Surds.anyRoot(space, discriminant.negate(), 2), scale);
      return List.of(
          space.multiply(decay, space.call("cos", angle)),
          space.multiply(decay, space.call("sin", angle)));
    }
    Quotient growth = space.exp(space.multiply(Surds.anyRoot(space, discriminant, 2), scale));
    return List.of(space.multiply(decay, growth), space.divide(decay, growth));
  }

  /** Variation of parameters. */
  private @Nullable Quotient byVariation(List<Quotient> basis, Quotient forcing) {
    int order = basis.size();
    Quotient[][] rows = new Quotient[order][order + 1];
    for (int row = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        rows[row][column] =
            row == 0 ? basis.get(column) : space.derivative(rows[row - 1][column], x);
      }
      rows[row][order] = row == order - 1 ? Quotient.ONE : Quotient.ZERO;
    }
    Quotient[] rates = Ansatz.solve(space, rows, order);
    if (rates == null) {
      return null;
    }
    Quotient total = Quotient.ZERO;
    for (int k = 0; k < order; k++) {
      Quotient rate = space.multiply(Identities.pythagoras(space, rates[k]), forcing);
      total = space.add(total, space.multiply(basis.get(k), integral(rate)));
    }
    return Identities.pythagoras(space, total);
  }
}
