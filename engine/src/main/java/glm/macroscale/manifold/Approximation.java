package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The fields {@code u = h(U)} and the model {@code U_t = g(U)} so far, split by weight, and the
 * series that are computed from them. Only the part of the weight in hand may still change.
 */
final class Approximation {
  final Problem problem;
  final Microscale microscale;
  final Field field;
  final Jets jets;
  final List<Kernel> amplitudes;

  private final List<Map<Integer, Column>> fields = new ArrayList<>();
  private final List<Map<Integer, Scalar>> rates = new ArrayList<>();
  private final Map<Integer, RateSlopes> slopesByWeight = new HashMap<>();
  private final List<GradedSeries> series = new ArrayList<>();

  Approximation(Problem problem, Microscale microscale, int timeOrder, List<Kernel> amplitudes) {
    this.problem = problem;
    this.microscale = microscale;
    this.field = microscale.field();
    this.jets = new Jets(problem, microscale, timeOrder, amplitudes);
    this.amplitudes = amplitudes;
    for (Kernel unknown : problem.fields().kernels()) {
      fields.add(
          new HashMap<>(Map.of(0, microscale.of(problem.linearisation().base(unknown.value())))));
    }
    amplitudes.forEach(amplitude -> rates.add(new HashMap<>()));
  }

  int weight(int amplitude) {
    return problem.scaling().weight(amplitudes.get(amplitude));
  }

  void register(GradedSeries dependent) {
    series.add(dependent);
  }

  Column field(int number, int weight) {
    return fields.get(number).getOrDefault(weight, Column.ZERO);
  }

  Scalar rate(int amplitude, int weight) {
    return rates.get(amplitude).getOrDefault(weight, Scalar.ZERO);
  }

  /** The time derivative of an amplitude's jet, from the part of g that has some weight. */
  Scalar rate(Kernel jet, int weight) {
    return slopesByWeight
        .computeIfAbsent(weight, own -> new RateSlopes(this, amplitude -> rate(amplitude, own)))
        .of(jet);
  }

  /** Whether some amplitude's rate has a term as light as the amplitude itself. */
  boolean movesAtOwnWeight() {
    return IntStream.range(0, amplitudes.size()).anyMatch(j -> !rate(j, weight(j)).isZero());
  }

  void add(int weight, Correction change) {
    for (int amplitude = 0; amplitude < rates.size(); amplitude++) {
      Scalar term = change.rates().get(amplitude);
      if (!term.isZero() && weight < weight(amplitude)) {
        throw inconsistent(amplitudes.get(amplitude), term, weight);
      }
    }
    for (int amplitude = 0; amplitude < rates.size(); amplitude++) {
      rates.get(amplitude).merge(weight, change.rates().get(amplitude), field::add);
    }
    for (int number = 0; number < fields.size(); number++) {
      fields.get(number).merge(weight, change.fields().get(number), field::add);
    }
    series.forEach(dependent -> dependent.forget(weight));
  }

  private GlmError inconsistent(Kernel amplitude, Scalar term, int weight) {
    return new GlmError(
        "the weights are inconsistent: the rate of change of "
            + amplitude.name()
            + " has the term "
            + NamedArguments.brief(field.value(term))
            + ", of weight "
            + weight
            + ", though "
            + amplitude.name()
            + " itself has the weight "
            + problem.scaling().weight(amplitude)
            + "; lower that weight, or raise the term's");
  }
}
