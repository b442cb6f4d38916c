package glm.macroscale.result;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.Eigenvalues;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.numeric.basis.Balls;
import glm.output.chart.Axis;
import glm.output.chart.Curve;
import glm.output.chart.LineChart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The true branches, solid, and those of one or more models, dashed. */
public final class RangeChart {
  private static final int POINTS = 60;

  /**
   * A rate below this share of the chart is a rounded 0, which would stretch a logarithmic axis.
   */
  private static final double NOISE = 1e-15;

  private static final List<String> PARTS = List.of("real part", "imaginary part");

  /** By wavenumber, as far as they go, and then by branch. */
  private record Branches(List<List<Complex>> rates) {
    double[] values(int branch, int part) {
      return rates.stream()
          .map(all -> all.get(branch))
          .mapToDouble(part == 0 ? Complex::getReal : Complex::getImaginary)
          .toArray();
    }

    List<double[]> values(int part) {
      return IntStream.range(0, rates.get(0).size()).mapToObj(i -> values(i, part)).toList();
    }

    DoubleSummaryStatistics extent(int part) {
      return values(part).stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    }

    boolean isLike(Branches other, double scale) {
      int last = Math.min(rates.size(), other.rates.size()) - 1;
      List<Complex> own = rates.get(last);
      List<Complex> paired = Eigenvalues.nearest(own, other.rates.get(last));
      return own.size() == other.rates.get(last).size()
          && IntStream.range(0, own.size())
              .allMatch(i -> own.get(i).subtract(paired.get(i)).norm() < 1e-3 * scale);
    }
  }

  private final double end;
  private final double margin;
  private final LineChart chart;

  private RangeChart(List<ValidRange> ranges, double end) {
    this.end = end;
    List<Branches> truths = new ArrayList<>();
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    extent.accept(0);
    for (ValidRange range : ranges) {
      // This refines the cross-section for the shortest wave.
      range.error().at(end);
      truths.add(follow(range.error()::truth));
      extent.combine(truths.get(truths.size() - 1).extent(0));
      extent.combine(truths.get(truths.size() - 1).extent(1));
    }
    margin = extent.getMax() > extent.getMin() ? (extent.getMax() - extent.getMin()) / 4 : 1;
    Axis vertical = new Axis("eigenvalue", extent.getMin() - margin, extent.getMax() + margin);
    chart = new LineChart(title(ranges), new Axis("wavenumber", 0, end), vertical);
    if (ranges.size() == 1) {
      addAlone(truths.get(0), follow(ranges.get(0).error()::model));
    } else {
      addOverlaid(ranges, truths);
    }
  }

  /** To a wavenumber, or NaN for a fitting one. */
  public static LineChart of(List<ValidRange> ranges, double upTo) {
    double fitting = ranges.stream().mapToDouble(ValidRange::fittingEnd).max().orElseThrow();
    return new RangeChart(ranges, Double.isNaN(upTo) ? fitting : upTo).chart;
  }

  private static String title(List<ValidRange> ranges) {
    ValidRange first = ranges.get(0);
    String within = "ithin " + SignificantDigits.text(100 * first.tolerance()) + "% ";
    return ranges.size() == 1
        ? "Order " + first.order() + ": w" + within + reach(first, "up to wavenumber ")
        : "Each model is w" + within + "up to the wavenumber shown";
  }

  private static String reach(ValidRange range, String upTo) {
    return Double.isFinite(range.validTo())
        ? upTo + SignificantDigits.text(range.validTo(), range.digits())
        : "throughout";
  }

  private Branches follow(DoubleFunction<@Nullable List<Ball>> rates) {
    List<List<Complex>> followed = new ArrayList<>();
    for (int point = 0; point <= POINTS; point++) {
      List<Ball> found = rates.apply(end * point / POINTS);
      if (found == null) {
        break;
      }
      List<Complex> next = found.stream().map(Balls::rough).toList();
      followed.add(point == 0 ? next : Eigenvalues.nearest(followed.get(point - 1), next));
    }
    return new Branches(followed);
  }

  private void addAlone(Branches truth, Branches model) {
    for (int part = 0; part < 2; part++) {
      add(truth, part, "true, " + PARTS.get(part), Curve.Style.SOLID, part);
      add(model, part, "model, " + PARTS.get(part), Curve.Style.DASHED, part);
    }
  }

  /** Each model has a colour for both its parts. Models of one system share their true curves. */
  private void addOverlaid(List<ValidRange> ranges, List<Branches> truths) {
    boolean shared = truths.stream().allMatch(truth -> truth.isLike(truths.get(0), margin));
    for (int i = 0; i < ranges.size(); i++) {
      ValidRange range = ranges.get(i);
      String number = shared ? "" : "model " + (i + 1) + ", ";
      Branches model = follow(range.error()::model);
      for (int part = 0; part < 2 && (i == 0 || !shared); part++) {
        add(
            truths.get(i),
            part,
            part == 0 ? number + "true" : "",
            Curve.Style.SOLID,
            shared ? 0 : i + 1);
      }
      add(
          model,
          0,
          number + "order " + range.order() + ", " + reach(range, "to "),
          Curve.Style.DASHED,
          i + 1);
      add(model, 1, "", Curve.Style.DASHED, i + 1);
    }
  }

  private void add(Branches branches, int part, String name, Curve.Style style, int colour) {
    String label = name;
    for (double[] computed : branches.values(part)) {
      double[] y = Arrays.stream(computed).map(v -> Math.abs(v) < NOISE * margin ? 0 : v).toArray();
      if (part == 0 || Arrays.stream(y).anyMatch(value -> Math.abs(value) > 1e-5 * margin)) {
        double[] x = IntStream.range(0, y.length).mapToDouble(i -> end * i / POINTS).toArray();
        chart.add(Curve.of(label, style, x, y), colour);
        label = "";
      }
    }
  }
}
