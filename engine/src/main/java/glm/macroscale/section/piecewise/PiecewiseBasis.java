package glm.macroscale.section.piecewise;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.Basis;
import glm.macroscale.section.Diffusion;
import glm.macroscale.section.ExactValues;
import glm.macroscale.section.ModeEquations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials, exponentials and logarithms in each layer of one direction. Function {@code
 * n*pieces+piece} is the nth of the {@link QuasiPolynomials} in that piece, and zero outside it.
 */
public abstract class PiecewiseBasis implements Basis {
  protected final Field field;
  protected final Problem problem;
  protected final Direction direction;
  private final Arithmetic exact;
  private final QuasiPolynomials functions;
  private final ElementaryFactors factors;
  private final List<LayerCoordinate> pieces = new ArrayList<>();
  private final Column one;
  private final Map<Integer, Scalar> means = new HashMap<>();
  private @Nullable Scalar area;

  /** That of the highest derivative along the direction. */
  private int order;

  protected PiecewiseBasis(Field field, Problem problem, Direction direction) {
    this.field = field;
    this.problem = problem;
    this.direction = direction;
    this.exact = field.arithmetic();
    this.functions = new QuasiPolynomials(field, new ExactValues(field, problem.variables()));
    this.factors = new ElementaryFactors(functions, field, problem, direction.variable());
    ColumnSum constant = new ColumnSum(field);
    for (Layer layer : direction.pieces(exact)) {
      constant.add(pieces.size(), Scalar.ONE);
      pieces.add(LayerCoordinate.of(layer, direction, problem));
    }
    one = constant.total();
    for (LinearForm equation : problem.equations()) {
      for (Derivative derivative : equation.terms().keySet()) {
        order = Math.max(order, direction.order(derivative));
      }
    }
  }

  @Override
  public final List<Direction> directions() {
    return List.of(direction);
  }

  @Override
  public final int pieces() {
    return pieces.size();
  }

  private Column inPiece(Column sum, int function) {
    return sum.spread(pieces(), function % pieces());
  }

  private LayerCoordinate piece(int function) {
    return pieces.get(function % pieces());
  }

  @Override
  public @Nullable Column of(Kernel kernel, int piece) {
    Column sum = factors.of(kernel, pieces.get(piece));
    return sum == null ? null : inPiece(sum, piece);
  }

  @Override
  public final Column times(int first, int second) {
    return first % pieces() != second % pieces()
        ? Column.ZERO
        : inPiece(functions.times(first / pieces(), second / pieces()), first);
  }

  @Override
  public final @Nullable Integer reciprocal(int function) {
    Integer reciprocal = functions.reciprocal(function / pieces());
    return reciprocal == null ? null : reciprocal * pieces() + function % pieces();
  }

  @Override
  public final Column derivative(int function, Direction along) {
    Column derivative = inPiece(functions.derivative(function / pieces()), function);
    return piece(function).sign() > 0 ? derivative : field.scale(derivative, Scalar.MINUS_ONE);
  }

  @Override
  public final Column measure(int function, Measurement where) {
    int own = function % pieces();
    Scalar value =
        switch (where.kind()) {
          case MEAN ->
              means.computeIfAbsent(function, absent -> field.divide(weighted(function), area()));
          case INTEGRAL -> integral(function);
          case JUMP -> jump(function, where.position().intValue());
          default ->
              direction.pieceAt(where.position(), problem.signs(), exact) == own
                  ? value(function, where.position())
                  : Scalar.ZERO;
        };
    return field.scale(one, value);
  }

  private Scalar value(int function, Quotient position) {
    return functions.value(
        Column.unit(function / pieces()), piece(function).coordinate(position, exact));
  }

  private Scalar jump(int function, int before) {
    int own = function % pieces();
    Scalar after =
        (before + 1) % pieces() == own ? value(function, piece(own).start()) : Scalar.ZERO;
    return before == own ? field.subtract(after, value(function, piece(own).end())) : after;
  }

  private Scalar integral(int function) {
    LayerCoordinate piece = piece(function);
    QuasiPolynomials.Member member = functions.member(function / pieces());
    if (member.power() < 0
        && problem
                .signs()
                .of(
                    exact.multiply(
                        piece.coordinate(piece.start(), exact),
                        piece.coordinate(piece.end(), exact)))
            < 0) {
      throw new GlmError(
          "a coefficient is infinite inside the cross-section, at "
              + direction.variable().name()
              + "="
              + NamedArguments.brief(piece.origin()));
    }
    Column antiderivative = functions.antiderivative(function / pieces());
    Scalar change =
        field.subtract(
            functions.value(antiderivative, piece.coordinate(piece.end(), exact)),
            functions.value(antiderivative, piece.coordinate(piece.start(), exact)));
    return piece.sign() > 0 ? change : change.negate();
  }

  /** The integral of a function times the weight of a mean, which is a power of one kernel. */
  private Scalar weighted(int function) {
    Monomial weight = problem.weight(direction).numerator().monomial(0);
    return weight.isOne()
        ? integral(function)
        : weighted(
            function,
            Objects.requireNonNull(of(weight.kernel(0), function % pieces())),
            weight.exponent(0));
  }

  private Scalar weighted(int function, Column base, int exponent) {
    if (exponent == 0) {
      return integral(function);
    }
    ColumnSum product = new ColumnSum(field);
    for (int entry = 0; entry < base.size(); entry++) {
      product.add(times(function, base.row(entry)), base, entry);
    }
    Column terms = product.total();
    Scalar sum = Scalar.ZERO;
    for (int entry = 0; entry < terms.size(); entry++) {
      sum =
          field.add(
              sum,
              field.multiply(
                  field.entry(terms, entry), weighted(terms.row(entry), base, exponent - 1)));
    }
    return sum;
  }

  private Scalar area() {
    if (area == null) {
      Scalar sum = Scalar.ZERO;
      for (int piece = 0; piece < pieces(); piece++) {
        sum = field.add(sum, weighted(piece));
      }
      area = sum;
    }
    return area;
  }

  /** What a sum is in each piece, as an expression in a stand-in for the variable. */
  protected final List<Quotient> byPiece(Column weights, Quotient variable) {
    List<Quotient> values = new ArrayList<>();
    for (int piece = 0; piece < pieces(); piece++) {
      Column own = weights.gather(pieces(), piece, Integer.MAX_VALUE);
      values.add(field.value(functions.value(own, piece(piece).coordinate(variable, exact))));
    }
    return values;
  }

  /** A call of {@code layers} with some widths and values, or the value that they all have. */
  protected final Scalar layers(List<Quotient> widths, List<Quotient> values) {
    if (new HashSet<>(values).size() == 1) {
      return field.of(values.get(0));
    }
    List<Value> arguments = new ArrayList<>(List.of(direction.variable().value()));
    for (int i = 0; i < widths.size(); i++) {
      arguments.add(ListValue.of(widths.get(i), values.get(i)));
    }
    return field.of(field.kernels().call(field.kernels().name("layers"), arguments).value());
  }

  @Override
  public final Set<Integer> near(Set<Integer> residual, int attempt) {
    int reach = order * (1 + attempt * attempt) + (order == 0 ? attempt : 0);
    Set<Integer> near = new TreeSet<>();
    int highest = 0;
    for (int function : residual) {
      QuasiPolynomials.Member member = functions.member(function / pieces());
      int power = member.power();
      boolean algebraic = member.family().isAlgebraic();
      boolean polynomial =
          member.family().equals(QuasiPolynomials.Family.PLAIN) && member.logs() == 0 && power >= 0;
      highest = algebraic ? Math.max(highest, power) : highest;
      if (algebraic && piece(function).admitsPoles() && (attempt > 0 || !polynomial)) {
        addRange(
            member.with(0, member.logs() + 1, false),
            Math.min(power, 0) - order,
            Math.max(power, 0) + reach,
            function,
            near);
      } else if (!polynomial) {
        addRange(
            member,
            algebraic ? Math.max(power, leastPower(member, piece(function))) : 0,
            power + reach,
            function,
            near);
      }
    }
    near.addAll(polynomials(highest + reach));
    return near;
  }

  /** Of a root or logarithm whose origin is a wall, so that each condition there stays finite. */
  private int leastPower(QuasiPolynomials.Member member, LayerCoordinate piece) {
    int derivatives = 0;
    for (List<LinearFunctional> condition : problem.conditions()) {
      for (LinearFunctional term : condition) {
        if (term.where().kind() == Measurement.Kind.AT
            && term.where().removes(direction)
            && term.where().position().equals(piece.origin())) {
          derivatives =
              Math.max(
                  derivatives,
                  term.form().derivatives().stream().mapToInt(direction::order).max().orElse(0));
        }
      }
    }
    return derivatives + (member.logs() > 0 ? 1 : 0);
  }

  /** Adds a range of powers of a family in one piece, with as many logarithms as a member has. */
  private void addRange(
      QuasiPolynomials.Member member, int from, int to, int inPieceOf, Set<Integer> into) {
    for (int power = from; power <= to; power++) {
      for (int logs = 0; logs <= member.logs(); logs++) {
        into.addAll(
            companions(
                functions.number(member.with(power, logs, false)) * pieces()
                    + inPieceOf % pieces()));
      }
    }
  }

  private Set<Integer> polynomials(int degree) {
    Set<Integer> polynomials = new TreeSet<>();
    for (int piece = 0; piece < pieces(); piece++) {
      addRange(functions.member(0), 0, degree, piece, polynomials);
    }
    return polynomials;
  }

  @Override
  public Set<Integer> smoothest(int level) {
    return polynomials(level == 0 ? 0 : 1 << (level - 1));
  }

  @Override
  public final List<Integer> companions(int function) {
    QuasiPolynomials.Member member = functions.member(function / pieces());
    if (member.family().wave().isZero()) {
      return List.of(function);
    }
    int other = functions.number(member.with(member.power(), member.logs(), !member.sine()));
    return List.of(function, other * pieces() + function % pieces());
  }

  @Override
  public final Set<Integer> unforced(Supplier<ModeEquations> equations) {
    ModeEquations system = equations.get();
    UnforcedSolutions solutions = new UnforcedSolutions(functions, field, problem);
    Set<Integer> unforced = new TreeSet<>();
    for (int piece = 0; piece < pieces(); piece++) {
      List<ModeEquations.Term> terms = new ArrayList<>();
      for (ModeEquations.Term term : system.terms()) {
        if (term.function() % pieces() == piece) {
          terms.add(
              new ModeEquations.Term(
                  term.equation(),
                  term.unknown(),
                  term.order(),
                  term.function() / pieces(),
                  term.weight()));
        }
      }
      for (int function : solutions.of(new ModeEquations(system.size(), terms))) {
        QuasiPolynomials.Member member = functions.member(function);
        boolean bounded =
            member.logs() == 0 && member.family().offset().isZero() && member.power() >= 0
                || member.power() >= leastPower(member, piece(piece))
                    && problem.signs().of(member.family().offset()) >= 0;
        if (bounded || piece(piece).admitsPoles()) {
          unforced.add(function * pieces() + piece);
        }
      }
    }
    return unforced;
  }

  @Override
  public final boolean bound(Diffusion diffusion) {
    return new PoincareBound(diffusion, problem, direction).applies();
  }
}
