package glm.macroscale.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Complex;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Point;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collocation of Chebyshev polynomials across a thin domain, or in each layer of a laminate. Each
 * state has as many more polynomials than points as its order, which leaves room for the
 * conditions.
 */
final class ChebyshevSymbol extends BlochOperator {
  private static final int POINTS = 24;
  private static final int FEWEST_POINTS = 10;
  private static final int QUADRATURE_POINTS = 2000;

  /** An interval, with the values of any calls of {@code layers} in it. */
  private record Piece(double start, double width, KernelReplacement layers) {}

  /** A coefficient at a point of a piece, which runs from -1 to 1. */
  private record Sample(Quotient coefficient, int piece, double at) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Sample, Complex> samples = new HashMap<>();
  private final Kernel variable;

  /** The direction normal to the layers, or -1 in a thin domain. */
  private final int normal;

  private final int points;

  /** Where each state's polynomials start among those of a piece, and at the end their number. */
  private final int[] offsets;

  ChebyshevSymbol(FirstOrder system, Point point) {
    super(system, point);
    Direction direction = problem.geometry().directions().get(0);
    variable = direction.variable();
    normal = direction.axis() == Direction.Axis.SPACE ? direction.index() : -1;
    for (Layer layer : direction.pieces(problem.variables().exact())) {
      pieces.add(
          new Piece(
              constant(layer.start()).re(),
              constant(layer.width()).re(),
              layer.replacement(problem.variables().algebra())));
    }
    points = Math.max(FEWEST_POINTS, POINTS / pieces.size());
    offsets = new int[states + 1];
    for (int state = 0; state < states; state++) {
      int order = 0;
      for (LinearForm equation : system.equations()) {
        for (Derivative d : equation.terms().keySet()) {
          order = d.field() == state ? Math.max(order, order(d)) : order;
        }
      }
      offsets[state + 1] = offsets[state] + points + order;
    }
  }

  private int order(Derivative derivative) {
    return problem.geometry().directions().get(0).order(derivative);
  }

  @Override
  Pencil pencil(double[] wave) {
    int size = pieces.size() * offsets[states];
    Pencil pencil = new Pencil(size);
    int spare = offsets[states] - points * states;
    int conditions = Math.min(system.conditions().size(), spare * pieces.size());
    int row = 0;
    for (; row < conditions; row++) {
      for (LinearFunctional probe : system.conditions().get(row)) {
        addProbe(pencil, row, probe, wave);
      }
    }
    // A singular end needs no condition; more points for the last equations take its place.
    int extra = spare * pieces.size() - conditions;
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (int equation = 0; equation < states; equation++) {
        int count = points + (piece == 0 ? (extra + equation) / states : 0);
        for (int i = 0; i < count; i++) {
          double at = Math.cos(Math.PI * (i + 0.5) / count);
          add(pencil, row++, system.equations().get(equation), piece, at, wave, 1);
        }
      }
    }
    return pencil;
  }

  private void addProbe(Pencil pencil, int row, LinearFunctional probe, double[] wave) {
    Piece first = pieces.get(0);
    if (probe.where().kind() == Measurement.Kind.JUMP) {
      int before = probe.where().position().intValue();
      add(pencil, row, probe.form(), (before + 1) % pieces.size(), -1, wave, 1);
      add(pencil, row, probe.form(), before, 1, wave, -1);
    } else if (probe.where().kind() == Measurement.Kind.AT) {
      int own =
          problem
              .geometry()
              .directions()
              .get(0)
              .pieceAt(probe.where().position(), problem.signs(), problem.variables().exact());
      double at =
          2
                  * (constant(probe.where().position()).re() - pieces.get(own).start())
                  / pieces.get(own).width()
              - 1;
      add(pencil, row, probe.form(), own, at, wave, 1);
    } else {
      int g = problem.weight(problem.geometry().directions().get(0)).numerator().degree(variable);
      double total =
          (Math.pow(first.start() + first.width(), g + 1) - Math.pow(first.start(), g + 1))
              / (g + 1);
      for (int i = 0; i < QUADRATURE_POINTS; i++) {
        double fraction = (i + 0.5) / QUADRATURE_POINTS;
        double weight =
            Math.pow(first.start() + fraction * first.width(), g) * first.width() / total;
        add(pencil, row, probe.form(), 0, 2 * fraction - 1, wave, weight / QUADRATURE_POINTS);
      }
    }
  }

  /** Adds a multiple of a form's value at one point to a row. */
  private void add(
      Pencil pencil, int row, LinearForm form, int piece, double at, double[] wave, double weight) {
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      Derivative d = term.getKey();
      Complex along = multiplier(d, wave, normal);
      if (along.abs() == 0) {
        continue;
      }
      along =
          along.times(samples.computeIfAbsent(new Sample(term.getValue(), piece, at), this::value));
      int order = order(d);
      int count = offsets[d.field() + 1] - offsets[d.field()];
      double[][] derivatives = chebyshev(count, order, at);
      for (int inner = normal < 0 ? order : 0; inner <= order; inner++) {
        double size =
            new MultiIndex(order).choose(new MultiIndex(inner)).doubleValue()
                * Math.pow(2 / pieces.get(piece).width(), inner);
        Complex factor =
            along
                .times(new Complex(0, normal < 0 ? 0 : wave[normal]).power(order - inner))
                .times(size * weight);
        for (int n = 0; n < count; n++) {
          pencil.add(
              d.time(),
              row,
              piece * offsets[states] + offsets[d.field()] + n,
              factor.times(derivatives[inner][n]));
        }
      }
    }
  }

  private Complex value(Sample sample) {
    Piece piece = pieces.get(sample.piece());
    double position = piece.start() + piece.width() * (sample.at() + 1) / 2;
    return point.with(variable, Complex.of(position)).of(piece.layers().of(sample.coefficient()));
  }

  /** The derivatives, up to an order, of the first few Chebyshev polynomials. */
  private static double[][] chebyshev(int count, int order, double x) {
    double[][] t = new double[order + 1][count];
    for (int k = 0; k <= order; k++) {
      t[k][0] = k == 0 ? 1 : 0;
      t[k][1] = k == 0 ? x : k == 1 ? 1 : 0;
      for (int n = 2; n < count; n++) {
        t[k][n] = 2 * x * t[k][n - 1] - t[k][n - 2] + (k == 0 ? 0 : 2 * k * t[k - 1][n - 1]);
      }
    }
    return t;
  }
}
