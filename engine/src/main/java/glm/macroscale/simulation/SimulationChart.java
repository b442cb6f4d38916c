package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.simulation.Simulation.Reading;
import glm.output.chart.Axis;
import glm.output.chart.Chart;
import glm.output.chart.Curve;
import glm.output.chart.LineChart;
import glm.output.chart.PanelChart;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The figure of one or more simulations: the solutions above, and the errors against time below.
 */
public final class SimulationChart {
  private static final int POINTS = 512;
  private static final int SEARCHED_LINES = 16;

  /** The shares of the duration at which the solutions are shown. */
  private static final double[] SHOWN = {0.1, 0.4, 1};

  private final List<Simulation> runs;
  private final Simulation first;
  private final Extents domain;
  private final Times times;
  private final List<Kernel> names;
  private final WaveGrid grid;

  /** A point of the grid on the line, along the first direction, that shows the most. */
  private final int strongest;

  private SimulationChart(List<Simulation> runs) {
    this.runs = runs;
    first = runs.get(0);
    domain = first.scenario().domain();
    times = first.recordedTimes();
    names = first.scenario().model().derivation().amplitudes().names();
    grid =
        new WaveGrid(
            domain,
            IntStream.range(0, domain.dimensions())
                .map(i -> i == 0 ? POINTS : SEARCHED_LINES)
                .toArray(),
            0);
    ComplexVector last = first.solutions().microscale().values(0, times.intervals(), grid);
    strongest =
        IntStream.range(0, grid.size())
            .boxed()
            .max(Comparator.comparingDouble(at -> Math.abs(last.re(at))))
            .orElseThrow();
  }

  public static Chart of(List<Simulation> runs) {
    SimulationChart chart = new SimulationChart(runs);
    LineChart solutions =
        chart.domain.dimensions() == 0 ? chart.againstTime() : chart.againstSpace();
    boolean errs =
        runs.stream()
            .anyMatch(run -> run.history().stream().anyMatch(reading -> reading.digits() > 0));
    return errs ? new PanelChart(solutions, chart.errors()) : solutions;
  }

  private static String order(Simulation run) {
    return "order " + run.scenario().problem().order();
  }

  private String title() {
    return runs.size() == 1
        ? "The microscale solution, and the model of " + order(first)
        : "The microscale solution, and its models";
  }

  private String time() {
    return first.scenario().problem().variables().time().name();
  }

  private static double[] table(int last, IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, last).mapToDouble(value).toArray();
  }

  /** A model that has blown up is left out, or it would flatten every other curve. */
  private IntToDoubleFunction values(Simulation run, boolean ofModel, int mode, int time) {
    Comparison both = run.solutions();
    History history = ofModel ? both.model() : both.microscale();
    if (ofModel && !(both.error(time) < 10)) {
      return at -> Double.NaN;
    }
    if (run.scenario().isBounded()) {
      return at -> history.onInterval(time, (double) at / POINTS);
    }
    ComplexVector values = history.values(mode, time, grid);
    return at -> values.re(at % values.size());
  }

  private LineChart againstTime() {
    int modes = runs.size() == 1 ? names.size() : 1;
    LineChart chart =
        new LineChart(
            title(),
            new Axis(time(), 0, times.duration()),
            Axis.of(modes == 1 ? names.get(0).name() : "amplitude"));
    double[] t = table(times.intervals(), times::at);
    for (int i = 0; i < modes; i++) {
      int mode = i;
      String name = modes == 1 ? "" : names.get(mode).name() + ", ";
      double[] truth =
          table(times.intervals(), time -> values(first, false, mode, time).applyAsDouble(0));
      for (int number = 0; number < runs.size(); number++) {
        Simulation run = runs.get(number);
        double[] model =
            table(
                run.recordedTimes().intervals(),
                time -> values(run, true, mode, time).applyAsDouble(0));
        chart.add(
            Curve.of(name + order(run), Curve.Style.DASHED, t, model),
            modes == 1 ? number + 1 : 2 * mode + 1);
      }
      chart.add(Curve.of(name + "microscale", Curve.Style.SOLID, t, truth), 2 * mode);
    }
    return chart;
  }

  /** The first amplitude. Each model has a colour, and beside one model so has each time. */
  private LineChart againstSpace() {
    double[] line = grid.point(strongest);
    List<Kernel> space = first.scenario().problem().variables().space();
    StringBuilder label = new StringBuilder(names.get(0).name());
    for (int i = 1; i < line.length; i++) {
      label
          .append(i == 1 ? " at " : ", ")
          .append(space.get(i).name())
          .append(" = ")
          .append(SignificantDigits.text(line[i], 3));
    }
    Axis horizontal = new Axis(space.get(0).name(), domain.start(0), domain.ends().get(0));
    int[] shown =
        Arrays.stream(SHOWN)
            .mapToInt(share -> (int) Math.round(share * times.intervals()))
            .distinct()
            .toArray();
    String when =
        Arrays.stream(shown)
            .mapToObj(time -> SignificantDigits.text(times.at(time)))
            .collect(Collectors.joining(", "));
    LineChart chart =
        new LineChart(
            title() + (runs.size() == 1 ? "" : ", at " + time() + " = " + when),
            horizontal,
            Axis.of(label.toString()));
    // Earlier curves are drawn over later ones, and dashes under a solid line would not show.
    for (int number = 0; number < runs.size(); number++) {
      for (int i = 0; i < shown.length; i++) {
        Simulation run = runs.get(number);
        int time = (int) Math.round(times.at(shown[i]) / run.recordedTimes().interval());
        chart.add(profile(run, true, time, i == shown.length - 1 ? order(run) : ""), number + 1);
      }
    }
    for (int i = 0; i < shown.length; i++) {
      boolean alone = runs.size() == 1;
      String name =
          alone
              ? "microscale, " + time() + " = " + SignificantDigits.text(times.at(shown[i]))
              : i == 0 ? "microscale" : "";
      chart.add(profile(first, false, shown[i], name), alone && i > 0 ? i + 1 : 0);
    }
    return chart;
  }

  private Curve profile(Simulation run, boolean ofModel, int time, String name) {
    IntToDoubleFunction values = values(run, ofModel, 0, time);
    int lines = grid.size() / POINTS;
    double[] y = table(POINTS, at -> values.applyAsDouble(at * lines + strongest % lines));
    double[] x = table(POINTS, at -> domain.start(0) + domain.length(0) * at / POINTS);
    return Curve.of(name, ofModel ? Curve.Style.DASHED : Curve.Style.SOLID, x, y);
  }

  private LineChart errors() {
    LineChart chart =
        new LineChart("", new Axis(time(), 0, times.duration()), Axis.of("relative error"));
    for (int number = 0; number < runs.size(); number++) {
      List<Reading> known =
          runs.get(number).history().stream().filter(reading -> reading.digits() > 0).toList();
      double[] t = known.stream().mapToDouble(Reading::time).toArray();
      double[] error = known.stream().mapToDouble(Reading::error).toArray();
      chart.add(
          Curve.of(runs.size() == 1 ? "" : order(runs.get(number)), Curve.Style.SOLID, t, error),
          number + 1);
    }
    return chart;
  }
}
