package glm.macroscale.section;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns expressions in the variables of a cross-section into profiles, one layer at a time. */
final class CoefficientReader {
  private final ProfileSpace space;
  private final Field field;
  private final Variables variables;
  private final Geometry geometry;
  private final Arithmetic exact;
  private final Map<Quotient, Column> known = new HashMap<>();

  private final boolean formulas;

  /** With {@code formulas} it reads those of profiles; see {@link Basis#ofFormula}. */
  CoefficientReader(ProfileSpace space, boolean formulas) {
    this.formulas = formulas;
    this.space = space;
    this.field = space.field();
    this.variables = space.problem().variables();
    this.geometry = space.problem().geometry();
    this.exact = field.arithmetic();
  }

  Column of(Quotient coefficient) {
    Column profile = known.get(coefficient);
    if (profile == null) {
      profile = read(coefficient.isNumber() ? coefficient : measured(coefficient));
      known.put(coefficient, profile);
    }
    return profile;
  }

  private Column read(Quotient coefficient) {
    if (basesOf(coefficient).isEmpty()) {
      return field.scale(space.one(), field.of(coefficient));
    }
    Direction layered = geometry.layered();
    if (layered == null) {
      return inPiece(coefficient, 0);
    }
    ColumnSum sum = new ColumnSum(field);
    for (int piece = 0; piece < layered.layers().size(); piece++) {
      sum.add(
          inPiece(
              layered.layers().get(piece).replacement(variables.algebra()).of(coefficient), piece));
    }
    return sum.total();
  }

  /** With its measurements, such as {@code mean(rho)}, worked out. */
  private Quotient measured(Quotient coefficient) {
    return new KernelReplacement(variables.algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        Measurement where = Measurement.of(kernel, geometry, variables);
        Quotient inner = where == null ? null : Measurement.subject(kernel, exact);
        if (where == null || inner == null) {
          if (kernel.isCallOf("mean")) {
            throw new GlmError("mean takes one scalar argument");
          }
          return null;
        }
        return field.value(space.expression(space.measure(space.of(inner), where)));
      }
    }.of(coefficient);
  }

  /** The bases along whose directions a value varies. */
  private List<Integer> basesOf(Quotient value) {
    return geometry.directions().stream()
        .filter(direction -> variables.dependsOn(value, direction.variable()))
        .map(direction -> space.basisOf(direction.variable()))
        .distinct()
        .toList();
  }

  /** The constant 1 in one layer. */
  private Column unit(int piece) {
    Direction layered = geometry.layered();
    return Column.unit(
        layered == null ? 0 : space.tuples().with(0, space.basisOf(layered.variable()), piece));
  }

  Column inPiece(Quotient value, int piece) {
    if (basesOf(Quotient.of(value.denominator())).isEmpty()) {
      Scalar divisor = field.of(exact.quotient(Polynomial.ONE, value.denominator()));
      return field.scale(inPiece(value.numerator(), piece), divisor);
    }
    return space.times(inPiece(value.numerator(), piece), reciprocalOfDenominator(value, piece));
  }

  /** One that is a single function but for small terms is expanded in the small parameters. */
  private Column reciprocalOfDenominator(Quotient value, int piece) {
    Column bottom = inPiece(value.denominator(), piece);
    Column leading = field.leading(bottom);
    if (leading.size() != 1) {
      throw refusal(value, basesOf(Quotient.of(value.denominator())).get(0));
    }
    int function = leading.row(0);
    for (int basis = 0; basis < space.bases().size(); basis++) {
      Integer factor = space.bases().get(basis).reciprocal(space.tuples().factor(function, basis));
      if (factor == null) {
        throw refusal(value, basis);
      }
      function = space.tuples().with(function, basis, factor);
    }
    Column first = field.scale(Column.unit(function), field.invert(field.entry(leading, 0)));
    Column ratio =
        new ColumnSum(field)
            .add(unit(piece))
            .add(space.times(bottom, first), Scalar.MINUS_ONE)
            .total();
    Column inverse = first;
    for (int i = 0; i < field.degree() && !ratio.isZero(); i++) {
      inverse = field.add(first, space.times(ratio, inverse));
    }
    return inverse;
  }

  private Column inPiece(Polynomial polynomial, int piece) {
    ColumnSum sum = new ColumnSum(field);
    Map<Kernel, Column> factors = new HashMap<>();
    Set<Kernel> varying = new HashSet<>(Arrays.asList(polynomial.kernels()));
    varying.removeIf(kernel -> basesOf(kernel.value()).isEmpty());
    Kernels.group(polynomial, varying::contains)
        .forEach(
            (monomial, weight) -> {
              Column product = unit(piece);
              for (int factor = 0; factor < monomial.size(); factor++) {
                Column profile =
                    factors.computeIfAbsent(
                        monomial.kernel(factor), kernel -> inPiece(kernel, piece));
                for (int power = 0; power < monomial.exponent(factor); power++) {
                  product = space.times(product, profile);
                }
              }
              sum.add(product, field.of(Quotient.of(weight)));
            });
    return sum.total();
  }

  private Column inPiece(Kernel kernel, int piece) {
    List<Integer> bases = basesOf(kernel.value());
    int basis = bases.get(0);
    if (bases.size() > 1) {
      return inPiece(separated(kernel, basis), piece);
    }
    Basis own = space.bases().get(basis);
    int ownPiece = own.pieces() > 1 ? piece : 0;
    Column factor = formulas ? own.ofFormula(kernel, ownPiece) : own.of(kernel, ownPiece);
    if (factor == null) {
      throw refusal(kernel.value(), basis);
    }
    return space.tuples().with(unit(piece).row(0), basis, factor);
  }

  /** A sine, cosine or exponential of a sum, with the terms of one basis taken apart. */
  private Quotient separated(Kernel kernel, int basis) {
    boolean power = kernel.isCallOf("expt") && basesOf(kernel.argument(0)).isEmpty();
    if (!power && !kernel.isCallOf("sin") && !kernel.isCallOf("cos")) {
      throw refusal(kernel.value(), basis);
    }
    Quotient whole = kernel.argument(power ? 1 : 0);
    Quotient own = Quotient.ZERO;
    for (int i = 0; i < whole.numerator().size(); i++) {
      Quotient term = exact.quotient(whole.numerator().term(i), whole.denominator());
      own = basesOf(term).equals(List.of(basis)) ? exact.add(own, term) : own;
    }
    Quotient rest = exact.subtract(whole, own);
    if (basesOf(rest).contains(basis)) {
      throw refusal(kernel.value(), basis);
    }
    if (power) {
      return exact.multiply(
          call("expt", kernel.argument(0), own), call("expt", kernel.argument(0), rest));
    }
    boolean sine = kernel.isCallOf("sin");
    Quotient cross = exact.multiply(call(sine ? "cos" : "sin", own), call("sin", rest));
    return exact.add(
        exact.multiply(call(kernel.name(), own), call("cos", rest)), sine ? cross : cross.negate());
  }

  private Quotient call(String function, Value... arguments) {
    return field.kernels().call(function, arguments).value();
  }

  private NoClosedForm refusal(Quotient coefficient, int basis) {
    return new NoClosedForm(
        "the coefficient "
            + NamedArguments.brief(coefficient)
            + " is no "
            + space.bases().get(basis).coefficients());
  }
}
