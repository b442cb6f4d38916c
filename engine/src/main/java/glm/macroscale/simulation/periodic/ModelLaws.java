package glm.macroscale.simulation.periodic;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.domain.kernel.KernelMap;
import glm.macroscale.problem.Variables;
import glm.macroscale.result.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model as equations of first order in time. Its states are the amplitudes, then any lower time
 * derivatives of them, and then what its convolutions remember of the sources.
 */
final class ModelLaws {
  private final Variables variables;
  private final Arithmetic exact;
  private final List<Kernel> amplitudes;
  private final List<Kernel> states = new ArrayList<>();
  private final Map<Kernel, Quotient> rates = new HashMap<>();
  private final Map<Kernel, Quotient> convolutions = new HashMap<>();

  ModelLaws(Model model) {
    variables = model.problem().variables();
    exact = variables.exact();
    amplitudes = model.derivation().amplitudes().names();
    states.addAll(amplitudes);
    for (int lower = 0;
        lower < (model.derivation().system().timeOrder() - 1) * amplitudes.size();
        lower++) {
      rates.put(states.get(lower), further("rate").value());
    }
    int last = states.size() - amplitudes.size();
    for (Equation law : model.equations()) {
      rates.put(states.get(last++), inStates((Quotient) law.right()));
    }
  }

  private Kernel further(String kind) {
    Kernel state = variables.algebra().kernels().name(kind + " " + states.size());
    states.add(state);
    return state;
  }

  private Quotient inStates(Quotient law) {
    return KernelMap.outermost(law, this::inStates, exact);
  }

  private @Nullable Quotient inStates(Kernel kernel) {
    if (kernel.isCallOf("z") || kernel.isCallOf("zr")) {
      if (!convolutions.containsKey(kernel)) {
        convolutions.put(kernel, convolution(kernel));
      }
      return convolutions.get(kernel);
    }
    int mode = amplitudes.indexOf(variables.differentiated(kernel));
    List<Kernel> steps =
        mode >= 0 && variables.isDerivative(kernel) ? Variables.of(kernel) : List.of();
    int time = Collections.frequency(steps, variables.time());
    return time == 0
        ? null
        : variables
            .further(
                states.get(time * amplitudes.size() + mode),
                steps.stream().filter(step -> step != variables.time()).toList())
            .value();
  }

  /**
   * With the transform P/Q, it is P of the time derivative on the w for which Q gives the source.
   */
  private Quotient convolution(Kernel call) {
    Kernel s = call.argument(1).kernels()[0];
    Quotient transform =
        call.isCallOf("zr")
            ? call.argument(2)
            : exact.divide(Quotient.ONE, exact.subtract(s.value(), call.argument(2)));
    Quotient highest = inStates(call.argument(0));
    int degree = transform.denominator().degree(s);
    Polynomial lead = transform.denominator().coefficientOf(s, degree);
    Quotient value = Quotient.ZERO;
    for (int power = 0; power < degree; power++) {
      Quotient state = further("memory").value();
      if (power > 0) {
        rates.put(states.get(states.size() - 2), state);
      }
      highest =
          exact.subtract(
              highest,
              exact.multiply(
                  exact.quotient(transform.denominator().coefficientOf(s, power), lead), state));
      value =
          exact.add(
              value,
              exact.multiply(
                  exact.quotient(transform.numerator().coefficientOf(s, power), lead), state));
    }
    rates.put(states.get(states.size() - 1), highest);
    return value;
  }

  List<Kernel> states() {
    return states;
  }

  /** Of each state. */
  List<Quotient> rates() {
    return states.stream().map(state -> Objects.requireNonNull(rates.get(state))).toList();
  }
}
