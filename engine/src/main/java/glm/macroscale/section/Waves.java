package glm.macroscale.section;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Trigonometric polynomials on a periodic cell, as columns. Wave vectors are numbered as they are
 * met, up to sign: function 0 is the constant, 2n-1 the cosine of the nth wave and 2n its sine.
 */
public final class Waves {
  private final Field field;
  private final Variables variables;
  private final Arithmetic exact;

  /** The fundamental wavenumber along each space variable; zero where nothing varies. */
  private final List<Quotient> fundamentals = new ArrayList<>();

  private final List<MultiIndex> waves = new ArrayList<>();
  private final Map<MultiIndex, Integer> numbers = new HashMap<>();
  private final Map<Quotient, Column> read = new HashMap<>();
  private final Scalar half;

  public Waves(Field field, Variables variables, Geometry.Cell cell) {
    this.field = field;
    this.variables = variables;
    this.exact = field.arithmetic();
    this.half = field.fraction(BigInteger.ONE, BigInteger.TWO);
    Quotient circle = exact.multiply(Quotient.of(2), field.kernels().name("pi").value());
    for (int direction = 0; direction < variables.space().size(); direction++) {
      Quotient period = cell.periods().get(direction);
      fundamentals.add(period == null ? Quotient.ZERO : exact.divide(circle, period));
    }
    waves.add(MultiIndex.zero(fundamentals.size()));
  }

  /** The wave vector of a function, in multiples of the fundamentals. */
  public MultiIndex wave(int function) {
    return waves.get((function + 1) / 2);
  }

  public static boolean isSine(int function) {
    return function > 0 && function % 2 == 0;
  }

  public Quotient fundamental(int direction) {
    return fundamentals.get(direction);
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

  /** A derivative of a basis function. */
  Column derivative(int function, MultiIndex orders) {
    Quotient factor = Quotient.ONE;
    for (int direction = 0; direction < orders.size(); direction++) {
      if (orders.get(direction) > 0) {
        factor =
            exact.multiply(
                factor, exact.power(wavenumber(wave(function), direction), orders.get(direction)));
      }
    }
    // Each derivative turns by a quarter: sin, cos, -sin, -cos.
    int turns = orders.degree() + (isSine(function) ? 0 : 1);
    ColumnSum sum = new ColumnSum(field);
    add(sum, wave(function), turns % 2 == 0, field.of(turns % 4 < 2 ? factor : factor.negate()));
    return sum.total();
  }

  Column times(Column a, Column b) {
    ColumnSum product = new ColumnSum(field);
    for (int j = 0; j < b.size(); j++) {
      MultiIndex q = wave(b.row(j));
      boolean secondSine = isSine(b.row(j));
      ColumnSum part = new ColumnSum(field);
      for (int i = 0; i < a.size(); i++) {
        MultiIndex p = wave(a.row(i));
        boolean firstSine = isSine(a.row(i));
        Scalar weight = field.multiply(field.entry(a, i), half);
        boolean sine = firstSine != secondSine;
        add(part, p.plus(q), sine, firstSine && secondSine ? weight.negate() : weight);
        add(part, p.minus(q), sine, !firstSine && secondSine ? weight.negate() : weight);
      }
      product.add(part.total(), b, j);
    }
    return product.total();
  }

  /** A coefficient. One that divides by a varying quantity is expanded in the small parameters. */
  public Column of(Quotient coefficient) {
    Column known = read.get(coefficient);
    if (known == null) {
      known = times(of(coefficient.numerator()), inverse(coefficient));
      read.put(coefficient, known);
    }
    return known;
  }

  private Column inverse(Quotient coefficient) {
    Column bottom = of(coefficient.denominator());
    Column leading = field.leading(bottom);
    if (leading.isZero() || leading.lastRow() > 0) {
      throw notTrigonometric(coefficient);
    }
    Scalar first = field.invert(field.get(leading, 0));
    Column ratio = new ColumnSum(field).add(0, Scalar.ONE).add(bottom, first.negate()).total();
    Column inverse = field.scale(Column.unit(0), first);
    for (int i = 0; i < field.degree() && !ratio.isZero(); i++) {
      inverse = new ColumnSum(field).add(0, first).add(times(ratio, inverse)).total();
    }
    return inverse;
  }

  private Column of(Polynomial polynomial) {
    ColumnSum sum = new ColumnSum(field);
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      Monomial constant = monomial;
      Column product = Column.unit(0);
      for (int factor = 0; factor < monomial.size(); factor++) {
        Kernel kernel = monomial.kernel(factor);
        if (!variables.isConstant(kernel.value())) {
          constant = constant.without(kernel);
          for (int power = 0; power < monomial.exponent(factor); power++) {
            product = times(product, of(kernel));
          }
        }
      }
      sum.add(product, field.of(Quotient.of(polynomial.termWith(i, constant))));
    }
    return sum.total();
  }

  /** Whether a number has so many digits that it is probably a rounded multiple of pi. */
  private static boolean isRounded(Quotient value) {
    return value.isNumber() && !Quotient.of(value.denominator()).isInt();
  }

  private Column of(Kernel kernel) {
    boolean sine = kernel.isCallOf("sin");
    if (!sine && !kernel.isCallOf("cos")) {
      throw notTrigonometric(kernel.value());
    }
    Quotient offset = kernel.argument(0);
    int[] multiples = new int[fundamentals.size()];
    for (int direction = 0; direction < multiples.length; direction++) {
      Kernel x = variables.space().get(direction);
      Quotient slope = variables.derivative(kernel.argument(0), x);
      if (!variables.isConstant(slope) || !slope.isZero() && fundamentals.get(direction).isZero()) {
        throw notTrigonometric(kernel.value());
      }
      Quotient multiple = slope.isZero() ? slope : exact.divide(slope, fundamentals.get(direction));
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
    List<Scalar> phase =
        offset.isZero()
            ? List.of(Scalar.ONE, Scalar.ZERO)
            : List.of(
                field.of(variables.algebra().call("cos", offset)),
                field.of(variables.algebra().call("sin", offset)));
    ColumnSum sum = new ColumnSum(field);
    add(sum, new MultiIndex(multiples), sine, phase.get(0));
    add(sum, new MultiIndex(multiples), !sine, sine ? phase.get(1) : phase.get(1).negate());
    return sum.total();
  }

  private static GlmError notTrigonometric(Quotient coefficient) {
    return new GlmError(
        "the coefficient "
            + NamedArguments.brief(coefficient)
            + " is no trigonometric polynomial on the cell; use a sum of sines and cosines, layers, or"
            + " a lattice of pixels");
  }

  /** As a sum of sines and cosines of the space variables. */
  Scalar expression(Column functions) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < functions.size(); entry++) {
      int function = functions.row(entry);
      Quotient angle = Quotient.ZERO;
      for (int direction = 0; direction < fundamentals.size(); direction++) {
        Quotient x = variables.space().get(direction).value();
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
}
