package glm.macroscale.section;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.LinearFunctional;
import java.math.BigInteger;

/** Finitely many fields. On a lattice, a shift by a distance h is the operator exp(h d). */
final class FiniteSection extends CrossSection {
  private final Geometry.Finite geometry;

  FiniteSection(Field field, FirstOrder system, Geometry.Finite geometry) {
    super(field, system);
    this.geometry = geometry;
  }

  @Override
  protected Column act(
      int equation, Derivative d, Quotient coefficient, MultiIndex k, int function) {
    if (d.shift().isZero()) {
      return d.space().equals(k) ? single(0, scalar(coefficient)) : Column.ZERO;
    }
    if (!d.space().isAtMost(k)) {
      return Column.ZERO;
    }
    MultiIndex rest = k.minus(d.space());
    Scalar weight = field.fraction(BigInteger.ONE, rest.factorial());
    for (int direction = 0; direction < rest.size(); direction++) {
      Scalar step = scalar(geometry.spacing().get(direction));
      Scalar sites = field.fraction(BigInteger.valueOf(d.shift().get(direction)), BigInteger.TWO);
      Scalar distance = field.multiply(step, sites);
      weight = field.multiply(weight, field.power(distance, rest.get(direction)));
    }
    return single(0, field.multiply(weight, scalar(coefficient)));
  }

  @Override
  protected Scalar measure(
      LinearFunctional probe, Derivative d, Quotient coefficient, MultiIndex k, int function) {
    return scalar(coefficient);
  }

  @Override
  protected Scalar expression(Column functions) {
    return field.get(functions, 0);
  }

  @Override
  protected int functionsFor(int roughest, int attempt) {
    return 1;
  }

  @Override
  public String noSolution() {
    return "a slow eigenvalue equals a fast one; choose both as slow";
  }
}
