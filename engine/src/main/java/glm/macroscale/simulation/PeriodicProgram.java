package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.domain.kernel.Kernels;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.Variables;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A Python program that solves a model on a periodic domain, or with no space. */
final class PeriodicProgram {
  private final Scenario scenario;
  private final Variables variables;
  private final List<Kernel> names;

  private PeriodicProgram(Scenario scenario) {
    this.scenario = scenario;
    this.variables = scenario.problem().variables();
    this.names = scenario.model().derivation().amplitudes().names();
  }

  /**
   * @param start the initial states of each wave that was solved for
   * @param areWavesApart whether no wave can give rise to another
   */
  static String of(Scenario scenario, Map<Harmonic, ComplexVector> start, boolean areWavesApart) {
    return new PeriodicProgram(scenario).source(start, areWavesApart);
  }

  private String source(Map<Harmonic, ComplexVector> all, boolean areWavesApart) {
    List<Quotient> laws =
        scenario.model().equations().stream().map(law -> (Quotient) law.right()).toList();
    List<Kernel> jets =
        Kernels.within(ListValue.of(laws)).stream()
            .filter(kernel -> names.contains(variables.differentiated(kernel)))
            .sorted(Comparator.comparing(this::describe))
            .toList();
    Map<Harmonic, ComplexVector> start = new LinkedHashMap<>(all);
    double largest = start.values().stream().mapToDouble(ComplexVector::norm).max().orElse(0);
    start.values().removeIf(wave -> wave.norm() < PythonTemplate.NEGLIGIBLE * largest);
    Set<Harmonic> kept = (areWavesApart ? start : all).keySet();
    Extents domain = scenario.domain();
    return new PythonTemplate("periodic.py")
        .with("AMPLITUDES", names.size())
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
            start.entrySet().stream()
                .map(
                    wave ->
                        "("
                            + wave.getKey().numbers()
                            + ", "
                            + PythonTemplate.list(wave.getValue())
                            + ")"))
        .withFunction("RATES", laws, jets)
        .text();
  }

  /** The number of a derivative's state, and its orders in space. */
  private String describe(Kernel jet) {
    List<Kernel> steps = jet.isCallOf("df") ? Variables.of(jet) : List.of();
    int state =
        names.indexOf(variables.differentiated(jet))
            + names.size() * Collections.frequency(steps, variables.time());
    return "("
        + state
        + ", "
        + variables.space().stream().map(x -> Collections.frequency(steps, x)).toList()
        + ")";
  }
}
