package glm.macroscale.simulation.periodic;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.numeric.discrete.Boxes;
import glm.macroscale.numeric.discrete.Discretisation;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.Problem;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.Harmonic;
import glm.macroscale.simulation.scenario.InitialFields;
import glm.macroscale.simulation.scenario.Periodicity;
import glm.macroscale.simulation.scenario.SectionGrid;
import glm.macroscale.simulation.scenario.WaveGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * The initial fields as a sum of waves, each with a profile in the unknowns of a discretisation.
 */
final class InitialWaves {
  /** Relative to the greatest, a wave this small is rounding, or too small to matter. */
  private static final double NEGLIGIBLE = 1e-13;

  private static final int FEWEST_POINTS = 8;

  private final Extents domain;
  private final Discretisation discrete;
  private final SectionGrid section;
  private final InitialFields fields;
  private final Problem problem;
  private Map<Harmonic, ComplexVector> waves;
  private boolean isResolved;

  /**
   * @param time which time derivative of the states is wanted
   * @param mostPoints in the large directions, beyond which the data are left unresolved
   */
  InitialWaves(
      InitialFields fields, Extents domain, Discretisation discrete, int time, int mostPoints) {
    this.fields = fields;
    this.domain = domain;
    this.discrete = discrete;
    this.problem = discrete.system().problem();
    this.section = new SectionGrid(discrete, 0);
    List<List<ComplexFunction>> samplers =
        discrete.system().states().stream()
            .map(state -> samplers(new State(state.field(), state.time() + time)))
            .toList();
    int[] counts = new int[domain.dimensions()];
    Arrays.fill(counts, FEWEST_POINTS);
    waves = sampled(samplers, counts);
    // Each direction in turn is doubled for as long as that changes the waves.
    for (int settled = 0, along = 0; settled < counts.length; ) {
      int[] finer = counts.clone();
      finer[along] *= 2;
      if (Boxes.size(finer) > mostPoints) {
        return;
      }
      Map<Harmonic, ComplexVector> next = sampled(samplers, finer);
      boolean agrees = agrees(next);
      settled = agrees ? settled + 1 : 0;
      if (!agrees) {
        counts = finer;
        waves = next;
      }
      along = (along + 1) % counts.length;
    }
    isResolved = true;
  }

  /** One for each cell of the section. */
  private List<ComplexFunction> samplers(State state) {
    Quotient formula = fields.of(state);
    List<Kernel> variables = section.variablesAfter(fields.slowVariables());
    List<ComplexFunction> samplers = new ArrayList<>();
    for (int cell = 0; cell <= section.cellOf(section.size() - 1); cell++) {
      samplers.add(
          new ComplexFunction(
              section.inCell(formula, cell), variables, problem.variables().algebra()));
    }
    Periodicity.require(
        "the initial value of " + fields.describe(state),
        sample -> point -> value(samplers, point, sample * 7 % section.size()),
        domain,
        problem.variables().space());
    return samplers;
  }

  private Complex value(List<ComplexFunction> samplers, double[] where, int across) {
    return samplers.get(section.cellOf(across)).at(section.position(where, across));
  }

  private Map<Harmonic, ComplexVector> sampled(List<List<ComplexFunction>> samplers, int[] counts) {
    WaveGrid grid = new WaveGrid(domain, counts, WaveGrid.IRREGULAR);
    List<double[]> points = IntStream.range(0, grid.size()).mapToObj(grid::point).toList();
    ComplexVector[] weights = new ComplexVector[discrete.size()];
    for (int state = 0; state < samplers.size(); state++) {
      ComplexVector[] values = new ComplexVector[section.size()];
      for (int across = 0; across < values.length; across++) {
        ComplexFunction sampler = samplers.get(state).get(section.cellOf(across));
        double[] point = section.position(points.get(0), across);
        values[across] = new ComplexVector(grid.size());
        for (int at = 0; at < grid.size(); at++) {
          System.arraycopy(points.get(at), 0, point, 0, counts.length);
          values[across].set(at, sampler.at(point));
        }
      }
      section.weigh(discrete.unknowns(), state, values, weights);
    }
    Arrays.setAll(weights, row -> grid.spectrum(weights[row]));
    double largest = Arrays.stream(weights).mapToDouble(ComplexVector::largest).max().orElseThrow();
    ComplexVector[] profiles = ComplexVector.transposed(weights);
    Map<Harmonic, ComplexVector> found = new LinkedHashMap<>();
    IntStream.range(0, grid.size())
        .filter(at -> profiles[at].largest() > NEGLIGIBLE * largest)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> domain.wavenumber(grid.harmonic(at))))
        .forEach(at -> found.put(grid.harmonic(at), profiles[at]));
    return found;
  }

  private boolean agrees(Map<Harmonic, ComplexVector> finer) {
    ComplexVector none = new ComplexVector(discrete.size());
    double largest = finer.values().stream().mapToDouble(ComplexVector::largest).max().orElse(0);
    return Stream.concat(waves.keySet().stream(), finer.keySet().stream())
        .allMatch(
            k ->
                finer.getOrDefault(k, none).copy().add(-1, waves.getOrDefault(k, none)).largest()
                    <= 30 * NEGLIGIBLE * largest);
  }

  /** The longest first. */
  Map<Harmonic, ComplexVector> waves() {
    return waves;
  }

  /** Whether more points would give no further waves. */
  boolean isResolved() {
    return isResolved;
  }
}
