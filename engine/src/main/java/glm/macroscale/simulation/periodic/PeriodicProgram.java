package glm.macroscale.simulation.periodic;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.Comparison;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.PythonTemplate;
import glm.macroscale.simulation.scenario.Scenario;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Python program that solves a model on a periodic domain, or with no space. */
final class PeriodicProgram {
  private final Scenario scenario;
  private final Variables variables;
  private final ModelLaws laws;

  private PeriodicProgram(Scenario scenario) {
    this.scenario = scenario;
    this.variables = scenario.problem().variables();
    this.laws = new ModelLaws(scenario.model());
  }

  static String of(Scenario scenario, Comparison finest) {
    return new PeriodicProgram(scenario).source(finest);
  }

  /** Without the waves that are negligible beside the greatest. */
  private static Set<Harmonic> notable(Map<Harmonic, ComplexVector> waves) {
    double least =
        PythonTemplate.NEGLIGIBLE
            * waves.values().stream().mapToDouble(ComplexVector::norm).max().orElse(0);
    Set<Harmonic> notable = new LinkedHashSet<>(waves.keySet());
    notable.removeIf(harmonic -> Objects.requireNonNull(waves.get(harmonic)).norm() <= least);
    return notable;
  }

  private String source(Comparison finest) {
    List<Quotient> rates = laws.rates().stream().map(scenario::withFormulas).toList();
    List<Kernel> jets =
        Kernels.within(ListValue.of(rates)).stream()
            .filter(kernel -> laws.states().contains(variables.differentiated(kernel)))
            .sorted(Comparator.comparing(this::describe))
            .toList();
    Set<Harmonic> first = notable(finest.start());
    Set<Harmonic> kept = new HashSet<>(first);
    IntStream.range(0, finest.model().recorded())
        .forEach(time -> kept.addAll(notable(finest.model().at(time))));
    Extents domain = scenario.domain();
    return new PythonTemplate(PeriodicProgram.class)
        .with("AMPLITUDES", scenario.model().derivation().amplitudes().count())
        .with("STATES", rates.size())
        .with("STARTS", domain.starts())
        .with("ENDS", domain.ends())
        .with(
            "HIGHEST",
            IntStream.range(0, domain.dimensions())
                .mapToObj(
                    i ->
                        kept.stream()
                            .mapToInt(harmonic -> Math.abs(harmonic.along(i)))
                            .max()
                            .orElse(0))
                .toList())
        .with("DURATION", scenario.duration())
        .with("ARGUMENTS", jets.stream().map(this::describe).toList())
        .withLines(
            "INITIAL",
            finest.start().entrySet().stream()
                .filter(wave -> first.contains(wave.getKey()))
                .map(
                    wave ->
                        "("
                            + wave.getKey().numbers()
                            + ", "
                            + PythonTemplate.list(wave.getValue())
                            + ")"))
        .withFunction(
            "RATES",
            rates,
            Stream.of(List.of(variables.time()), variables.space(), jets)
                .flatMap(List::stream)
                .toList(),
            variables)
        .text();
  }

  /** The number of a derivative's state, and its orders in space. */
  private String describe(Kernel jet) {
    List<Kernel> steps = jet.isCallOf("df") ? Variables.of(jet) : List.of();
    int state = laws.states().indexOf(variables.differentiated(jet));
    return "("
        + state
        + ", "
        + variables.space().stream().map(x -> Collections.frequency(steps, x)).toList()
        + ")";
  }
}
