package glm.macroscale.simulation.periodic;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.CompiledFunction;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.SlowProjection;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.HeldCalls;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Scenario;
import glm.macroscale.simulation.scenario.SectionGrid;
import glm.macroscale.simulation.scenario.WaveGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Compiles held expressions to act on values at points: derivatives and shifts wave by wave, and
 * everything else point by point. A value has a vector over the domain for each point across.
 */
final class GridFormulas {
  /** An expression, ready to be evaluated. */
  interface Formula {
    ComplexVector[] at(Sample sample);
  }

  /** One state of the unknowns, with what has been worked out from it. */
  static final class Sample {
    private final BiFunction<Integer, Integer, ComplexVector[]> unknown;
    private final Moment moment;
    private final Map<Formula, ComplexVector[]> known = new IdentityHashMap<>();

    /** From the values of each unknown's derivative in time of each order. */
    Sample(Moment moment, BiFunction<Integer, Integer, ComplexVector[]> unknown) {
      this.moment = moment;
      this.unknown = unknown;
    }

    private ComplexVector[] once(Formula formula) {
      ComplexVector[] value = known.get(formula);
      if (value == null) {
        value = formula.at(this);
        known.put(formula, value);
      }
      return value;
    }
  }

  private final Problem problem;
  private final Variables variables;
  private final List<Kernel> unknowns;
  private final KnownFunctions known;
  private final TimeDerivatives inTime;
  private final Extents domain;
  private final WaveGrid grid;
  private final @Nullable SectionGrid section;
  private final Map<Kernel, Formula> compiled = new HashMap<>();
  private final Map<Map.Entry<Formula, Integer>, Formula> slopes = new HashMap<>();

  /** With no section for a model. */
  GridFormulas(
      Scenario scenario, List<Kernel> unknowns, WaveGrid grid, @Nullable SectionGrid section) {
    this.problem = scenario.problem();
    this.variables = problem.variables();
    this.unknowns = unknowns;
    this.known = new KnownFunctions(scenario, grid);
    this.inTime =
        new TimeDerivatives(variables, kernel -> unknowns.contains(kernel) || known.has(kernel));
    this.domain = scenario.domain();
    this.grid = grid;
    this.section = section;
  }

  private ComplexVector[] across(IntFunction<ComplexVector> value) {
    ComplexVector[] values = new ComplexVector[section == null ? 1 : section.size()];
    Arrays.setAll(values, value);
    return values;
  }

  Formula of(Quotient value) {
    boolean divides = inTime.varies(Quotient.of(value.denominator()));
    Formula top = of(value.numerator(), divides ? Polynomial.ONE : value.denominator());
    if (!divides) {
      return top;
    }
    Formula bottom = of(value.denominator(), Polynomial.ONE);
    return sample -> {
      ComplexVector[] above = top.at(sample);
      ComplexVector[] below = bottom.at(sample);
      return across(point -> above[point].eachOver(below[point]));
    };
  }

  private Formula of(Polynomial polynomial, Polynomial divisor) {
    record Term(Complex[] coefficient, List<Formula> factors) {}
    List<Term> terms = new ArrayList<>();
    Map<Monomial, Polynomial> groups =
        Kernels.group(
            polynomial, kernel -> inTime.varies(kernel.value()) || Measurement.isWrittenAs(kernel));
    groups.forEach(
        (monomial, coefficient) -> {
          List<Formula> factors = new ArrayList<>();
          for (int i = 0; i < monomial.size(); i++) {
            factors.addAll(Collections.nCopies(monomial.exponent(i), of(monomial.kernel(i))));
          }
          terms.add(new Term(constant(variables.exact().quotient(coefficient, divisor)), factors));
        });
    ComplexVector ones = new ComplexVector(grid.size());
    IntStream.range(0, grid.size()).forEach(at -> ones.set(at, 1, 0));
    return sample -> {
      ComplexVector[] sum = across(point -> new ComplexVector(grid.size()));
      for (Term term : terms) {
        for (int point = 0; point < sum.length; point++) {
          ComplexVector product = ones;
          for (Formula factor : term.factors()) {
            product =
                product == ones
                    ? sample.once(factor)[point]
                    : product.eachTimes(sample.once(factor)[point]);
          }
          sum[point].add(term.coefficient()[point], product);
        }
      }
      return sum;
    };
  }

  /** At each point across. */
  private Complex[] constant(Quotient value) {
    return section == null
        ? new Complex[] {new ComplexFunction(value, List.of(), variables.algebra()).at()}
        : section.sampled(value, variables.algebra());
  }

  private Formula of(Kernel kernel) {
    Formula formula = compiled.get(kernel);
    if (formula == null) {
      formula = compile(kernel);
      compiled.put(kernel, formula);
    }
    return formula;
  }

  private Formula compile(Kernel kernel) {
    if (unknowns.contains(kernel)) {
      return unknown(kernel, 0);
    }
    if (known.has(variables.differentiated(kernel))) {
      return known(
          variables.differentiated(kernel),
          variables.isDerivative(kernel) ? Variables.of(kernel) : List.of());
    }
    Quotient operand = HeldCalls.operand(kernel, variables);
    if (operand == null) {
      return kernel.isCallOf("layers")
          ? of(HeldCalls.byLayer(kernel, variables))
          : function(kernel);
    }
    if (kernel.isCallOf(KernelReplacement.SHIFT)) {
      return shifted(kernel, of(operand));
    }
    return kernel.isCallOf("df")
        ? derivative(operand, Variables.of(kernel))
        : measured(
            Objects.requireNonNull(Measurement.of(kernel, problem.geometry(), variables)),
            of(operand));
  }

  private Formula known(Kernel kernel, List<Kernel> steps) {
    DoubleFunction<ComplexVector> function = known.of(kernel, steps);
    return sample -> {
      ComplexVector values = function.apply(sample.moment.time());
      ComplexVector taken =
          sample.moment.isUniform()
              ? grid.values(grid.spectrum(values).range(0, 1).range(0, grid.size()))
              : values;
      return across(point -> taken);
    };
  }

  private Formula unknown(Kernel kernel, int time) {
    int number = unknowns.indexOf(kernel);
    return sample -> sample.unknown.apply(number, time);
  }

  private Formula derivative(Quotient operand, List<Kernel> steps) {
    int times = Collections.frequency(steps, variables.time());
    Kernel alone = operand.asKernel();
    Quotient moving = operand;
    boolean isUnknown = alone != null && unknowns.contains(alone);
    for (int step = 0; step < times && !isUnknown; step++) {
      moving = inTime.of(moving);
    }
    Formula formula =
        alone != null && isUnknown ? (times == 0 ? of(alone) : unknown(alone, times)) : of(moving);
    int[] orders = new int[domain.dimensions()];
    int[] inRegion = new int[problem.geometry().directions().size()];
    for (Kernel variable : steps) {
      Direction direction =
          section == null || variable == variables.time()
              ? null
              : problem.geometry().along(variable);
      if (direction != null && direction.shape() == Direction.Shape.REGION) {
        inRegion[problem.geometry().directions().indexOf(direction)]++;
      } else if (direction != null) {
        formula = acrossSection(formula, direction);
      } else if (variable != variables.time()) {
        orders[variables.space().indexOf(variable)]++;
      }
    }
    formula =
        new MultiIndex(inRegion).isZero() ? formula : inRegion(formula, new MultiIndex(inRegion));
    return new MultiIndex(orders).isZero() ? formula : slow(formula, orders);
  }

  /** All at once, since the coordinates' singular factors could not be differentiated at points. */
  private Formula inRegion(Formula formula, MultiIndex orders) {
    SectionGrid points = Objects.requireNonNull(section);
    List<Integer> axes = IntStream.range(0, orders.size()).boxed().toList();
    Map<Formula, Complex[]> weights = new LinkedHashMap<>();
    points
        .frame()
        .derivative(orders)
        .forEach(
            (own, weight) -> {
              if (!weight.isZero()) {
                weights.put(alongCoordinates(formula, own.spelled(axes)), constant(weight));
              }
            });
    return sample -> {
      ComplexVector[] sum = across(point -> new ComplexVector(grid.size()));
      weights.forEach(
          (term, weight) -> {
            ComplexVector[] slope = sample.once(term);
            for (int point = 0; point < sum.length; point++) {
              sum[point].add(weight[point], slope[point]);
            }
          });
      return sum;
    };
  }

  /** The derivatives by the two variables of a region share these. */
  private Formula alongCoordinates(Formula formula, List<Integer> steps) {
    Formula result = formula;
    for (int along : steps) {
      Formula before = result;
      result =
          slopes.computeIfAbsent(
              Map.entry(before, along),
              key ->
                  sample -> Objects.requireNonNull(section).derivative(sample.once(before), along));
    }
    return result;
  }

  private Formula slow(Formula formula, int[] orders) {
    return byWave(formula, wave -> SlowProjection.multiplier(wave, new MultiIndex(orders)));
  }

  /** Along a periodic medium a derivative has a slow part too. */
  private Formula acrossSection(Formula formula, Direction direction) {
    SectionGrid points = Objects.requireNonNull(section);
    int along = problem.geometry().directions().indexOf(direction);
    if (direction.axis() != Direction.Axis.SPACE) {
      return sample -> points.derivative(formula.at(sample), along);
    }
    int[] orders = new int[domain.dimensions()];
    orders[direction.index()] = 1;
    Formula slow = slow(sample -> sample.once(formula), orders);
    return sample -> {
      ComplexVector[] fast = points.derivative(sample.once(formula), along);
      ComplexVector[] rest = slow.at(sample);
      return across(point -> fast[point].add(1, rest[point]));
    };
  }

  private Formula shifted(Kernel shift, Formula operand) {
    double[] distance = new double[domain.dimensions()];
    Arrays.setAll(
        distance,
        i ->
            Evaluator.CONSTANTS.realValue(
                problem.geometry().distance(shift, i, variables.exact())));
    return byWave(
        operand,
        wave ->
            new Complex(
                    0,
                    IntStream.range(0, wave.length).mapToDouble(i -> wave[i] * distance[i]).sum())
                .exp());
  }

  private Formula byWave(Formula operand, Function<double[], Complex> multiplier) {
    ComplexVector factors = new ComplexVector(grid.size());
    for (int at = 0; at < grid.size(); at++) {
      factors.set(
          at,
          grid.isUnpaired(at)
              ? Complex.ZERO
              : multiplier.apply(domain.waveVector(grid.harmonic(at))));
    }
    return sample -> {
      ComplexVector[] values = operand.at(sample);
      return across(point -> grid.values(grid.spectrum(values[point]).eachTimes(factors)));
    };
  }

  Formula measured(Measurement where, Formula operand) {
    UnaryOperator<ComplexVector[]> measure =
        new GridMeasurement(problem, Objects.requireNonNull(section)).of(where);
    return sample -> measure.apply(operand.at(sample));
  }

  /** Functions other than powers and products take the real parts of their arguments. */
  private Formula function(Kernel call) {
    List<Kernel> names = new ArrayList<>();
    List<Value> arguments = new ArrayList<>(call.arguments());
    List<Formula> inner = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (!Evaluator.isConstant(call.argument(i))) {
        names.add(variables.algebra().kernels().name("argument " + i));
        arguments.set(i, names.get(names.size() - 1).value());
        inner.add(of(call.argument(i)));
      }
    }
    Quotient general = variables.algebra().kernels().call(call.head(), arguments).value();
    CompiledFunction function = new CompiledFunction(general, names, variables.algebra());
    return sample -> {
      List<ComplexVector[]> values = inner.stream().map(formula -> formula.at(sample)).toList();
      double[] point = new double[values.size()];
      return across(
          across -> {
            ComplexVector result = new ComplexVector(grid.size());
            for (int at = 0; at < grid.size(); at++) {
              for (int i = 0; i < point.length; i++) {
                point[i] = values.get(i)[across].re(at);
              }
              result.set(at, function.at(point), 0);
            }
            return result;
          });
    };
  }
}
