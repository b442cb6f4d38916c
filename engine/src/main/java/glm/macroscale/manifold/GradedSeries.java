package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.base.error.Interruption;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An expression in the fields, evaluated on the manifold and split by weight. A part is computed
 * when it is first wanted, and kept.
 *
 * <p>Above the base, each part is a sum of two: what the lighter parts of h and g have settled, and
 * a response that is linear in their parts of that same weight. The response alone, to a trial
 * correction, is therefore the linear operator that the iteration has to invert.
 */
abstract class GradedSeries {
  /** What a series responds to: one weight of the approximation, or a trial correction. */
  interface Stimulus {
    Column ofField(int number);

    Column of(GradedSeries operand);

    /** The slow time derivative of an operand. */
    Column motion(GradedSeries operand);
  }

  protected final Approximation approximation;
  protected final Microscale microscale;
  protected final Field field;
  private final List<Column> parts = new ArrayList<>();
  private final Map<Integer, Map<Kernel, Column>> gradients = new HashMap<>();
  private Column settled = Column.ZERO;
  private int settledWeight;

  GradedSeries(Approximation approximation) {
    this.approximation = approximation;
    this.microscale = approximation.microscale;
    this.field = approximation.field;
    approximation.register(this);
  }

  /** The part of weight 0. */
  protected abstract Column base();

  /** What the parts of lower weight give to a part of positive weight. */
  protected Column settled(int weight) {
    return Column.ZERO;
  }

  /** Whether {@link #settled} uses parts of its own weight too, and so changes with them. */
  protected boolean settlesLate() {
    return false;
  }

  protected abstract Column response(Stimulus stimulus);

  final Column part(int weight) {
    while (parts.size() <= weight) {
      Interruption.check();
      int next = parts.size();
      if (next != settledWeight) {
        settled = settled(next);
        settledWeight = next;
      }
      parts.add(
          next == 0 ? base() : field.add(response(new AtWeight(approximation, next)), settled));
    }
    return parts.get(weight);
  }

  /** The derivative of a part in each jet. */
  final Map<Kernel, Column> gradient(int weight) {
    Column part = part(weight);
    return gradients.computeIfAbsent(weight, any -> approximation.jets.gradient(part));
  }

  /** Drops the part of a weight at which the approximation has changed. */
  final void forget(int weight) {
    if (settlesLate()) {
      settledWeight = 0;
    }
    if (parts.size() > weight) {
      parts.subList(weight, parts.size()).clear();
      gradients.remove(weight);
    }
  }

  /** The approximation's own parts of one weight. */
  private record AtWeight(Approximation approximation, int weight) implements Stimulus {
    @Override
    public Column ofField(int number) {
      return approximation.field(number, weight);
    }

    @Override
    public Column of(GradedSeries operand) {
      return operand.part(weight);
    }

    /** Either the operand's part or the rate's has this weight, and the other the amplitude's. */
    @Override
    public Column motion(GradedSeries operand) {
      ColumnSum sum = new ColumnSum(approximation.field);
      if (approximation.movesAtOwnWeight()) {
        operand
            .gradient(weight)
            .forEach(
                (jet, partial) -> {
                  int amplitude = approximation.jets.amplitudeOf(jet);
                  if (amplitude >= 0) {
                    sum.add(partial, approximation.rate(jet, approximation.weight(amplitude)));
                  }
                });
      }
      for (int amplitude = 0; amplitude < approximation.amplitudes.size(); amplitude++) {
        int own = approximation.weight(amplitude);
        if (own < weight) {
          Column slope =
              operand
                  .gradient(own)
                  .getOrDefault(approximation.amplitudes.get(amplitude), Column.ZERO);
          sum.add(slope, approximation.rate(amplitude, weight));
        }
      }
      return sum.total();
    }
  }
}
