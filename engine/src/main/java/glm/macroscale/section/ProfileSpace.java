package glm.macroscale.section;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The functions over a cross-section, as an algebra on columns. Row n weighs the nth product of one
 * function from each {@link Basis}. With no basis a profile is one number, in row 0.
 *
 * <p>An operation whose result is no such sum throws {@link NoClosedForm}.
 */
public final class ProfileSpace {
  private final Field field;
  private final Problem problem;
  private final List<Basis> bases;
  private final FunctionTuples tuples;
  private final CoefficientReader coefficients;
  private final Column one;

  public ProfileSpace(Field field, Problem problem, List<Basis> bases) {
    this.field = field;
    this.problem = problem;
    this.bases = bases;
    this.tuples = new FunctionTuples(field, bases.size());
    this.coefficients = new CoefficientReader(this, false);
    Column constant = Column.unit(0);
    for (int basis = 0; basis < bases.size(); basis++) {
      constant = uniform(constant, basis);
    }
    this.one = constant;
  }

  public Field field() {
    return field;
  }

  public Problem problem() {
    return problem;
  }

  public List<Basis> bases() {
    return bases;
  }

  FunctionTuples tuples() {
    return tuples;
  }

  public Column one() {
    return one;
  }

  /** The profile of an expression that holds no field. */
  public Column of(Quotient coefficient) {
    return coefficients.of(coefficient);
  }

  /** The profile that has a formula in one layer, and is zero in the others. */
  public Column inLayer(Quotient formula, int layer) {
    return new CoefficientReader(this, true).inPiece(formula, layer);
  }

  /** The profile of one over an expression; null if it has none. */
  @Nullable Column reciprocal(Quotient divisor) {
    try {
      return of(field.arithmetic().invert(divisor));
    } catch (NoClosedForm refused) {
      return null;
    }
  }

  public Column times(Column a, Column b) {
    return addProduct(a, b, new ColumnSum(field)).total();
  }

  /** Adds the product of two profiles to a sum. */
  public ColumnSum addProduct(Column a, Column b, ColumnSum sum) {
    for (int entry = 0; entry < b.size(); entry++) {
      int second = b.row(entry);
      sum.add(
          second == 0 && one.size() == 1 ? a : linear(a, first -> product(first, second)),
          b,
          entry);
    }
    return sum;
  }

  private Column product(int first, int second) {
    Column product = Column.unit(first);
    for (int basis = 0; basis < bases.size(); basis++) {
      Basis own = bases.get(basis);
      int factor = tuples.factor(second, basis);
      product = along(basis, product, function -> own.times(function, factor));
    }
    return product;
  }

  /**
   * The fast derivative, which is zero for a variable that is no direction of the cross-section.
   */
  public Column derivative(Column profile, Kernel variable) {
    Direction direction = problem.geometry().along(variable);
    if (direction == null) {
      return Column.ZERO;
    }
    int basis = basisOf(variable);
    return along(basis, profile, function -> bases.get(basis).derivative(function, direction));
  }

  /** The result is a profile too, and uniform along the directions that were measured. */
  public Column measure(Column profile, Measurement where) {
    Direction direction = where.direction();
    Column result = profile;
    for (int basis = 0; basis < bases.size(); basis++) {
      Basis own = bases.get(basis);
      if (where.kind() == Measurement.Kind.MEAN
          || direction != null && basis == basisOf(direction.variable())) {
        result = along(basis, result, function -> own.measure(function, where));
      }
    }
    return result;
  }

  /** The value of a uniform profile. Where a profile still varies, its mean is taken. */
  public Scalar number(Column profile) {
    Column result = profile;
    for (int basis = 0; basis < bases.size(); basis++) {
      Basis own = bases.get(basis);
      result =
          along(
              basis,
              result,
              function ->
                  function == 0 && own.pieces() == 1
                      ? Column.unit(0)
                      : own.measure(function, Measurement.MEAN));
    }
    return field.get(result, 0);
  }

  /** As an expression in the problem's variables. */
  public Scalar expression(Column profile) {
    Column rest = profile;
    for (int basis = 0; basis < bases.size(); basis++) {
      Map<Integer, ColumnSum> byOthers = new TreeMap<>();
      for (int entry = 0; entry < rest.size(); entry++) {
        int function = rest.row(entry);
        byOthers
            .computeIfAbsent(tuples.with(function, basis, 0), others -> new ColumnSum(field))
            .add(Column.unit(tuples.factor(function, basis)), rest, entry);
      }
      ColumnSum sum = new ColumnSum(field);
      for (Map.Entry<Integer, ColumnSum> part : byOthers.entrySet()) {
        sum.add(part.getKey(), bases.get(basis).expression(part.getValue().total()));
      }
      rest = sum.total();
    }
    return field.get(rest, 0);
  }

  /** Why a cell problem has no solution among these profiles. */
  public GlmError noSolution() {
    bases.forEach(basis -> basis.checkConditions(true));
    return bases.isEmpty()
        ? new GlmError("a slow eigenvalue equals a fast one; choose both as slow")
        : new NoClosedForm(
            bases.stream()
                .map(Basis::noSolution)
                .reduce((first, later) -> later + "; or else " + first)
                .orElseThrow());
  }

  int basisOf(Kernel variable) {
    for (int basis = 0; ; basis++) {
      for (Direction direction : bases.get(basis).directions()) {
        if (direction.variable() == variable) {
          return basis;
        }
      }
    }
  }

  /** With each function of one basis replaced by the constant 1 over all its pieces. */
  Column uniform(Column profile, int basis) {
    ColumnSum pieces = new ColumnSum(field);
    for (int piece = 0; piece < bases.get(basis).pieces(); piece++) {
      pieces.add(piece, Scalar.ONE);
    }
    Column constant = pieces.total();
    return along(basis, profile, function -> constant);
  }

  /** Applies a linear map of the functions of one basis. */
  Column along(int basis, Column profile, IntFunction<Column> map) {
    return linear(
        profile,
        function -> tuples.with(function, basis, map.apply(tuples.factor(function, basis))));
  }

  private Column linear(Column profile, IntFunction<Column> map) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < profile.size(); entry++) {
      sum.add(map.apply(profile.row(entry)), profile, entry);
    }
    return sum.total();
  }
}
