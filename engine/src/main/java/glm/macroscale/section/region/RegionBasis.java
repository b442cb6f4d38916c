package glm.macroscale.section.region;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.Basis;
import glm.macroscale.section.Diffusion;
import glm.macroscale.section.NoClosedForm;
import glm.macroscale.section.monomial.GradedMonomials;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Polynomials in the two variables of a region. On a wall they are taken modulo its curve. */
final class RegionBasis implements Basis {
  private final Field field;
  private final Problem problem;
  private final List<Direction> plane;
  private final GradedMonomials monomials;
  private final Map<Quotient, Column> curves = new LinkedHashMap<>();
  private final Outline outline;

  /** Each monomial so far, in the variables of the standard region. */
  private final List<Column> mapped = new ArrayList<>(List.of(Column.unit(0)));

  private final Map<Quotient, Map<Integer, Column>> remainders = new HashMap<>();

  RegionBasis(Field field, Problem problem, List<Direction> plane) {
    this.field = field;
    this.problem = problem;
    this.plane = plane;
    this.monomials = new GradedMonomials(field, plane.stream().map(Direction::variable).toList());
    for (Quotient wall : problem.geometry().walls()) {
      Column curve = monomials.of(wall, problem.variables());
      if (curve == null
          || problem.small().stream().anyMatch(wall::contains)
              && monomials.degree(field.leading(curve)) < monomials.degree(curve)) {
        throw noOutline();
      }
      curves.put(wall, curve);
    }
    List<Column> all = List.copyOf(curves.values());
    Outline found =
        all.stream().allMatch(curve -> monomials.degree(curve) == 1)
            ? Polygon.of(all, field)
            : all.size() == 1 ? Ellipse.of(all.get(0), monomials, field, problem.signs()) : null;
    if (found == null) {
      throw noOutline();
    }
    outline = found;
  }

  private GlmError noOutline() {
    return new NoClosedForm(
        "the curves "
            + NamedArguments.brief(
                ListValue.of(
                    problem.geometry().walls().stream()
                        .map(wall -> new Equation(wall, Quotient.ZERO))
                        .toList()))
            + " enclose no ellipse, triangle or parallelogram; a boundary condition may be missing");
  }

  @Override
  public List<Direction> directions() {
    return plane;
  }

  @Override
  public @Nullable Column of(Kernel kernel, int piece) {
    return monomials.of(kernel.value(), problem.variables());
  }

  @Override
  public String coefficients() {
    return "polynomial in "
        + plane.get(0).variable().name()
        + " and "
        + plane.get(1).variable().name();
  }

  @Override
  public Column times(int first, int second) {
    return Column.unit(
        monomials.number(monomials.exponents(first).plus(monomials.exponents(second))));
  }

  @Override
  public Column derivative(int function, Direction direction) {
    return monomials.derivative(function, direction.variable() == plane.get(0).variable() ? 0 : 1);
  }

  @Override
  public Column measure(int function, Measurement where) {
    if (where.kind() == Measurement.Kind.WALL) {
      return remainder(function, where.position());
    }
    while (mapped.size() <= function) {
      MultiIndex next = monomials.exponents(mapped.size());
      int along = next.get(0) > 0 ? 0 : 1;
      mapped.add(
          monomials.times(
              mapped.get(monomials.number(next.with(along, next.get(along) - 1))),
              outline.variable(along)));
    }
    Column standard = mapped.get(function);
    ColumnSum mean = new ColumnSum(field);
    for (int entry = 0; entry < standard.size(); entry++) {
      mean.add(
          field.scale(Column.unit(0), outline.mean(monomials.exponents(standard.row(entry)))),
          standard,
          entry);
    }
    return mean.total();
  }

  /** Of a monomial, on division by a curve whose last monomial leads. */
  private Column remainder(int function, Quotient wall) {
    Column curve = Objects.requireNonNull(curves.get(wall));
    MultiIndex leading = monomials.exponents(curve.lastRow());
    if (!leading.isAtMost(monomials.exponents(function))) {
      return Column.unit(function);
    }
    Map<Integer, Column> known = remainders.computeIfAbsent(wall, absent -> new HashMap<>());
    Column remainder = known.get(function);
    if (remainder == null) {
      Column lower =
          monomials.times(
              curve.gather(1, 0, curve.lastRow()), monomials.exponents(function).minus(leading));
      remainder =
          field.scale(
              remainder(lower, wall), field.invert(field.get(curve, curve.lastRow())).negate());
      known.put(function, remainder);
    }
    return remainder;
  }

  private Column remainder(Column polynomial, Quotient wall) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < polynomial.size(); entry++) {
      sum.add(remainder(polynomial.row(entry), wall), polynomial, entry);
    }
    return sum.total();
  }

  @Override
  public Scalar expression(Column weights) {
    return monomials.expression(weights);
  }

  private Set<Integer> upTo(int degree) {
    return IntStream.range(0, monomials.count(degree))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public Set<Integer> near(Set<Integer> functions, int attempt) {
    return upTo(monomials.exponents(Collections.max(functions)).degree() + 2 + attempt);
  }

  @Override
  public Set<Integer> smoothest(int level) {
    return upTo(level);
  }

  /** By Payne and Weinberger's bound for a convex region through whose walls nothing passes. */
  @Override
  public boolean bound(Diffusion diffusion) {
    Quotient[][] tensor = diffusion.takeTensor(plane);
    Set<Quotient> sealed = new HashSet<>();
    for (LinearFunctional condition : diffusion.conditions(plane.get(0))) {
      Map<Derivative, Quotient> terms = diffusion.atStation(condition.form(), 0);
      if (terms.keySet().stream().anyMatch(derivative -> derivative.field() == diffusion.field())
          && !(isNoFlux(terms, tensor, condition.where().position(), diffusion)
              && sealed.add(condition.where().position()))) {
        return false;
      }
    }
    for (Scalar span : outline.squaredSpans()) {
      Quotient wavenumber =
          field
              .arithmetic()
              .divide(
                  diffusion.wavenumberSquared(1, Quotient.ONE), field.value(field.leading(span)));
      for (int i = 0; i < 2; i++) {
        diffusion.addBound(field.arithmetic().multiply(tensor[i][i], wavenumber), false);
      }
    }
    return sealed.equals(curves.keySet()) && diffusion.requireDefinite(tensor);
  }

  /** Whether a condition has only the slope along the normal times the diffusivity. */
  private boolean isNoFlux(
      Map<Derivative, Quotient> terms, Quotient[][] tensor, Quotient wall, Diffusion diffusion) {
    Arithmetic exact = field.arithmetic();
    Quotient cross = Quotient.ZERO;
    Map<Derivative, Quotient> others = new HashMap<>(terms);
    for (int i = 0; i < 2; i++) {
      Quotient given = others.remove(diffusion.along(plane.get(i)));
      for (int j = 0; j < 2 && given != null; j++) {
        Quotient normal =
            exact.multiply(
                tensor[1 - i][j], problem.variables().derivative(wall, plane.get(j).variable()));
        cross = exact.add(cross, exact.multiply(i == 0 ? given : given.negate(), normal));
      }
    }
    Column polynomial = monomials.of(cross, problem.variables());
    return others.isEmpty()
        && polynomial != null
        && field.leading(remainder(polynomial, wall)).isZero();
  }

  @Override
  public String noSolution() {
    return "the cell problem has no polynomial solution in the region, as happens at corners, and with"
        + " a wall that absorbs or has too many conditions";
  }
}
