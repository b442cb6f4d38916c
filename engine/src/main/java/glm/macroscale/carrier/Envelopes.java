package glm.macroscale.carrier;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Request;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * The linear problem for the envelopes of a problem's carriers. On the carrier {@code exp(i*theta)}
 * each field is that wave times an envelope, so each derivative gains i times a slope of theta, and
 * the neutral waves become ordinary slow modes of finitely many fields.
 */
public final class Envelopes {
  private static final List<String> SHARED_OPTIONS =
      List.of("space", "time", "order", "positive", "small", "degree");

  private final Problem problem;
  private final Variables variables;
  private final Field field;
  private final Arithmetic exact;
  private final Harmonics harmonics;

  /** The waves that the amplitudes measure. */
  private final Set<Integer> carriers = new LinkedHashSet<>();

  private final Set<Kernel> names = new HashSet<>();
  private final Problem envelopes;

  public Envelopes(Problem problem, Field field) {
    this.problem = problem;
    this.variables = problem.variables();
    this.field = field;
    this.exact = variables.exact();
    this.harmonics = new Harmonics(problem, field);
    List<Equation> amplitudes = new ArrayList<>();
    for (Kernel name : problem.amplitudeNames()) {
      amplitudes.add(
          new Equation(
              name.value(), amplitude(name, problem.typed().amplitudes().get(amplitudes.size()))));
    }
    List<Quotient> equations = new ArrayList<>();
    for (int carrier : carriers) {
      if (!carriers.contains(harmonics.opposite(carrier))) {
        throw new GlmError(
            "the carrier of phase "
                + NamedArguments.brief(harmonics.phase(carrier))
                + " needs its opposite too; add an amplitude whose exponential has the other sign");
      }
      problem
          .typed()
          .equations()
          .forEach(
              equation -> equations.add(on(carrier, problem.linearisation().linear(equation))));
    }
    Map<String, Value> options = new LinkedHashMap<>(problem.request().options().values());
    options.keySet().retainAll(SHARED_OPTIONS);
    options.put("amplitude", ListValue.of(amplitudes));
    this.envelopes =
        problem.companion(
            new Request(
                equations.stream().map(equation -> new Equation(equation, Quotient.ZERO)).toList(),
                equations,
                amplitudes.stream().map(amplitude -> (Quotient) amplitude.right()).toList(),
                List.of(),
                List.of(),
                new NamedArguments(options)));
  }

  public Problem problem() {
    return envelopes;
  }

  public Harmonics harmonics() {
    return harmonics;
  }

  /** For each carrier, its wavenumber or frequency along a variable. */
  public List<Quotient> slopes(Kernel variable) {
    return carriers.stream()
        .map(carrier -> variables.derivative(harmonics.phase(carrier), variable))
        .toList();
  }

  Set<Integer> carriers() {
    return carriers;
  }

  /** The fields as waves, from the value of each envelope by its number in {@link #problem}. */
  public List<Column> fields(IntFunction<Scalar> envelope) {
    List<Column> fields = new ArrayList<>();
    for (Kernel original : problem.fields().kernels()) {
      ColumnSum waves = new ColumnSum(field);
      for (int carrier : carriers) {
        waves.add(
            carrier, envelope.apply(envelopes.fields().numberOf(envelope(original, carrier))));
      }
      fields.add(waves.total());
    }
    return fields;
  }

  private Kernel envelope(Kernel original, int carrier) {
    Kernel name =
        field.kernels().name(NamedArguments.brief(original.value()) + " on carrier " + carrier);
    names.add(name);
    return name;
  }

  private Quotient amplitude(Kernel name, Quotient definition) {
    return byField(
        problem.linearisation().linear(definition),
        (mean, factor) -> {
          if (!mean.isCallOf("mean") || !variables.isConstant(factor)) {
            throw new GlmError(
                "beside carriers, the amplitude "
                    + name.name()
                    + " must be a mean too, as in mean(c) or mean(c*exp(-i*x))");
          }
          return exact.multiply(
              factor,
              byField(
                  mean.argument(0), (unknown, weight) -> picked(unknown, harmonics.of(weight))));
        });
  }

  /** The mean of a field times some waves takes its envelope on the opposite of each. */
  private Quotient picked(Kernel unknown, Column waves) {
    Sum sum = new Sum(exact);
    for (int entry = 0; entry < waves.size(); entry++) {
      int carrier = harmonics.opposite(waves.row(entry));
      carriers.add(carrier);
      sum.add(exact.multiply(field.value(field.entry(waves, entry)), on(carrier, unknown.value())));
    }
    return sum.total();
  }

  /** A linear expression, for the envelopes on one carrier. */
  private Quotient on(int carrier, Quotient linear) {
    return byField(
        linear,
        (unknown, factor) -> {
          if (!variables.isConstant(factor) || Measurement.isWrittenAs(unknown)) {
            throw new GlmError(
                "with carriers, "
                    + NamedArguments.brief(linear)
                    + " must have constant coefficients, and no mean");
          }
          if (!unknown.isCallOf("df")) {
            return exact.multiply(factor, envelope(unknown, carrier).value());
          }
          Quotient result = on(carrier, unknown.argument(0));
          for (Kernel variable : Variables.of(unknown)) {
            result = derivative(result, variable, harmonics.rate(carrier, variable));
          }
          return exact.multiply(factor, result);
        });
  }

  private Quotient derivative(Quotient linear, Kernel variable, Quotient fastRate) {
    Quotient slow =
        KernelMap.outermost(
            linear,
            kernel ->
                names.contains(variables.differentiated(kernel))
                    ? variables.further(kernel, variable).value()
                    : null,
            exact);
    return field.value(field.of(exact.add(slow, exact.multiply(fastRate, linear))));
  }

  /** The sum of what a map makes of each kernel with fields and its coefficient. */
  private Quotient byField(Quotient linear, BiFunction<Kernel, Quotient, Quotient> map) {
    Sum sum = new Sum(exact);
    Kernels.group(linear.numerator(), problem.fields()::occurIn)
        .forEach(
            (unknown, coefficient) ->
                sum.add(
                    map.apply(
                        unknown.kernel(0), exact.quotient(coefficient, linear.denominator()))));
    return sum.total();
  }
}
