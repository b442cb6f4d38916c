package glm.macroscale.result;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Quotient;
import glm.domain.ball.Ball;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.Eigenvalues;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.discrete.Accuracy;
import glm.macroscale.recursion.Derivation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a model's linear terms do to waves, at some values of the parameters. Matrices are lists of
 * columns.
 */
public final class Dispersion {
  /** A sum this much smaller than its terms cancels, but for the rounding of the direction. */
  private static final double CANCELLED = 1e-14;

  private final Derivation derivation;
  private final Accuracy accuracy;
  private final int modes;
  private final Map<MultiIndex, List<Ball[]>> coefficients = new HashMap<>();
  private final List<Ball> timeOperator = new ArrayList<>();

  /** Any method, this too, throws a user's error if a coefficient has no value. */
  public Dispersion(Derivation derivation, Accuracy accuracy) {
    this.derivation = derivation;
    this.accuracy = accuracy;
    this.modes = derivation.amplitudes().count();
    for (Quotient coefficient : derivation.system().timeOperator()) {
      timeOperator.add(accuracy.number(coefficient));
    }
  }

  private List<Ball[]> coefficient(MultiIndex n) {
    List<Ball[]> columns = coefficients.get(n);
    if (columns == null) {
      Matrix exact = new ModelExpressions(derivation).coefficient(n);
      columns = zero();
      for (int at = 0; at < modes * modes; at++) {
        columns.get(at % modes)[at / modes] = accuracy.number(exact.get(at / modes, at % modes));
      }
      coefficients.put(n, columns);
    }
    return columns;
  }

  private List<Ball[]> zero() {
    List<Ball[]> columns = new ArrayList<>();
    while (columns.size() < modes) {
      columns.add(Balls.zeros(modes));
    }
    return columns;
  }

  private void add(List<Ball[]> sum, Ball factor, List<Ball[]> term) {
    for (int j = 0; j < modes; j++) {
      Balls.addMultiple(sum.get(j), factor, term.get(j));
    }
  }

  /** The size of the greatest entry. */
  static double size(List<Ball[]> matrix) {
    double size = 0;
    for (Ball[] column : matrix) {
      size = Math.max(size, Balls.largest(column));
    }
    return size;
  }

  /** The terms of one order, for the wave vector of a direction. */
  List<Ball[]> terms(int order, double[] direction) {
    List<Ball[]> sum = zero();
    double size = 0;
    for (MultiIndex n : MultiIndex.ofDegree(direction.length, order)) {
      Ball power = Ball.of(1, accuracy.bits());
      for (int i = 0; i < direction.length; i++) {
        power = power.times(Ball.ofDoubles(0, direction[i], accuracy.bits()).pow(n.get(i)));
      }
      if (!power.isZero()) {
        add(sum, power, coefficient(n));
        size += size(coefficient(n)) * power.size();
      }
    }
    return size(sum) < CANCELLED * size ? zero() : sum;
  }

  /** The {@link #terms} of every order of the model. */
  public List<List<Ball[]>> along(double[] direction) {
    List<List<Ball[]>> series = new ArrayList<>();
    for (int order = 0; order <= derivation.problem().order(); order++) {
      series.add(terms(order, direction));
    }
    return series;
  }

  /** The model's right side at one wavenumber. */
  public List<Ball[]> at(List<List<Ball[]>> series, double wavenumber) {
    List<Ball[]> sum = zero();
    Ball power = Ball.of(1, accuracy.bits());
    for (List<Ball[]> term : series) {
      add(sum, power, term);
      power = power.times(Ball.ofDoubles(wavenumber, 0, Double.SIZE));
    }
    return sum;
  }

  List<Ball> eigenvalues(List<List<Ball[]>> series, double wavenumber) {
    return Eigenvalues.of(at(series, wavenumber));
  }

  /** The eigenvalues with no wave. */
  public List<Ball> atStation() {
    return Eigenvalues.of(coefficient(MultiIndex.zero(derivation.problem().dimensions())));
  }

  /** The growth rates at which the time operator takes each of some values. */
  List<Ball> rates(List<Ball> eigenvalues) {
    return Eigenvalues.solving(timeOperator, eigenvalues);
  }

  /** Relative to the greatest of some rates, what cannot be told from zero. */
  double noise(int rates) {
    // A repeated root keeps only a share of the working digits.
    double rounding = Math.pow(2, -accuracy.bits() / (double) Math.min(rates, 3) + 12);
    return rates == 1 ? rounding : Math.max(rounding, 100 * derivation.tolerance());
  }

  /** The model's fastest growth at a wavenumber, or 0 if it is lost in rounding. */
  double growth(List<List<Ball[]>> series, double wavenumber) {
    List<Ball> rates = rates(eigenvalues(series, wavenumber));
    double growth = Double.NEGATIVE_INFINITY;
    double size = 0;
    for (Ball rate : rates) {
      growth = Math.max(growth, rate.re().doubleValue());
      size = Math.max(size, rate.size());
    }
    return Math.abs(growth) < noise(rates.size()) * size ? 0 : growth;
  }
}
