package glm.library.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.domain.ball.Ball;
import glm.domain.ball.RealBall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for the least of a real merit, damped in the manner of Levenberg and Marquardt.
 * Slopes are differences at several times the precision wanted, so no formula is needed for them.
 */
abstract class Descent {
  private static final int HALVINGS = 10;
  private static final int STARTS = 8;

  /** The slope and curvature of the merit at a point. */
  record Model(Ball[] gradient, Ball[][] curvature) {}

  final NumericCall call;

  /** The working precision, six times that of the result. */
  final int bits;

  private final Random random = new Random(1);
  private final List<Kernel> variables;
  private final Map<Integer, Ball[]> ranges = new HashMap<>();

  Descent(NumericCall call) {
    this.call = call;
    this.bits = 6 * call.bits();
    this.variables = call.variables();
    for (int i = 0; i < variables.size(); i++) {
      Range range = Range.of(variables.get(i), call.setting(variables.get(i)));
      if (range != null) {
        String role = "the end of a range";
        ranges.put(i, new Ball[] {call.real(range.from(), role), call.real(range.to(), role)});
      }
    }
  }

  /** The merit, or null where there is none. */
  abstract @Nullable RealBall merit(Ball[] point);

  abstract @Nullable Model model(Ball[] point);

  /** Whether a point from which no step leads down is what was sought. */
  abstract boolean isAnswer(Ball[] point);

  /** Whether it is certain that no point is much lower, so that there is no need to look around. */
  boolean isLeast(Ball[] point) {
    return false;
  }

  /** The part of a step that may be taken at once. */
  Ball[] limited(Ball[] step, Ball[] point) {
    return step;
  }

  /** The step of a difference in one coordinate. */
  final Ball spacing(Ball coordinate) {
    return Ball.of(1, bits).scaled(scale(coordinate) - 5L * call.bits() / 4);
  }

  static Ball[] moved(Ball[] point, int index, Ball by) {
    return Vectors.of(point.length, i -> i == index ? point[i].plus(by) : point[i]);
  }

  /** The answer from the given start, or from one of several if the start is open; else null. */
  final Ball @Nullable [] search() {
    boolean open = !ranges.isEmpty() || variables.stream().anyMatch(v -> call.setting(v) == null);
    for (int attempt = 0; attempt < (open ? STARTS : 1); attempt++) {
      double spread = attempt;
      Ball[] end = descend(Vectors.of(variables.size(), i -> start(i, spread)));
      if (end != null && isAnswer(end)) {
        return end;
      }
    }
    return null;
  }

  private Ball start(int index, double spread) {
    Ball[] ends = ranges.get(index);
    Value given = call.setting(variables.get(index));
    if (ends != null) {
      Ball share = Ball.ofDoubles(spread == 0 ? 0.5 : random.nextDouble(), 0, bits);
      return ends[0].plus(ends[1].minus(ends[0]).times(share)).withBits(bits);
    }
    return given != null
        ? call.number(given, "a starting value").withBits(bits)
        : Ball.ofDoubles(random.nextDouble() + spread * random.nextGaussian(), 0, bits);
  }

  private Ball @Nullable [] descend(Ball[] start) {
    Ball[] point = start;
    for (int step = 0; step <= call.iterations(6 * call.bits()); step++) {
      RealBall merit = merit(point);
      Model model = merit == null ? null : model(point);
      if (merit == null || model == null) {
        return merit != null && merit.isZero() ? point : null;
      }
      Ball[] next = lower(point, merit, model);
      if (next == null) {
        return point;
      }
      point = next;
    }
    return null;
  }

  /** A lower point, or null if there is none further off than the tolerance. */
  private Ball @Nullable [] lower(Ball[] point, RealBall merit, Model model) {
    long slope = Vectors.magnitude(model.gradient);
    long damping = slope - Math.max(0, Vectors.magnitude(point)) - 2L * call.bits();
    boolean sloping = Arrays.stream(model.gradient).anyMatch(entry -> !entry.isZero());
    for (int attempt = 0; sloping && attempt < bits; attempt++) {
      Ball[] step = step(model, damping);
      damping += attempt == 0 ? 2L * call.bits() - HALVINGS : HALVINGS / 2;
      if (step != null && isNegligible(step, point)) {
        break;
      }
      if (step != null) {
        Ball[] next = shortened(point, limited(attempt == 0 ? step : shaken(step), point), merit);
        if (next != null) {
          return next;
        }
      }
    }
    return isLeast(point) ? null : aside(point, merit);
  }

  private Ball @Nullable [] step(Model model, long damping) {
    Ball extra = Ball.of(1, bits).scaled(damping);
    Ball[][] damped = new Ball[model.curvature.length][];
    Arrays.setAll(damped, i -> moved(model.curvature[i], i, extra));
    return Vectors.solvePositive(damped, model.gradient, bits);
  }

  /** Turns a step a little, so that the search falls off a ridge instead of following it. */
  private Ball[] shaken(Ball[] step) {
    return noisy(step, i -> Vectors.magnitude(step) - HALVINGS);
  }

  private Ball[] noisy(Ball[] vector, IntToLongFunction magnitude) {
    return Vectors.of(
        vector.length,
        i ->
            vector[i].plus(
                Ball.ofDoubles(random.nextGaussian(), 0, bits).scaled(magnitude.applyAsLong(i))));
  }

  private boolean isNegligible(Ball[] step, Ball[] point) {
    return IntStream.range(0, step.length)
        .allMatch(i -> step[i].magnitude() < scale(point[i]) - call.bits() - 4);
  }

  /**
   * The power of 2 beside which a coordinate's error is judged; one that tends to 0 has a floor.
   */
  private long scale(Ball coordinate) {
    return Math.max(coordinate.magnitude(), -call.bits());
  }

  private Ball @Nullable [] shortened(Ball[] point, Ball[] step, RealBall merit) {
    for (int halvings = 0; halvings < HALVINGS; halvings++) {
      Ball[] next = Vectors.along(point, Ball.of(-1, bits).scaled(-halvings), step);
      if (isLower(next, merit)) {
        return next;
      }
    }
    return null;
  }

  /** Looks around a level point, which may be a summit or a saddle. */
  private Ball @Nullable [] aside(Ball[] point, RealBall merit) {
    for (int attempt = 0; attempt < 16 * point.length; attempt++) {
      Ball[] next = noisy(point, i -> Math.max(0, point[i].magnitude()) - call.bits() / 2);
      if (isLower(next, merit)) {
        return next;
      }
    }
    return null;
  }

  private boolean isLower(Ball[] point, RealBall merit) {
    for (Map.Entry<Integer, Ball[]> range : ranges.entrySet()) {
      Ball at = point[range.getKey()];
      if (at.minus(range.getValue()[0]).times(at.minus(range.getValue()[1])).signum() > 0) {
        return false;
      }
    }
    RealBall there = merit(point);
    return there != null && there.minus(merit).signum() < 0;
  }

  /** The point as a list of equations. */
  final ListValue equations(Ball[] point) {
    List<Value> equations = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      long scale = Math.max(point[i].magnitude(), 8L - call.bits());
      equations.add(new Equation(variables.get(i).value(), call.decimal(point[i], scale)));
    }
    return new ListValue(equations);
  }
}
