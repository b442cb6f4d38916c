package glm.macroscale.result;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Complex;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Point;
import glm.macroscale.numeric.ComplexMatrix;
import glm.macroscale.recursion.Derivation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a model's linear terms do to waves, in floating point, at some values of the parameters. */
final class Dispersion {
  /** A sum this much smaller than its terms is taken to cancel exactly. */
  private static final double CANCELLED = 1e-11;

  private final Derivation derivation;
  private final Point point;
  private final int modes;
  private final Map<MultiIndex, ComplexMatrix> coefficients = new HashMap<>();

  Dispersion(Derivation derivation, Point point) {
    this.derivation = derivation;
    this.point = point;
    this.modes = derivation.amplitudes().count();
  }

  private ComplexMatrix coefficient(MultiIndex n) {
    ComplexMatrix matrix = coefficients.get(n);
    if (matrix == null) {
      Field field = derivation.field();
      matrix = new ComplexMatrix(modes);
      for (int mode = 0; mode < modes; mode++) {
        Column column = derivation.recursion().rates(n).get(mode);
        for (int entry = 0; entry < column.size(); entry++) {
          matrix.add(column.row(entry), mode, point.of(field.value(field.entry(column, entry))));
        }
      }
      coefficients.put(n, matrix);
    }
    return matrix;
  }

  /** The terms of one order, for the wave vector of a direction. */
  ComplexMatrix terms(int order, double[] direction) {
    ComplexMatrix sum = new ComplexMatrix(modes);
    double size = 0;
    for (MultiIndex n : MultiIndex.ofDegree(direction.length, order)) {
      Complex power = Complex.I.power(order);
      for (int i = 0; i < direction.length; i++) {
        power = power.times(Math.pow(direction[i], n.get(i)));
      }
      if (power.re() != 0 || power.im() != 0) {
        add(sum, coefficient(n), power);
        size += coefficient(n).norm() * (Math.abs(power.re()) + Math.abs(power.im()));
      }
    }
    return sum.norm() < CANCELLED * size ? new ComplexMatrix(modes) : sum;
  }

  private void add(ComplexMatrix sum, ComplexMatrix term, Complex factor) {
    for (int at = 0; at < modes * modes; at++) {
      sum.add(at / modes, at % modes, term.get(at / modes, at % modes).times(factor));
    }
  }

  /** The {@link #terms} of every order of the model. */
  List<ComplexMatrix> along(double[] direction) {
    List<ComplexMatrix> series = new ArrayList<>();
    for (int order = 0; order <= derivation.problem().order(); order++) {
      series.add(terms(order, direction));
    }
    return series;
  }

  /** The eigenvalues of the model's right side at one wavenumber. */
  List<Complex> eigenvalues(List<ComplexMatrix> series, double wavenumber) {
    ComplexMatrix sum = new ComplexMatrix(modes);
    for (int order = 0; order < series.size(); order++) {
      add(sum, series.get(order), Complex.of(Math.pow(wavenumber, order)));
    }
    return Double.isFinite(sum.norm()) ? sum.eigenvalues() : List.of();
  }

  /** The growth rates at which the time operator takes each of some values. */
  List<Complex> rates(List<Complex> eigenvalues) {
    List<Quotient> operator = derivation.section().system().timeOperator();
    int degree = operator.size() - 1;
    List<Complex> rates = new ArrayList<>();
    for (Complex eigenvalue : eigenvalues) {
      if (degree == 2) {
        Complex half = point.of(operator.get(1)).times(0.5);
        Complex root = half.times(half).plus(eigenvalue).power(Complex.of(0.5));
        rates.addAll(List.of(root.minus(half), root.times(-1).minus(half)));
      } else {
        ComplexMatrix companion = new ComplexMatrix(degree);
        companion.add(degree - 1, 0, eigenvalue);
        for (int power = 1; power < degree; power++) {
          companion.add(power - 1, power, Complex.ONE);
          companion.add(degree - 1, power, point.of(operator.get(power)).times(-1));
        }
        rates.addAll(companion.eigenvalues());
      }
    }
    return rates;
  }

  /** The fastest growth among some rates, or 0 if it is lost in rounding. */
  static double growth(List<Complex> rates) {
    double growth = Double.NEGATIVE_INFINITY;
    double size = 0;
    for (Complex rate : rates) {
      growth = Math.max(growth, rate.re());
      size = Math.max(size, rate.abs());
    }
    return Math.abs(growth) < (rates.size() == 1 ? 1e-14 : 1e-7) * size ? 0 : growth;
  }
}
