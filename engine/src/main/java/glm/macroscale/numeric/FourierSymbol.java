package glm.macroscale.numeric;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Complex;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Point;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.section.ProfileSpace;
import glm.macroscale.section.cell.FourierBasis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Galerkin's matrix of a smooth cell, on the waves that the coefficients couple most directly. */
final class FourierSymbol extends BlochOperator {
  /** Whole generations of waves are added until there are this many, or that many generations. */
  private static final int WAVES = 120;

  private static final int GENERATIONS = 16;

  /** A coefficient that divides by a varying quantity is expanded to this degree. */
  private static final int DEGREE = 16;

  private final Map<Quotient, Map<MultiIndex, Complex>> harmonics = new HashMap<>();
  private final Map<MultiIndex, Integer> basis = new LinkedHashMap<>();
  private final double[] fundamentals;

  FourierSymbol(FirstOrder system, Point point) {
    super(system, point);
    Field field = new Field(problem.signs(), problem.small(), DEGREE);
    List<Direction> directions = problem.geometry().directions();
    FourierBasis waves = new FourierBasis(field, problem.variables(), directions);
    ProfileSpace space = new ProfileSpace(field, problem, List.of(waves));
    fundamentals = new double[directions.size()];
    for (int direction = 0; direction < fundamentals.length; direction++) {
      fundamentals[direction] = constant(waves.fundamental(direction)).re();
    }
    Set<MultiIndex> steps = new LinkedHashSet<>();
    for (LinearForm equation : system.equations()) {
      for (Quotient coefficient : equation.terms().values()) {
        harmonics.put(coefficient, harmonics(waves, space.of(coefficient), field));
        steps.addAll(harmonics.getOrDefault(coefficient, Map.of()).keySet());
      }
    }
    basis.put(MultiIndex.zero(fundamentals.length), 0);
    for (int generation = 0;
        generation < GENERATIONS && basis.size() * states < WAVES;
        generation++) {
      for (MultiIndex wave : new ArrayList<>(basis.keySet())) {
        for (MultiIndex step : steps) {
          basis.putIfAbsent(wave.plus(step), basis.size());
        }
      }
    }
  }

  private Map<MultiIndex, Complex> harmonics(FourierBasis waves, Column coefficient, Field field) {
    Map<MultiIndex, Complex> sum = new LinkedHashMap<>();
    for (int entry = 0; entry < coefficient.size(); entry++) {
      int function = coefficient.row(entry);
      Complex half = point.of(field.value(field.entry(coefficient, entry))).times(0.5);
      MultiIndex wave = waves.wave(function);
      Complex forward = FourierBasis.isSine(function) ? half.over(Complex.I) : half;
      sum.merge(wave, forward, Complex::plus);
      sum.merge(
          MultiIndex.zero(wave.size()).minus(wave),
          FourierBasis.isSine(function) ? forward.times(-1) : forward,
          Complex::plus);
    }
    return sum;
  }

  @Override
  Pencil pencil(double[] wave) {
    Pencil pencil = new Pencil(basis.size() * states);
    List<LinearForm> equations = system.equations();
    for (Map.Entry<MultiIndex, Integer> column : basis.entrySet()) {
      double[] total = wave.clone();
      for (int direction = 0; direction < fundamentals.length; direction++) {
        total[problem.geometry().directions().get(direction).index()] +=
            fundamentals[direction] * column.getKey().get(direction);
      }
      for (int equation = 0; equation < states; equation++) {
        for (Map.Entry<Derivative, Quotient> term : equations.get(equation).terms().entrySet()) {
          Derivative d = term.getKey();
          Complex factor = multiplier(d, total, -1);
          for (Map.Entry<MultiIndex, Complex> harmonic :
              harmonics.getOrDefault(term.getValue(), Map.of()).entrySet()) {
            Integer row = basis.get(column.getKey().plus(harmonic.getKey()));
            if (row != null && factor.abs() != 0) {
              pencil.add(
                  d.time(),
                  row * states + equation,
                  column.getValue() * states + d.field(),
                  factor.times(harmonic.getValue()));
            }
          }
        }
      }
    }
    return pencil;
  }
}
