package glm.algebra.polynomial;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Truncation;

/**
 * A quotient in lowest terms that is kept as a product, as {@code on factor} asks. It is multiplied
 * out only if something looks at its terms. At least one of its factors is a member of the base.
 */
final class FactoredValue implements Quotient.Deferred {
  final FactorBase base;

  /** The part of the numerator that has not been factorised, with the sign. */
  final Polynomial rest;

  /** Powers of the members of the base. */
  final Monomial above;

  final Factored below;
  private final SizeLimit limit;

  FactoredValue(FactorBase base, Polynomial rest, Monomial above, Factored below, SizeLimit limit) {
    this.base = base;
    this.rest = rest;
    this.above = above;
    this.below = below;
    this.limit = limit;
  }

  /** As a quotient, which is deferred unless there is nothing to multiply out. */
  Quotient quotient() {
    return above.isOne() && below.powers.isOne() ? value() : Quotient.later(this);
  }

  @Override
  public Quotient value() {
    return Quotient.cancelled(
        limit.product(rest, base.expandWithin(above, limit), Truncation.NONE),
        base.expandWithin(below.powers, limit).times(below.term()));
  }

  @Override
  public Quotient negate() {
    return new FactoredValue(base, rest.negate(), above, below, limit).quotient();
  }

  @Override
  public boolean hasNumericDenominator() {
    return below.powers.isOne() && below.monomial.isOne();
  }

  @Override
  public boolean hasOneTermBelow() {
    return below.powers.isOne();
  }

  @Override
  public Kernel[] kernelsOfSum() {
    Kernel[] kernels = KernelSet.union(rest.kernels(), below.term().kernels());
    for (Factor factor : base.factorsOf(above.times(below.powers))) {
      kernels = KernelSet.union(kernels, factor.base().kernels());
    }
    return kernels;
  }

  @Override
  public boolean holdsASum() {
    return true;
  }
}
