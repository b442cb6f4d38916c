package glm.macroscale.numeric.discrete;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.discrete.Coordinate.Closing;
import glm.macroscale.numeric.discrete.Coordinate.Piece;
import glm.macroscale.numeric.discrete.Summand.Large;
import glm.macroscale.numeric.discrete.Summand.Local;
import glm.macroscale.numeric.discrete.Summand.Measured;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A problem's equations and conditions, rewritten in the coordinates of its {@link SectionFrame}.
 */
final class StrongForm {
  /**
   * @param along the coordinate that it closes
   * @param joint the number of its interface, or -1 for a boundary condition
   */
  record Condition(int along, int joint, List<Summand> terms) {}

  private final FirstOrder system;
  private final Problem problem;
  private final Arithmetic exact;
  private final SectionFrame frame;
  private final List<Direction> directions;
  private final List<List<Summand>> equations = new ArrayList<>();
  private final List<Quotient> clearings = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();

  StrongForm(FirstOrder system, Accuracy accuracy) {
    this.system = system;
    this.problem = system.problem();
    this.exact = problem.variables().exact();
    this.frame = new SectionFrame(problem, accuracy);
    this.directions = problem.geometry().directions();
    for (LinearForm equation : system.equations()) {
      int state = equations.size();
      List<Summand> terms = of(equation, along -> !isUniform(state, along));
      clearings.add(clearing(terms));
      equations.add(times(clearings.get(state), terms));
    }
    system.conditions().forEach(condition -> conditions.add(condition(condition)));
  }

  SectionFrame frame() {
    return frame;
  }

  List<List<Summand>> equations() {
    return equations;
  }

  /** What each equation was multiplied by. */
  List<Quotient> clearings() {
    return clearings;
  }

  List<Condition> conditions() {
    return conditions;
  }

  boolean isUniform(int state, int along) {
    return problem.isUniform(system.states().get(state).field(), directions.get(along));
  }

  /** Clears the denominators that vanish at an end, such as the radius of a pipe. */
  private Quotient clearing(List<Summand> terms) {
    Quotient factor = Quotient.ONE;
    for (int along = 0; along < directions.size(); along++) {
      for (Summand term : terms) {
        Quotient bottom = Quotient.of(exact.multiply(factor, term.coefficient()).denominator());
        if (frame.vanishesAtEnd(bottom, along, false) || frame.vanishesAtEnd(bottom, along, true)) {
          factor = exact.multiply(factor, bottom);
        }
      }
    }
    return factor;
  }

  private List<Summand> times(Quotient factor, List<Summand> terms) {
    return factor.isOne()
        ? terms
        : terms.stream()
            .map(t -> t.withCoefficient(exact.multiply(factor, t.coefficient())))
            .toList();
  }

  private Condition condition(List<LinearFunctional> sum) {
    List<Summand> terms = of(sum);
    for (LinearFunctional term : sum) {
      Measurement where = term.where();
      if (where.direction() != null && where.kind() != Measurement.Kind.INTEGRAL) {
        int along = frame.along(where);
        int joint = where.kind() == Measurement.Kind.JUMP ? where.position().intValue() : -1;
        return new Condition(along, joint, terms);
      }
    }
    IntPredicate hasEnds = along -> frame.coordinates().get(along).closing() == Closing.ENDS;
    return new Condition(
        IntStream.range(0, directions.size()).filter(hasEnds).findFirst().orElse(0), -1, terms);
  }

  /** An amplitude or a condition. */
  List<Summand> of(List<LinearFunctional> sum) {
    return sum.stream().flatMap(term -> of(term, along -> false).stream()).toList();
  }

  /**
   * @param asProfile the coordinates along which the result is wanted as a profile, not a number
   */
  private List<Summand> of(LinearForm form, IntPredicate asProfile) {
    List<Summand> terms = new ArrayList<>();
    form.terms()
        .forEach(
            (derivative, coefficient) -> {
              IntPredicate lifted = asProfile.and(along -> isUniform(derivative.field(), along));
              terms.addAll(times(lift(coefficient, lifted), locals(derivative)));
            });
    for (LinearForm.Nonlocal term : form.nonlocal()) {
      Measurement where = term.functional().where();
      IntPredicate lifted = asProfile.and(along -> where.removes(directions.get(along)));
      terms.addAll(times(lift(term.coefficient(), lifted), of(term.functional(), asProfile)));
    }
    return terms;
  }

  /** A number becomes a multiple of the first basis function, which on a line is not 1. */
  private Quotient lift(Quotient coefficient, IntPredicate along) {
    Quotient lifted = frame.inCoordinates(coefficient);
    for (int i = 0; i < directions.size(); i++) {
      lifted = along.test(i) ? exact.divide(lifted, frame.coordinates().get(i).unit()) : lifted;
    }
    return lifted;
  }

  /** Along an embedded direction a derivative is a slow one plus a fast one, and so is binomial. */
  private List<Summand> locals(Derivative derivative) {
    MultiIndex all =
        new MultiIndex(directions.stream().mapToInt(each -> each.order(derivative)).toArray());
    List<Summand> terms = new ArrayList<>();
    for (MultiIndex fast : all.box()) {
      Derivative slow = derivative;
      for (int i = 0; i < fast.size(); i++) {
        slow = directions.get(i).further(slow, -fast.get(i));
      }
      if (slow.across().isZero()) {
        Large large = new Large(slow.time(), slow.space(), slow.shift());
        Quotient ways = Quotient.of(all.choose(fast));
        frame
            .derivative(fast)
            .forEach(
                (orders, weight) ->
                    terms.add(
                        new Local(
                            exact.multiply(ways, weight), derivative.field(), large, orders)));
      }
    }
    terms.removeIf(term -> term.coefficient().isZero());
    return terms;
  }

  private List<Summand> of(LinearFunctional functional, IntPredicate asProfile) {
    Measurement where = functional.where();
    List<Summand> inner =
        of(functional.form(), asProfile.or(along -> where.removes(directions.get(along))));
    if (where.kind() == Measurement.Kind.PLAIN) {
      return inner;
    }
    if (where.kind() == Measurement.Kind.MEAN) {
      inner = times(frame.meanWeight(), inner);
      for (int along = 0; along < directions.size(); along++) {
        inner = integral(along, inner);
      }
      return inner;
    }
    Direction direction = Objects.requireNonNull(where.direction());
    int along = frame.along(where);
    return switch (where.kind()) {
      case INTEGRAL -> integral(along, inner);
      case JUMP -> jump(along, where.position().intValue(), inner);
      case WALL -> wall(along, where, inner);
      default -> {
        int piece = direction.pieceAt(where.position(), problem.signs(), exact);
        yield List.of(new Measured(Quotient.ONE, along, piece, where.position(), inner));
      }
    };
  }

  private List<Summand> integral(int along, List<Summand> inner) {
    return IntStream.range(0, frame.coordinates().get(along).pieces().size())
        .<Summand>mapToObj(piece -> new Measured(Quotient.ONE, along, piece, null, inner))
        .toList();
  }

  private List<Summand> jump(int along, int before, List<Summand> inner) {
    List<Piece> pieces = frame.coordinates().get(along).pieces();
    int after = (before + 1) % pieces.size();
    return List.of(
        new Measured(Quotient.ONE, along, after, pieces.get(after).start(), inner),
        new Measured(Quotient.of(-1), along, before, pieces.get(before).end(), inner));
  }

  /** A wall of a triangle may run into the vertex, where the coordinates are singular. */
  private List<Summand> wall(int along, Measurement where, List<Summand> inner) {
    boolean isRadial = directions.indexOf(where.direction()) != along;
    List<Summand> cleared = isRadial ? times(clearing(inner), inner) : inner;
    return List.of(
        new Measured(Quotient.ONE, along, 0, frame.positionOf(where.position()), cleared));
  }
}
