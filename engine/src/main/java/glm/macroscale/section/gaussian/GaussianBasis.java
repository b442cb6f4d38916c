package glm.macroscale.section.gaussian;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.Basis;
import glm.macroscale.section.Diffusion;
import glm.macroscale.section.ExactValues;
import glm.macroscale.section.NoClosedForm;
import glm.macroscale.section.monomial.GradedMonomials;
import glm.macroscale.section.monomial.Quadric;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Monomials in the unbounded variables, times exponentials of quadratics in them. */
final class GaussianBasis implements Basis {
  /** A monomial times the exponential of a polynomial that has no constant term. */
  private record Member(Quotient exponent, int monomial) {
    // The generated methods would take longer to link than a small derivation takes to run.
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Member other
          && exponent.equals(other.exponent)
          && monomial == other.monomial;
    }

    @Override
    public int hashCode() {
      return exponent.hashCode() * 31 + monomial;
    }
  }

  private final Field field;
  private final Problem problem;
  private final Arithmetic exact;
  private final ExactValues values;
  private final List<Direction> lines;
  private final List<Kernel> variables;
  private final GradedMonomials monomials;
  private final List<Member> members = new ArrayList<>();

  /** For each exponent, its functions by monomial. */
  private final Map<Quotient, List<Integer>> numbers = new HashMap<>();

  private final Map<List<Object>, Quadric> quadrics = new HashMap<>();
  private final Set<Quotient> equilibria = new LinkedHashSet<>();

  GaussianBasis(Field field, Problem problem, List<Direction> lines) {
    this.field = field;
    this.problem = problem;
    this.exact = field.arithmetic();
    this.values = new ExactValues(field, problem.variables());
    this.lines = lines;
    this.variables = lines.stream().map(Direction::variable).toList();
    this.monomials = new GradedMonomials(field, variables);
    number(Quotient.ZERO, 0);
    for (Quotient exponent : new Equilibria(field, problem).exponents()) {
      Column polynomial = monomials.of(exponent, problem.variables());
      if (polynomial == null
          || !polynomial.isZero()
              && Quadric.of(polynomial, all(), monomials, field, problem.signs()) == null) {
        throw new NoClosedForm(
            "the equilibrium exp("
                + NamedArguments.brief(exponent)
                + ") is no Gaussian that decays along each unbounded direction");
      }
      equilibria.add(withoutConstant(polynomial));
    }
  }

  private int[] all() {
    return IntStream.range(0, lines.size()).toArray();
  }

  private Quotient withoutConstant(Column polynomial) {
    return field.value(
        monomials.expression(polynomial.gather(1, 1, Integer.MAX_VALUE).spread(1, 1)));
  }

  private Column polynomial(Quotient exponent) {
    return Objects.requireNonNull(monomials.of(exponent, problem.variables()));
  }

  private int number(Quotient exponent, int monomial) {
    List<Integer> known = numbers.computeIfAbsent(exponent, absent -> new ArrayList<>());
    while (known.size() <= monomial) {
      members.add(new Member(exponent, known.size()));
      known.add(members.size() - 1);
    }
    return known.get(monomial);
  }

  /** A polynomial times the exponential of any quadratic. */
  private Column of(Column factor, Column exponent) {
    Quotient own = withoutConstant(exponent);
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < factor.size(); entry++) {
      sum.add(Column.unit(number(own, factor.row(entry))), factor, entry);
    }
    return field.scale(sum.total(), values.exp(field.value(field.get(exponent, 0))));
  }

  @Override
  public List<Direction> directions() {
    return lines;
  }

  @Override
  public @Nullable Column of(Kernel kernel, int piece) {
    if (variables.contains(kernel)) {
      return of(polynomial(kernel.value()), Column.ZERO);
    }
    Column exponent =
        Kernels.isExponential(kernel)
            ? monomials.of(kernel.argument(1), problem.variables())
            : null;
    return exponent == null || monomials.degree(exponent) > 2 ? null : of(Column.unit(0), exponent);
  }

  @Override
  public String coefficients() {
    return "polynomial along the unbounded directions, nor one times a Gaussian";
  }

  private MultiIndex exponents(int function) {
    return monomials.exponents(members.get(function).monomial());
  }

  @Override
  public Column times(int first, int second) {
    Quotient a = members.get(first).exponent();
    Quotient b = members.get(second).exponent();
    Quotient sum =
        a.isZero() || b.isZero() ? exact.add(a, b) : withoutConstant(polynomial(exact.add(a, b)));
    return Column.unit(number(sum, monomials.number(exponents(first).plus(exponents(second)))));
  }

  @Override
  public @Nullable Integer reciprocal(int function) {
    Member member = members.get(function);
    return member.monomial() == 0 ? number(member.exponent().negate(), 0) : null;
  }

  @Override
  public Column derivative(int function, Direction direction) {
    Member member = members.get(function);
    Column slope =
        polynomial(problem.variables().derivative(member.exponent(), direction.variable()));
    Column own = monomials.derivative(member.monomial(), variables.indexOf(direction.variable()));
    return of(
        field.add(own, monomials.times(slope, exponents(function))), polynomial(member.exponent()));
  }

  @Override
  public Column measure(int function, Measurement where) {
    Direction direction = where.direction();
    Quotient exponent = members.get(function).exponent();
    if (direction == null) {
      return field.scale(Column.unit(0), integral(exponent, exponents(function), all()));
    }
    int along = variables.indexOf(direction.variable());
    int power = exponents(function).get(along);
    Column others = Column.unit(monomials.number(exponents(function).with(along, 0)));
    Quotient rest =
        KernelReplacement.replacing(
                Map.of(direction.variable(), where.position()), problem.variables().algebra())
            .of(exponent);
    if (where.kind() == Measurement.Kind.AT) {
      return of(
          field.scale(others, field.power(field.of(where.position()), power)), polynomial(rest));
    }
    Quotient own = exact.subtract(exponent, rest);
    if (variables.stream()
        .anyMatch(other -> other != direction.variable() && own.contains(other))) {
      throw new NoClosedForm(
          "the Gaussian couples "
              + direction.variable().name()
              + " to other directions, so only mean, and not int, can take its integral");
    }
    return of(field.scale(others, integral(own, new MultiIndex(power), along)), polynomial(rest));
  }

  /** Over the lines with some numbers. */
  private Scalar integral(Quotient exponent, MultiIndex powers, int... over) {
    Quadric quadric =
        quadrics.computeIfAbsent(
            List.of(exponent, new MultiIndex(over)),
            absent -> Quadric.of(polynomial(exponent), over, monomials, field, problem.signs()));
    if (quadric == null) {
      throw new GlmError(
          "an integral over an unbounded direction diverges, since its integrand holds no Gaussian; where"
              + " the field does not decay, give the weight, as in mean(exp(-v^2/2)*f)");
    }
    Scalar moment = quadric.moment(powers, false);
    if (moment.isZero()) {
      return moment;
    }
    Scalar volume =
        field.multiply(
            field.power(field.multiply(Scalar.of(2), values.pi()), over.length),
            quadric.determinantOfSpread());
    Scalar root =
        field.of(
            field
                .kernels()
                .call("expt", field.value(volume), Quotient.of(Rational.of(1, 2)))
                .value());
    return field.multiply(field.multiply(moment, root), values.exp(field.value(quadric.peak())));
  }

  @Override
  public Scalar expression(Column weights) {
    Map<Quotient, ColumnSum> byExponent = new LinkedHashMap<>();
    for (int entry = 0; entry < weights.size(); entry++) {
      Member member = members.get(weights.row(entry));
      byExponent
          .computeIfAbsent(member.exponent(), absent -> new ColumnSum(field))
          .add(Column.unit(member.monomial()), weights, entry);
    }
    Scalar sum = Scalar.ZERO;
    for (Map.Entry<Quotient, ColumnSum> part : byExponent.entrySet()) {
      sum =
          field.add(
              sum,
              field.multiply(
                  monomials.expression(part.getValue().total()), values.exp(part.getKey())));
    }
    return sum;
  }

  private void addUpTo(Quotient exponent, int degree, Set<Integer> functions) {
    for (int monomial = 0; monomial < monomials.count(degree); monomial++) {
      functions.add(number(exponent, monomial));
    }
  }

  /** A constant may stand in the residual for a number, and then has no integral. */
  @Override
  public Set<Integer> near(Set<Integer> functions, int attempt) {
    Map<Quotient, Integer> degrees = new LinkedHashMap<>();
    equilibria.forEach(exponent -> degrees.put(exponent, 0));
    for (int function : functions) {
      if (function > 0) {
        degrees.merge(members.get(function).exponent(), exponents(function).degree(), Math::max);
      }
    }
    Set<Integer> near = new TreeSet<>();
    degrees.forEach((exponent, degree) -> addUpTo(exponent, degree + attempt, near));
    return near;
  }

  @Override
  public Set<Integer> fedBy(Set<Integer> companions) {
    return near(companions, 0);
  }

  @Override
  public Set<Integer> smoothest(int level) {
    Set<Integer> smoothest = new TreeSet<>();
    equilibria.forEach(exponent -> addUpTo(exponent, level, smoothest));
    return smoothest;
  }

  @Override
  public boolean bound(Diffusion diffusion) {
    if (diffusion.vibrates()
        || lines.stream().anyMatch(line -> !diffusion.conditions(line).isEmpty())) {
      return false;
    }
    if (lines.stream()
        .allMatch(line -> diffusion.coefficient(diffusion.along(line, line), 0).isZero())) {
      diffusion.addStillDirection();
      return true;
    }
    OrnsteinUhlenbeck operator = new OrnsteinUhlenbeck(diffusion, lines, problem.variables());
    return equilibria.stream().anyMatch(operator::boundsAbout);
  }

  @Override
  public String noSolution() {
    return "the cell problem has no solution that is a polynomial times a Gaussian, as happens if a"
        + " force acts beside relaxation, if a rate varies along an unbounded direction, or with two"
        + " different Gaussians; a weak effect of that sort can be expanded with small= and degree=";
  }
}
