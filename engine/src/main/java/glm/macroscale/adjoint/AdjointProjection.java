package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.recursion.LinearRecursion;
import glm.macroscale.recursion.OrderTerms;
import glm.macroscale.section.AdjointSection;
import glm.macroscale.section.CrossSection;
import glm.rewrite.simplify.Algebra;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows Z(d) with {@code Z L = A Z B} and {@code Z B V = I}, as profiles, so that data of any
 * shape are projected by an integral.
 */
final class AdjointProjection implements SlowRows {
  private final CrossSection section;
  private final AdjointSection adjoint;
  private final LinearRecursion recursion;
  private final Problem problem;
  private final Field field;
  private final Algebra algebra;
  private final Arithmetic exact;
  private final TwoScales scales;
  private final int modes;
  private final Map<MultiIndex, List<Column>> rows = new HashMap<>();

  AdjointProjection(Derivation derivation, TwoScales scales) {
    this.section = derivation.section();
    this.adjoint = new AdjointSection(section);
    this.recursion = derivation.recursion();
    this.problem = derivation.problem();
    this.field = section.field();
    this.algebra = problem.variables().algebra();
    this.exact = field.arithmetic();
    this.scales = scales;
    this.modes = derivation.amplitudes().count();
    OrderTerms base = recursion.get(MultiIndex.zero(problem.dimensions()));
    AdjointSolver solver = new AdjointSolver(derivation, adjoint, base.rates(), base.profiles());
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order())) {
      List<Column> residuals = IntStream.range(0, modes).mapToObj(row -> residual(n, row)).toList();
      rows.put(n, solver.solve(residuals, values(n)));
    }
  }

  /** One row of the coefficient of d^n in Z L (time 0) or -Z B (time 1), as far as it is known. */
  private Column product(int time, MultiIndex n, int row) {
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex k : section.orders(time, n.degree())) {
      List<Column> known = k.isAtMost(n) ? rows.get(n.minus(k)) : null;
      if (known != null) {
        sum.add(adjoint.apply(time, k, known.get(row)));
      }
    }
    return sum.total();
  }

  private Column residual(MultiIndex n, int row) {
    ColumnSum sum = new ColumnSum(field).add(product(0, n, row));
    for (MultiIndex k : n.box()) {
      for (int mode = 0; mode < modes; mode++) {
        Scalar rate = field.get(recursion.get(k).rates().get(mode), row);
        sum.add(rate.isZero() ? Column.ZERO : product(1, n.minus(k), mode), rate);
      }
    }
    return sum.total();
  }

  /** The coefficient of d^n in {@code I - Z B V}, without Z_n. */
  private Column values(MultiIndex n) {
    ColumnSum sum = new ColumnSum(field);
    for (int row = 0; row < modes; row++) {
      sum.add(row * modes + row, n.isZero() ? Scalar.ONE : Scalar.ZERO);
      for (MultiIndex k : n.box()) {
        Column mass = product(1, n.minus(k), row);
        for (int mode = 0; mode < modes; mode++) {
          sum.add(row * modes + mode, adjoint.value(mass, recursion.get(k).profiles().get(mode)));
        }
      }
    }
    return sum.total();
  }

  @Override
  public Quotient of(MultiIndex n, int mode, int state, Quotient data) {
    Column functional = field.scale(product(1, n, mode), Scalar.MINUS_ONE);
    Direction walled = adjoint.walled();
    Quotient sum =
        walled == null
            ? exact.multiply(formula(adjoint.density(functional, state)), data)
            : betweenWalls(functional, state, data, walled);
    Quotient infinity = algebra.kernels().name("infinity").value();
    for (Direction direction : problem.geometry().directions()) {
      if (direction.shape() == Direction.Shape.LINE) {
        sum = integral(sum, direction, infinity.negate(), infinity);
      } else if (!direction.equals(walled)) {
        sum =
            exact.divide(
                integral(sum, direction, Quotient.ZERO, direction.upper()), direction.upper());
      }
    }
    return sum;
  }

  private Quotient betweenWalls(Column functional, int state, Quotient data, Direction walled) {
    Quotient density = field.value(section.space().expression(adjoint.density(functional, state)));
    Sum sum = new Sum(exact);
    List<Layer> layers = walled.pieces(exact);
    for (int layer = 0; layer < layers.size(); layer++) {
      Quotient inside = walled.insideProfile(layer, problem.signs(), algebra).of(density);
      Quotient start = layers.get(layer).start();
      Quotient end = exact.add(start, layers.get(layer).width());
      sum.add(integral(exact.multiply(scales.asFast(inside), data), walled, start, end));
    }
    for (AdjointSection.PointMass mass : adjoint.pointMasses(functional, state)) {
      sum.add(exact.multiply(formula(mass.weight()), atWall(data, mass, walled)));
    }
    return sum.total();
  }

  private Quotient formula(Column profile) {
    return scales.asFast(field.value(section.space().expression(profile)));
  }

  private Quotient integral(Quotient integrand, Direction direction, Quotient from, Quotient to) {
    Quotient variable = scales.fastVariable(direction).value();
    Kernel phase = algebra.kernels().call("phase", variable, direction.upper());
    Quotient inOnePeriod =
        KernelReplacement.replacing(Map.of(phase, variable), algebra).of(integrand);
    return integrand.isZero() ? integrand : algebra.call("int", inOnePeriod, variable, from, to);
  }

  private Quotient atWall(Quotient data, AdjointSection.PointMass mass, Direction walled) {
    if (Variables.hasCall(data, "layers")) {
      throw new GlmError(
          "initial needs the data's value at a wall, and cannot tell that of "
              + NamedArguments.brief(scales.asProfile(data)));
    }
    Kernel variable = scales.fastVariable(walled);
    Quotient derivative = data;
    for (int step = 0; step < mass.order(); step++) {
      derivative = algebra.derivative(derivative, variable);
    }
    Layer layer = walled.pieces(exact).get(mass.layer());
    Quotient position = mass.atEnd() ? exact.add(layer.start(), layer.width()) : layer.start();
    return algebra.atPoint(derivative, variable, position);
  }
}
