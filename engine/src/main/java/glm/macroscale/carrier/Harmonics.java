package glm.macroscale.carrier;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnCalculus;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.manifold.Microscale;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Sums of waves {@code exp(i*theta)}, whose phases are linear in space and time. The waves are
 * numbered as they are met, from the constant, and {@code mean} averages over their phase shifts.
 */
public final class Harmonics implements Microscale {
  private final Field field;
  private final Variables variables;
  private final Assumptions signs;
  private final Arithmetic exact;
  private final Quotient i;

  /** The variables of space, and then the time. */
  private final List<Kernel> axes;

  /** For each wave, the slope of its phase along each axis. */
  private final List<List<Quotient>> phases = new ArrayList<>();

  private final Map<List<Quotient>, Integer> numbers = new HashMap<>();
  private final Map<Long, Integer> products = new HashMap<>();

  public Harmonics(Problem problem, Field field) {
    this.field = field;
    this.variables = problem.variables();
    this.signs = problem.signs();
    this.exact = field.arithmetic();
    this.i = field.kernels().name("i").value();
    this.axes = variables.all();
    wave(axis -> Quotient.ZERO);
  }

  private int wave(IntFunction<Quotient> slope) {
    List<Quotient> phase =
        IntStream.range(0, axes.size())
            .mapToObj(axis -> field.value(field.of(slope.apply(axis))))
            .toList();
    if (numbers.putIfAbsent(phase, phases.size()) == null) {
      phases.add(phase);
    }
    return numbers.getOrDefault(phase, 0);
  }

  int opposite(int wave) {
    return wave(axis -> phases.get(wave).get(axis).negate());
  }

  private int product(int first, int second) {
    return products.computeIfAbsent(
        (long) first << Integer.SIZE | second,
        any -> wave(axis -> exact.add(phases.get(first).get(axis), phases.get(second).get(axis))));
  }

  /** What a derivative multiplies a wave by: i times its wavenumber or frequency. */
  Quotient rate(int wave, Kernel variable) {
    return exact.multiply(i, phases.get(wave).get(axes.indexOf(variable)));
  }

  Quotient phase(int wave) {
    Sum phase = new Sum(exact);
    for (int axis = 0; axis < axes.size(); axis++) {
      phase.add(exact.multiply(phases.get(wave).get(axis), axes.get(axis).value()));
    }
    return phase.total();
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public Column of(Quotient coefficient) {
    Column bottom = of(coefficient.denominator());
    if (bottom.size() != 1) {
      throw notWaves(coefficient);
    }
    return times(
        of(coefficient.numerator()),
        field.scale(Column.unit(opposite(bottom.row(0))), field.invert(field.entry(bottom, 0))));
  }

  private Column of(Polynomial polynomial) {
    ColumnSum sum = new ColumnSum(field);
    Kernels.group(
            polynomial, kernel -> kernel.isCallOf("mean") || !variables.isConstant(kernel.value()))
        .forEach(
            (factors, constant) -> {
              Column product = Column.unit(0);
              for (int factor = 0; factor < factors.size(); factor++) {
                Column waves = of(factors.kernel(factor));
                for (int power = 0; power < factors.exponent(factor); power++) {
                  product = times(product, waves);
                }
              }
              sum.add(product, field.of(Quotient.of(constant)));
            });
    return sum.total();
  }

  private Column of(Kernel kernel) {
    if (kernel.isCallOf("mean")) {
      return measure(of(kernel.argument(0)), Measurement.MEAN);
    }
    if (Kernels.isExponential(kernel)) {
      return ofPhase(exact.multiply(kernel.argument(1), i).negate(), kernel);
    }
    boolean sine = kernel.isCallOf("sin");
    if (!sine && !kernel.isCallOf("cos")) {
      throw notWaves(kernel.value());
    }
    Scalar half = field.of(exact.divide(sine ? i.negate() : Quotient.ONE, Quotient.of(2)));
    return new ColumnSum(field)
        .add(ofPhase(kernel.argument(0), kernel), half)
        .add(ofPhase(kernel.argument(0).negate(), kernel), sine ? half.negate() : half)
        .total();
  }

  private Column ofPhase(Quotient phase, Kernel written) {
    int wave = wave(axis -> variables.derivative(phase, axes.get(axis)));
    for (Quotient slope : phases.get(wave)) {
      if (!variables.isConstant(slope) || !signs.isReal(slope)) {
        throw notWaves(written.value());
      }
    }
    Quotient offset = field.value(field.of(exact.subtract(phase, phase(wave))));
    return field.scale(Column.unit(wave), field.of(exponential(offset)));
  }

  private Quotient exponential(Quotient phase) {
    return variables.algebra().power(field.kernels().name("e").value(), exact.multiply(i, phase));
  }

  private static GlmError notWaves(Quotient factor) {
    return new GlmError(
        NamedArguments.brief(factor)
            + " is no sum of carriers such as exp(i*(k*x-w*t)), with real k and w that are constant");
  }

  @Override
  public Quotient expression(Column profile) {
    Sum sum = new Sum(exact);
    for (int entry = 0; entry < profile.size(); entry++) {
      sum.add(
          exact.multiply(
              field.value(field.entry(profile, entry)), exponential(phase(profile.row(entry)))));
    }
    return sum.total();
  }

  @Override
  public ColumnSum addProduct(Column a, Column b, ColumnSum sum) {
    for (int entry = 0; entry < b.size(); entry++) {
      int second = b.row(entry);
      sum.add(second == 0 ? a : ColumnCalculus.moved(a, first -> product(first, second)), b, entry);
    }
    return sum;
  }

  @Override
  public Column derivative(Column profile, Kernel variable) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < profile.size(); entry++) {
      int wave = profile.row(entry);
      sum.add(field.scale(Column.unit(wave), field.of(rate(wave, variable))), profile, entry);
    }
    return sum.total();
  }

  @Override
  public Column measure(Column profile, Measurement where) {
    return field.scale(Column.unit(0), field.get(profile, 0));
  }

  @Override
  public Column trialProfile(int fieldNumber, int function) {
    return Column.unit(function);
  }

  /** The linearised equations keep each wave to itself. */
  @Override
  public Set<Integer> near(Set<Integer> functions, int attempt, ScalarPolynomial rates) {
    return functions;
  }

  @Override
  public GlmError noSolution(Monomial monomial, int function) {
    String phase = NamedArguments.brief(phase(function));
    Quotient product =
        KernelMap.outermost(
            Quotient.of(monomial), jet -> variables.differentiated(jet).value(), exact);
    return new GlmError(
        "a resonance: the term in "
            + NamedArguments.brief(Quotient.of(monomial))
            + (product.equals(Quotient.of(monomial))
                ? ""
                : ", like " + NamedArguments.brief(product) + ",")
            + " has the phase "
            + phase
            + ", that of a neutral mode with no amplitude; add one, as in u=mean("
            + (function == 0 ? "c" : "c*exp(-i*(" + phase + "))")
            + ")"
            + (function == 0 ? "" : ", and its opposite"));
  }
}
