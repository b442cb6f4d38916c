package glm.macroscale.section;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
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
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One polynomial in each layer. Basis function {@code n*layers+layer} is the nth power of the
 * distance into that layer, and zero outside it.
 */
final class LaminateSection extends CrossSection {
  private final Geometry.Laminate geometry;
  private final int layers;
  private final List<KernelReplacement> inLayer = new ArrayList<>();
  private int order;

  LaminateSection(Field field, FirstOrder system, Geometry.Laminate geometry) {
    super(field, system);
    this.geometry = geometry;
    this.layers = geometry.layers().size();
    for (Geometry.Layer layer : geometry.layers()) {
      inLayer.add(KernelReplacement.replacing(layer.values(), problem.variables().algebra()));
    }
    for (LinearForm equation : system.equations()) {
      for (Derivative derivative : equation.terms().keySet()) {
        order = Math.max(order, derivative.space().get(geometry.direction()));
      }
    }
  }

  /** How often the d^k part of a derivative differentiates a power, or -1 if nothing is left. */
  private int steps(Derivative derivative, MultiIndex k, int function) {
    MultiIndex inner = inCell(derivative, k);
    return inner == null || inner.degree() > function / layers ? -1 : inner.degree();
  }

  private Scalar factor(Derivative d, Quotient coefficient, MultiIndex k, int function, int steps) {
    Quotient value = inLayer.get(function % layers).of(coefficient);
    if (!problem.variables().isConstant(value)) {
      throw new GlmError(
          "the coefficient "
              + NamedArguments.brief(coefficient)
              + " varies inside a layer; make it constant in each, or smooth with no layers");
    }
    BigInteger count = d.space().choose(k).multiply(MultiIndex.falling(function / layers, steps));
    return field.multiply(scalar(value), Scalar.of(count));
  }

  @Override
  protected Column act(
      int equation, Derivative d, Quotient coefficient, MultiIndex k, int function) {
    int steps = steps(d, k, function);
    return steps < 0
        ? Column.ZERO
        : single(function - steps * layers, factor(d, coefficient, k, function, steps));
  }

  @Override
  protected Scalar measure(
      LinearFunctional probe, Derivative d, Quotient coefficient, MultiIndex k, int function) {
    int steps = steps(d, k, function);
    if (steps < 0) {
      return Scalar.ZERO;
    }
    int layer = function % layers;
    int power = function / layers - steps;
    Scalar width = scalar(geometry.layers().get(layer).width());
    Scalar value;
    if (probe.kind() == LinearFunctional.Kind.MEAN) {
      Scalar divisor = field.multiply(Scalar.of(power + 1), scalar(geometry.period()));
      value = field.divide(field.power(width, power + 1), divisor);
    } else {
      int before = probe.position().intValue();
      Scalar start = (before + 1) % layers == layer && power == 0 ? Scalar.ONE : Scalar.ZERO;
      value = before == layer ? field.subtract(start, field.power(width, power)) : start;
    }
    return value.isZero()
        ? value
        : field.multiply(value, factor(d, coefficient, k, function, steps));
  }

  /** A call of {@code layers} whose values are polynomials in {@code phase(x,period)}. */
  @Override
  protected Scalar expression(Column functions) {
    Kernel x = problem.variables().space().get(geometry.direction());
    Kernel phase = field.kernels().call("phase", x.value(), geometry.period());
    List<Value> arguments = new ArrayList<>(List.of(x.value()));
    Scalar start = Scalar.ZERO;
    Quotient shared = null;
    boolean uniform = true;
    for (int layer = 0; layer < layers; layer++) {
      ScalarPolynomial local =
          new ScalarPolynomial(field, functions.gather(layers, layer, Integer.MAX_VALUE));
      Quotient value =
          local.at(ScalarPolynomial.of(field, start.negate(), Scalar.ONE)).value(phase);
      uniform &= shared == null || shared.equals(value);
      shared = value;
      Quotient width = geometry.layers().get(layer).width();
      arguments.add(ListValue.of(width, value));
      start = field.add(start, scalar(width));
    }
    Kernel call = field.kernels().call(field.kernels().name("layers"), arguments);
    return field.of(uniform && shared != null ? shared : call.value());
  }

  @Override
  protected int functionsFor(int roughest, int attempt) {
    return (roughest / layers + 1 + order * (1 + attempt)) * layers;
  }

  @Override
  protected int constantFunctions() {
    return layers;
  }

  @Override
  public int[] trialFunctions() {
    return new int[] {layers, 2 * layers, 3 * layers};
  }

  @Override
  public String noSolution() {
    return "the cell problem has no polynomial solution in the layers, as happens with a flow across"
        + " them or a reaction; the form rho*df(c,t)=df(k*df(c,x),x)+... always has one, and a weak"
        + " departure from it can be expanded with small= and degree=";
  }
}
