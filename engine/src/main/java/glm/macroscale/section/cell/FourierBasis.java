package glm.macroscale.section.cell;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.Basis;
import glm.macroscale.section.Diffusion;
import glm.macroscale.section.ExactValues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Trigonometric polynomials along all the smooth periods. Wave vectors are numbered as they are
 * met, up to sign: function 0 is the constant, 2n-1 the cosine of the nth wave and 2n its sine.
 */
final class FourierBasis implements Basis {
  private final Field field;
  private final Variables variables;
  private final Arithmetic exact;

  private final ExactValues values;
  private final List<Direction> directions;

  /** The fundamental wavenumber along each direction. */
  private final List<Quotient> fundamentals = new ArrayList<>();

  private final List<MultiIndex> waves = new ArrayList<>();
  private final Map<MultiIndex, Integer> numbers = new HashMap<>();

  private final Scalar half;

  FourierBasis(Field field, Variables variables, List<Direction> directions) {
    this.directions = directions;
    this.values = new ExactValues(field, variables);
    this.field = field;
    this.variables = variables;
    this.exact = field.arithmetic();
    this.half = field.fraction(BigInteger.ONE, BigInteger.TWO);
    Quotient circle = exact.multiply(Quotient.of(2), field.kernels().name("pi").value());
    for (Direction direction : directions) {
      fundamentals.add(exact.divide(circle, direction.upper()));
    }
    waves.add(MultiIndex.zero(fundamentals.size()));
  }

  @Override
  public List<Direction> directions() {
    return directions;
  }

  /** The wave vector of a function, in multiples of the fundamentals. */
  private MultiIndex wave(int function) {
    return waves.get((function + 1) / 2);
  }

  private static boolean isSine(int function) {
    return function > 0 && function % 2 == 0;
  }

  private Quotient wavenumber(MultiIndex wave, int direction) {
    return exact.multiply(Quotient.of(wave.get(direction)), fundamentals.get(direction));
  }

  /** Adds a multiple of the sine or cosine of any wave. */
  private void add(ColumnSum sum, MultiIndex wave, boolean sine, Scalar weight) {
    if (wave.isZero()) {
      sum.add(0, sine ? Scalar.ZERO : weight);
      return;
    }
    int first = 0;
    while (wave.get(first) == 0) {
      first++;
    }
    if (wave.get(first) < 0) {
      add(sum, waves.get(0).minus(wave), sine, sine ? weight.negate() : weight);
      return;
    }
    if (numbers.putIfAbsent(wave, waves.size()) == null) {
      waves.add(wave);
    }
    sum.add(2 * numbers.getOrDefault(wave, 0) - (sine ? 0 : 1), weight);
  }

  private int number(Direction direction) {
    return directions.stream().map(Direction::variable).toList().indexOf(direction.variable());
  }

  @Override
  public Column derivative(int function, Direction direction) {
    Scalar factor = field.of(wavenumber(wave(function), number(direction)));
    ColumnSum sum = new ColumnSum(field);
    add(sum, wave(function), !isSine(function), isSine(function) ? factor : factor.negate());
    return sum.total();
  }

  @Override
  public Column times(int first, int second) {
    boolean sine = isSine(first) != isSine(second);
    ColumnSum sum = new ColumnSum(field);
    add(
        sum,
        wave(first).plus(wave(second)),
        sine,
        isSine(first) && isSine(second) ? half.negate() : half);
    add(
        sum,
        wave(first).minus(wave(second)),
        sine,
        !isSine(first) && isSine(second) ? half.negate() : half);
    return sum.total();
  }

  @Override
  public Column measure(int function, Measurement where) {
    Direction direction = where.direction();
    if (direction == null) {
      return function == 0 ? Column.unit(0) : Column.ZERO;
    }
    int along = number(direction);
    if (where.kind() == Measurement.Kind.INTEGRAL) {
      return wave(function).get(along) == 0
          ? field.scale(Column.unit(function), field.of(direction.upper()))
          : Column.ZERO;
    }
    return shifted(
        wave(function).with(along, 0),
        isSine(function),
        exact.multiply(wavenumber(wave(function), along), where.position()));
  }

  /** The sine or cosine of a wave with a phase. */
  private Column shifted(MultiIndex wave, boolean sine, Quotient offset) {
    List<Scalar> phase = values.circle(offset);
    ColumnSum sum = new ColumnSum(field);
    add(sum, wave, sine, phase.get(0));
    add(sum, wave, !sine, sine ? phase.get(1) : phase.get(1).negate());
    return sum.total();
  }

  /** Whether a number has so many digits that it is probably a rounded multiple of pi. */
  private static boolean isRounded(Quotient value) {
    return value.isNumber() && !Quotient.of(value.denominator()).isInt();
  }

  @Override
  public @Nullable Column of(Kernel kernel, int piece) {
    boolean sine = kernel.isCallOf("sin");
    if (!sine && !kernel.isCallOf("cos")) {
      return null;
    }
    Quotient offset = kernel.argument(0);
    int[] multiples = new int[fundamentals.size()];
    for (int direction = 0; direction < multiples.length; direction++) {
      Kernel x = directions.get(direction).variable();
      Quotient slope = variables.derivative(kernel.argument(0), x);
      if (!variables.isConstant(slope)) {
        return null;
      }
      Quotient multiple = exact.divide(slope, fundamentals.get(direction));
      if (!multiple.isInt()) {
        Quotient circle = exact.multiply(Quotient.of(2), field.kernels().name("pi").value());
        throw new GlmError(
            "the period in "
                + x.name()
                + " does not fit "
                + NamedArguments.brief(kernel.value())
                + "; make it a multiple of "
                + NamedArguments.brief(exact.divide(circle, slope))
                + (isRounded(slope)
                    ? ", or turn rounded off where the coefficient is assigned"
                    : ""));
      }
      multiples[direction] = multiple.intValue();
      offset = exact.subtract(offset, exact.multiply(slope, x.value()));
    }
    return shifted(new MultiIndex(multiples), sine, offset);
  }

  @Override
  public String coefficients() {
    return "trigonometric polynomial on the cell; use a sum of sines and cosines, layers, or a lattice of pixels";
  }

  @Override
  public Scalar expression(Column functions) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < functions.size(); entry++) {
      int function = functions.row(entry);
      Quotient angle = Quotient.ZERO;
      for (int direction = 0; direction < fundamentals.size(); direction++) {
        Quotient x = directions.get(direction).variable().value();
        angle = exact.add(angle, exact.multiply(wavenumber(wave(function), direction), x));
      }
      Quotient value =
          function == 0
              ? Quotient.ONE
              : field.kernels().call(isSine(function) ? "sin" : "cos", angle).value();
      sum.add(Column.of(value.numerator()), functions, entry);
    }
    return field.get(sum.total(), 0);
  }

  @Override
  public List<Integer> companions(int function) {
    int cosine = isSine(function) ? function - 1 : function;
    return function == 0 ? List.of(0) : List.of(cosine, cosine + 1);
  }

  /** No other wave can help, unless the coefficients of L_0 vary, and then infinitely many do. */
  @Override
  public Set<Integer> near(Set<Integer> functions, int attempt) {
    Set<Integer> near = new TreeSet<>(Set.of(0));
    functions.forEach(function -> near.addAll(companions(function)));
    return near;
  }

  /** A harmonic in time is no further mode, but the same one at another phase. */
  @Override
  public Set<Integer> smoothest(int level) {
    Set<Integer> smoothest = new TreeSet<>(Set.of(0));
    for (int direction = 0; direction < directions.size(); direction++) {
      for (int harmonic = 1;
          harmonic <= Math.min(level, 2) && directions.get(direction).axis() != Direction.Axis.TIME;
          harmonic++) {
        smoothest.addAll(
            companions(shifted(wave(0).with(direction, harmonic), false, Quotient.ZERO).row(0)));
      }
    }
    return smoothest;
  }

  /** A drift only turns a wave. */
  @Override
  public boolean bound(Diffusion diffusion) {
    List<Direction> mixed = new ArrayList<>();
    for (Direction direction : directions) {
      if (direction.axis() == Direction.Axis.TIME) {
        continue;
      }
      if (!diffusion.vibrates()) {
        diffusion.take(diffusion.along(direction));
      }
      if (diffusion.coefficient(diffusion.along(direction, direction), 0).isZero()) {
        diffusion.addStillDirection();
      } else {
        mixed.add(direction);
      }
    }
    Quotient[][] tensor = diffusion.takeTensor(mixed);
    for (int i = 0; i < tensor.length; i++) {
      diffusion.addBound(
          exact.multiply(tensor[i][i], diffusion.wavenumberSquared(2, mixed.get(i).upper())), true);
    }
    return diffusion.requireDefinite(tensor)
        && directions.stream().allMatch(direction -> diffusion.conditions(direction).isEmpty());
  }

  @Override
  public String noSolution() {
    return "the cell problem has no finite Fourier series; make each variation of a coefficient"
        + " proportional to a parameter, as in 1+a*cos(x), and give small={a} and degree=";
  }
}
