package glm.macroscale.section;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Polynomials across a channel or pipe: basis function n is the nth power of the coordinate. */
public final class ThinSection extends CrossSection {
  private final Geometry.Thin geometry;
  private final Kernel y;
  private final Arithmetic exact;
  private final int weight;

  /** What each equation is multiplied by to clear the coordinate from its denominators. */
  private final List<Quotient> multipliers = new ArrayList<>();

  private final Map<Quotient, Column> polynomials = new HashMap<>();
  private final Map<Quotient, List<Scalar>> powers = new HashMap<>();
  private int order;

  ThinSection(Field field, FirstOrder system, Geometry.Thin geometry) {
    super(field, system);
    this.geometry = geometry;
    this.y = geometry.variable();
    this.exact = field.arithmetic();
    this.weight = weight(problem, y);
    for (LinearForm equation : system.equations()) {
      Quotient multiplier = Quotient.ONE;
      for (Map.Entry<Derivative, Quotient> term : equation.terms().entrySet()) {
        Polynomial bottom = exact.multiply(multiplier, term.getValue()).denominator();
        multiplier =
            bottom.contains(y) ? exact.multiply(multiplier, Quotient.of(bottom)) : multiplier;
        order = Math.max(order, term.getKey().across());
      }
      multipliers.add(multiplier);
    }
  }

  /** The g for which means have the weight y^g: 1 if the operator is that of a pipe. */
  public static int weight(Problem problem, Kernel y) {
    Arithmetic exact = problem.variables().exact();
    for (LinearForm equation : problem.equations()) {
      for (Derivative d : equation.terms().keySet()) {
        if (d.across() == 2 && d.time() == 0 && d.space().isZero()) {
          Quotient second = equation.coefficient(d);
          Quotient first =
              equation.coefficient(new Derivative(d.field(), 0, d.space(), 1, d.shift()));
          Quotient density =
              equation.coefficient(
                  new Derivative(d.field(), equation.timeOrder(), d.space(), 0, d.shift()));
          // The operator is (w k c')'/w, perhaps after a division by the density.
          for (Quotient divisor :
              List.of(density.isZero() ? Quotient.ONE : density, Quotient.ONE)) {
            Quotient k = exact.divide(second, divisor);
            Quotient excess =
                exact.subtract(exact.divide(first, divisor), problem.variables().derivative(k, y));
            Quotient g = exact.multiply(y.value(), exact.divide(excess, k));
            if (g.isInt() && g.signum() >= 0) {
              return g.intValue();
            }
          }
          return 0;
        }
      }
    }
    return 0;
  }

  @Override
  protected Column act(int equation, Derivative d, Quotient coefficient, MultiIndex k, int power) {
    if (!d.space().equals(k) || power < d.across()) {
      return Column.ZERO;
    }
    Column product = polynomial(exact.multiply(coefficient, multipliers.get(equation)));
    return field.scale(
        product.spread(1, power - d.across()), Scalar.of(MultiIndex.falling(power, d.across())));
  }

  @Override
  protected Scalar measure(
      LinearFunctional probe, Derivative d, Quotient coefficient, MultiIndex k, int power) {
    if (!d.space().equals(k) || power < d.across()) {
      return Scalar.ZERO;
    }
    int rest = power - d.across();
    Scalar value = Scalar.ZERO;
    if (probe.kind() == LinearFunctional.Kind.AT) {
      Quotient there =
          KernelReplacement.replacing(Map.of(y, probe.position()), problem.variables().algebra())
              .of(coefficient);
      value = field.multiply(scalar(there), power(probe.position(), rest));
    } else {
      Column factor = polynomial(coefficient);
      for (int entry = 0; entry < factor.size(); entry++) {
        Scalar integral = integral(factor.row(entry) + rest + weight);
        value = field.add(value, field.multiply(field.entry(factor, entry), integral));
      }
      value = field.divide(value, integral(weight));
    }
    return field.multiply(value, Scalar.of(MultiIndex.falling(power, d.across())));
  }

  private Scalar integral(int power) {
    Scalar change =
        field.subtract(power(geometry.upper(), power + 1), power(geometry.lower(), power + 1));
    return field.multiply(change, field.fraction(BigInteger.ONE, BigInteger.valueOf(power + 1)));
  }

  private Scalar power(Quotient position, int exponent) {
    List<Scalar> known = powers.get(position);
    if (known == null) {
      known = new ArrayList<>(List.of(Scalar.ONE));
      powers.put(position, known);
    }
    while (known.size() <= exponent) {
      known.add(field.multiply(known.get(known.size() - 1), scalar(position)));
    }
    return known.get(exponent);
  }

  private Column polynomial(Quotient coefficient) {
    Column known = polynomials.get(coefficient);
    if (known == null) {
      for (Kernel kernel : coefficient.kernels()) {
        boolean foreign = kernel != y && problem.variables().dependsOn(kernel, y);
        if (foreign || coefficient.denominator().contains(y)) {
          throw new GlmError(
              "the coefficient "
                  + NamedArguments.brief(coefficient)
                  + " is no polynomial in "
                  + y.name()
                  + ", so the cell problem has no polynomial solution; use a polynomial in its place,"
                  + " or period= for a trigonometric one");
        }
      }
      Polynomial[] parts = coefficient.numerator().coefficientsIn(y);
      ColumnSum sum = new ColumnSum(field);
      for (int power = 0; power < parts.length; power++) {
        sum.add(power, field.of(exact.quotient(parts[power], coefficient.denominator())));
      }
      known = sum.total();
      polynomials.put(coefficient, known);
    }
    return known;
  }

  @Override
  protected Scalar expression(Column functions) {
    return field.of(new ScalarPolynomial(field, functions).value(y));
  }

  @Override
  protected int functionsFor(int roughest, int attempt) {
    return roughest + 1 + order * (1 + attempt * attempt);
  }

  @Override
  public int[] trialFunctions() {
    return new int[] {1, 2, 3, 5, 9};
  }

  @Override
  public String noSolution() {
    return "the cell problem has no polynomial solution in "
        + y.name()
        + ", as happens with an absorbing wall, an annulus, a diffusivity that varies across, or"
        + " fields that both diffuse and exchange; one field with a constant diffusivity and no"
        + " flux through the walls of a channel or pipe always has one, and a weak departure from"
        + " that can be expanded with small= and degree=";
  }
}
