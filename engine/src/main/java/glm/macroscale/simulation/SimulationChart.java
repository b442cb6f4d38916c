package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.simulation.Simulation.Reading;
import glm.macroscale.simulation.scenario.Extents;
import glm.macroscale.simulation.scenario.History;
import glm.macroscale.simulation.stepping.Times;
import glm.output.chart.Axis;
import glm.output.chart.Chart;
import glm.output.chart.Curve;
import glm.output.chart.LineChart;
import glm.output.chart.PanelChart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * The figure of one or more simulations: the solutions above, and the errors against time below.
 */
public final class SimulationChart {
  /** The shares of the duration at which the solutions are shown. */
  private static final double[] SHOWN = {0.1, 0.4, 1};

  private final List<Simulation> runs;
  private final Simulation first;
  private final Extents domain;
  private final Times times;
  private final List<Kernel> names;

  /** Whether the amplitudes are complex, and so are shown by their sizes. */
  private final boolean isComplex;

  private SimulationChart(List<Simulation> runs) {
    this.runs = runs;
    first = runs.get(0);
    domain = first.scenario().domain();
    times = first.recordedTimes();
    names = first.scenario().model().derivation().amplitudes().names();
    isComplex = !first.scenario().isReal();
  }

  public static Chart of(List<Simulation> runs) {
    SimulationChart chart = new SimulationChart(runs);
    LineChart solutions =
        chart.domain.dimensions() == 0 ? chart.againstTime() : chart.againstSpace();
    boolean errs =
        runs.stream().anyMatch(run -> run.history().stream().anyMatch(SimulationChart::isDrawn));
    return errs ? new PanelChart(solutions, chart.errors()) : solutions;
  }

  private static boolean isDrawn(Reading reading) {
    return Double.isFinite(reading.error()) && !reading.isNegligible();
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
  private static boolean isShown(Simulation run, boolean ofModel, int time) {
    return !ofModel || run.solutions().error(time) < 10;
  }

  private static History history(Simulation run, boolean ofModel) {
    return ofModel ? run.solutions().model() : run.solutions().microscale();
  }

  private double shown(Complex value) {
    return isComplex ? value.norm() : value.getReal();
  }

  private String label(int mode) {
    return isComplex ? "|" + names.get(mode).name() + "|" : names.get(mode).name();
  }

  /** One amplitude of a model with no space, at each recorded time. */
  private double[] course(Simulation run, boolean ofModel, int mode) {
    List<ComplexVector> states = history(run, ofModel).waves().values().iterator().next();
    return table(
        run.recordedTimes().intervals(),
        time -> isShown(run, ofModel, time) ? shown(states.get(time).get(mode)) : Double.NaN);
  }

  private LineChart againstTime() {
    int modes = runs.size() == 1 ? names.size() : 1;
    LineChart chart =
        new LineChart(
            title(),
            new Axis(time(), 0, times.duration()),
            Axis.of(modes == 1 ? label(0) : "amplitude"));
    double[] t = table(times.intervals(), times::at);
    for (int mode = 0; mode < modes; mode++) {
      String name = modes == 1 ? "" : label(mode) + ", ";
      for (int number = 0; number < runs.size(); number++) {
        Simulation run = runs.get(number);
        chart.add(
            Curve.of(name + order(run), Curve.Style.DASHED, t, course(run, true, mode)),
            modes == 1 ? number + 1 : 2 * mode + 1);
      }
      chart.add(
          Curve.of(name + "microscale", Curve.Style.SOLID, t, course(first, false, mode)),
          2 * mode);
    }
    return chart;
  }

  /** The first amplitude. Each model has a colour, and beside one model so has each time. */
  private LineChart againstSpace() {
    ShownLine line = new ShownLine(first);
    List<Kernel> others = new ArrayList<>(first.scenario().problem().variables().space());
    int along = line.direction();
    Axis horizontal =
        new Axis(others.remove(along).name(), domain.start(along), domain.ends().get(along));
    StringBuilder label = new StringBuilder(label(0));
    for (int i = 0; i < others.size(); i++) {
      label
          .append(i == 0 ? " at " : ", ")
          .append(others.get(i).name())
          .append(" = ")
          .append(SignificantDigits.text(line.others()[i], 3));
    }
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
        chart.add(
            profile(line, run, true, time, i == shown.length - 1 ? order(run) : ""), number + 1);
      }
    }
    for (int i = 0; i < shown.length; i++) {
      boolean alone = runs.size() == 1;
      String name =
          alone
              ? "microscale, " + time() + " = " + SignificantDigits.text(times.at(shown[i]))
              : i == 0 ? "microscale" : "";
      chart.add(profile(line, first, false, shown[i], name), alone && i > 0 ? i + 1 : 0);
    }
    return chart;
  }

  private Curve profile(ShownLine line, Simulation run, boolean ofModel, int time, String name) {
    double[] x = line.positions(run);
    ComplexVector values =
        isShown(run, ofModel, time) ? line.values(run, history(run, ofModel), time) : null;
    double[] y = table(x.length - 1, at -> values == null ? Double.NaN : shown(values.get(at)));
    return Curve.of(name, ofModel ? Curve.Style.DASHED : Curve.Style.SOLID, x, y);
  }

  private LineChart errors() {
    LineChart chart =
        new LineChart("", new Axis(time(), 0, times.duration()), Axis.of("relative error"));
    for (int number = 0; number < runs.size(); number++) {
      List<Reading> known =
          runs.get(number).history().stream().filter(SimulationChart::isDrawn).toList();
      double[] t = known.stream().mapToDouble(Reading::time).toArray();
      double[] error = known.stream().mapToDouble(Reading::error).toArray();
      chart.add(
          Curve.of(runs.size() == 1 ? "" : order(runs.get(number)), Curve.Style.SOLID, t, error),
          number + 1);
    }
    return chart;
  }
}
