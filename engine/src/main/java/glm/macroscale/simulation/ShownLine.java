package glm.macroscale.simulation;

import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.History;
import glm.macroscale.simulation.scenario.Stations;
import glm.macroscale.simulation.scenario.WaveGrid;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The line through the domain that a figure shows: across any walls, or else along the first
 * direction, and where the last microscale amplitude is greatest.
 */
final class ShownLine {
  private static final int POINTS = 512;
  private static final int SEARCHED_LINES = 16;

  private final Extents domain;
  private final int direction;

  /** Of the other directions. */
  private final WaveGrid lines;

  private final int line;

  ShownLine(Simulation run) {
    Stations stations = run.solutions().stations();
    domain = run.scenario().domain();
    direction = stations == null ? 0 : stations.normal();
    lines =
        new WaveGrid(
            domain.without(direction),
            IntStream.range(1, domain.dimensions()).map(i -> SEARCHED_LINES).toArray(),
            0);
    List<ComplexVector> last =
        all(run, run.solutions().microscale(), run.recordedTimes().intervals());
    line =
        IntStream.range(0, last.size())
            .boxed()
            .max(Comparator.comparingDouble(at -> (float) last.get(at).largest()))
            .orElseThrow();
  }

  int direction() {
    return direction;
  }

  /** The line's coordinates in the other directions. */
  double[] others() {
    return lines.point(line);
  }

  double[] positions(Simulation run) {
    Stations stations = run.solutions().stations();
    return stations != null
        ? stations.positions()
        : IntStream.rangeClosed(0, POINTS)
            .mapToDouble(at -> domain.start(0) + domain.length(0) * at / POINTS)
            .toArray();
  }

  /** The first amplitude at those positions. */
  ComplexVector values(Simulation run, History history, int time) {
    return all(run, history, time).get(line);
  }

  private List<ComplexVector> all(Simulation run, History history, int time) {
    Stations stations = run.solutions().stations();
    IntStream numbers = IntStream.range(0, lines.size());
    if (stations != null) {
      return numbers
          .mapToObj(
              number ->
                  stations.profile(history, time, domain.without(direction), lines.point(number)))
          .toList();
    }
    int[] counts = IntStream.concat(IntStream.of(POINTS), Arrays.stream(lines.counts())).toArray();
    ComplexVector everywhere = history.values(0, time, new WaveGrid(domain, counts, 0));
    return numbers
        .mapToObj(
            number -> {
              ComplexVector values = new ComplexVector(POINTS + 1);
              IntStream.rangeClosed(0, POINTS)
                  .forEach(
                      at -> values.set(at, everywhere.get(at % POINTS * lines.size() + number)));
              return values;
            })
        .toList();
  }
}
