package glm.macroscale.section;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The operators of a problem, as matrices on its {@link ProfileSpace}. This is all that the
 * recursion knows of a cross-section.
 *
 * <p>With d for the derivatives in the large dimensions, the equations are {@code sum d^k (L_k u -
 * B_k u_t) = 0}. A <em>profile</em> here has all the states: its row {@code function*states+state}
 * weighs one function in one state. A <em>residual</em> has rows for each boundary or interface
 * condition, and then for each equation, function by function.
 */
public final class CrossSection {
  private final ProfileSpace space;
  private final Field field;
  private final FirstOrder system;
  private final Problem problem;
  private final int conditions;

  /** The rows of a residual for each function. With one direction, a condition is one number. */
  private final int stride;

  /** The equations in which each state occurs. */
  private final List<Set<Integer>> equationsOf = new ArrayList<>();

  /** What each equation is multiplied by to clear its denominators, once that is known. */
  private final Map<Integer, Quotient> multipliers = new HashMap<>();

  /** The columns found so far of each L_k, and then of each -B_k. */
  private final List<Map<MultiIndex, Map<Integer, Column>>> images =
      List.of(new HashMap<>(), new HashMap<>());

  public CrossSection(ProfileSpace space, FirstOrder system) {
    this.space = space;
    this.field = space.field();
    this.system = system;
    this.problem = system.problem();
    this.conditions = system.conditions().size();
    for (int state = 0; state < system.states().size(); state++) {
      equationsOf.add(new TreeSet<>());
    }
    for (int equation = 0; equation < states(); equation++) {
      for (Derivative derivative : system.equations().get(equation).derivatives()) {
        equationsOf.get(derivative.field()).add(equation);
      }
    }
    stride = states() + (problem.geometry().directions().size() > 1 ? conditions : 0);
  }

  public ProfileSpace space() {
    return space;
  }

  public Field field() {
    return field;
  }

  public FirstOrder system() {
    return system;
  }

  public int states() {
    return equationsOf.size();
  }

  /** The k, up to a degree, for which L_k (time 0) or B_k (time 1) may differ from zero. */
  public List<MultiIndex> orders(int time, int degree) {
    List<Derivative> derivatives = new ArrayList<>();
    system.equations().forEach(equation -> derivatives.addAll(equation.derivatives()));
    system
        .conditions()
        .forEach(sum -> sum.forEach(term -> derivatives.addAll(term.form().derivatives())));
    derivatives.removeIf(derivative -> !acts(derivative, time));
    Set<MultiIndex> orders = new LinkedHashSet<>();
    Set<MultiIndex> seen = new HashSet<>();
    for (Derivative derivative : derivatives) {
      if (!derivative.shift().isZero()) {
        return MultiIndex.upTo(problem.dimensions(), degree);
      }
      if (seen.add(derivative.space())) {
        for (MultiIndex k : derivative.space().box()) {
          if (k.degree() <= degree && !share(derivative, k).isZero()) {
            orders.add(k);
          }
        }
      }
    }
    return new ArrayList<>(orders);
  }

  /** Whether a derivative has a part with so many slow derivatives in time. */
  private boolean acts(Derivative derivative, int time) {
    return derivative.time() == time
        || derivative.time() > time && problem.geometry().along(problem.variables().time()) != null;
  }

  /**
   * The factor of d^k in a derivative. The ensemble embedding turns one along a periodic direction
   * into d plus a fast one, and on a lattice a shift by a distance h is {@code exp(h d)}.
   */
  private Scalar share(Derivative derivative, MultiIndex k) {
    Scalar share = Scalar.ONE;
    for (int i = 0; i < k.size(); i++) {
      int fast = derivative.space().get(i) - k.get(i);
      if (fast > 0 ? !problem.geometry().embeds(i) : fast < 0 && derivative.shift().isZero()) {
        return Scalar.ZERO;
      }
      if (fast > 0) {
        share =
            field.multiply(
                share, Scalar.of(new MultiIndex(k.get(i) + fast).choose(new MultiIndex(fast))));
      } else if (fast < 0) {
        Scalar distance =
            field.of(problem.geometry().distance(derivative.shift(), i, field.arithmetic()));
        share = field.multiply(share, field.power(distance, -fast));
        share = field.multiply(share, field.overFactorial(-fast));
      }
    }
    return share;
  }

  /** The factor of d^k, with one slow derivative in time or none, in a derivative. */
  Scalar share(Derivative derivative, int time, MultiIndex k) {
    return acts(derivative, time) ? share(derivative, k) : Scalar.ZERO;
  }

  /** How often that part of a derivative differentiates along a direction of the section. */
  int fastOrder(Derivative derivative, Direction direction, int time, MultiIndex k) {
    return direction.order(derivative)
        - switch (direction.axis()) {
          case ACROSS -> 0;
          case SPACE -> k.get(direction.index());
          case TIME -> time;
        };
  }

  /** What one term of an equation, or with -1 of any other form, makes of a function. */
  Column term(
      int equation,
      Derivative derivative,
      Quotient coefficient,
      int time,
      MultiIndex k,
      Column function) {
    Scalar share = share(derivative, time, k);
    if (share.isZero()) {
      return Column.ZERO;
    }
    Column result = field.scale(function, share);
    for (Direction direction : problem.geometry().directions()) {
      for (int step = fastOrder(derivative, direction, time, k); step > 0; step--) {
        result = space.derivative(result, direction.variable());
      }
    }
    return space.times(coefficient(equation, coefficient), result);
  }

  private Column coefficient(int equation, Quotient coefficient) {
    return space.of(
        field.expanded(
            equation < 0
                ? coefficient
                : field.arithmetic().multiply(multiplier(equation), coefficient)));
  }

  /**
   * A coefficient such as {@code 1/(1+y^2)} is no profile, but its equation may be cleared of it.
   */
  public Quotient multiplier(int equation) {
    Quotient multiplier = multipliers.get(equation);
    if (multiplier == null) {
      multiplier = Quotient.ONE;
      for (Quotient coefficient : system.equations().get(equation).terms().values()) {
        Quotient bottom =
            Quotient.of(field.arithmetic().multiply(multiplier, coefficient).denominator());
        if (!problem.variables().isConstant(bottom) && space.reciprocal(bottom) == null) {
          multiplier = field.arithmetic().multiply(multiplier, bottom);
        }
      }
      multipliers.put(equation, multiplier);
    }
    return multiplier;
  }

  /** What the part of a form with d^k, and one time derivative or none, makes of a row. */
  private Column act(int equation, LinearForm form, int time, MultiIndex k, int row) {
    ColumnSum sum = new ColumnSum(field);
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      if (term.getKey().field() == row % states()) {
        sum.add(term(equation, term.getKey(), term.getValue(), time, k, function(row)));
      }
    }
    for (LinearForm.Nonlocal term : form.nonlocal()) {
      Column inner = act(-1, term.functional().form(), time, k, row);
      space.addProduct(
          coefficient(equation, term.coefficient()),
          space.measure(inner, term.functional().where()),
          sum);
    }
    return sum.total();
  }

  /** What each of some sums of functionals makes of a row. Interfaces share their forms. */
  private List<Column> act(List<List<LinearFunctional>> sums, int time, MultiIndex k, int row) {
    Map<LinearForm, Column> forms = new IdentityHashMap<>();
    List<Column> values = new ArrayList<>();
    for (List<LinearFunctional> terms : sums) {
      ColumnSum sum = new ColumnSum(field);
      for (LinearFunctional term : terms) {
        sum.add(
            space.measure(
                forms.computeIfAbsent(term.form(), form -> act(-1, form, time, k, row)),
                term.where()));
      }
      values.add(sum.total());
    }
    return values;
  }

  /** One column of L_k (time 0) or of -B_k (time 1). */
  public Column image(int time, MultiIndex k, int row) {
    Map<Integer, Column> known = images.get(time).computeIfAbsent(k, absent -> new HashMap<>());
    Column image = known.get(row);
    if (image == null) {
      ColumnSum sum = new ColumnSum(field);
      List<Column> values = act(system.conditions(), time, k, row);
      for (int condition = 0; condition < conditions; condition++) {
        sum.add(values.get(condition).gather(1, 0, conditionFunctions()).spread(stride, condition));
      }
      for (int equation : equationsOf.get(row % states())) {
        sum.add(
            act(equation, system.equations().get(equation), time, k, row)
                .spread(stride, conditions + equation));
      }
      image = sum.total();
      known.put(row, image);
    }
    return image;
  }

  private int conditionFunctions() {
    return stride == states() ? 1 : Integer.MAX_VALUE;
  }

  /** Adds L_k (time 0) or -B_k (time 1) of a profile to a sum. */
  public ColumnSum apply(int time, MultiIndex k, Column profile, ColumnSum sum) {
    for (int entry = 0; entry < profile.size(); entry++) {
      sum.add(image(time, k, profile.row(entry)), profile, entry);
    }
    return sum;
  }

  /** L_0 (time 0) or -B_0 (time 1) of a profile. */
  public Column apply(int time, Column profile) {
    return apply(time, MultiIndex.zero(problem.dimensions()), profile, new ColumnSum(field))
        .total();
  }

  /** What each of some sums of functionals measures of one row of a profile, at one station. */
  public Column measure(List<List<LinearFunctional>> sums, int row) {
    List<Column> values = act(sums, 0, MultiIndex.zero(problem.dimensions()), row);
    ColumnSum numbers = new ColumnSum(field);
    for (int i = 0; i < values.size(); i++) {
      numbers.add(i, space.number(values.get(i)));
    }
    return numbers.total();
  }

  private boolean isUniform(int state, int basis) {
    int number = system.states().get(state).field();
    for (Direction direction : space.bases().get(basis).directions()) {
      if (!problem.isUniform(number, direction)) {
        return false;
      }
    }
    return true;
  }

  /** The rows of a profile for some functions. A uniform state has one row for them all. */
  public Set<Integer> rows(Set<Integer> functions) {
    Set<Integer> rows = new TreeSet<>();
    for (int function : functions) {
      for (int state = 0; state < states(); state++) {
        int own = function;
        for (int basis = 0; basis < space.bases().size(); basis++) {
          own = isUniform(state, basis) ? space.tuples().with(own, basis, 0) : own;
        }
        rows.add(own * states() + state);
      }
    }
    return rows;
  }

  /** A function as a profile of one state; zero if the state is uniform and the function is not. */
  public Column profile(int state, int function) {
    int row = function * states() + state;
    return rows(Set.of(function)).contains(row) ? function(row) : Column.ZERO;
  }

  private Column function(int row) {
    return spread(Column.unit(row / states()), row % states());
  }

  /** The row of a uniform state stands for the constant in every layer. */
  private Column spread(Column functions, int state) {
    Column spread = functions;
    for (int basis = 0; basis < space.bases().size(); basis++) {
      spread = isUniform(state, basis) ? space.uniform(spread, basis) : spread;
    }
    return spread;
  }

  /** The function that a row of a residual belongs to. */
  public int functionOf(int residualRow) {
    return stride == states()
        ? Math.max(0, residualRow - conditions) / stride
        : residualRow / stride;
  }

  /** One state of a profile. */
  public Column component(Column profile, int state) {
    return spread(profile.gather(states(), state, Integer.MAX_VALUE), state);
  }

  /** The part of a residual that belongs to one equation, times its {@link #multiplier}. */
  public Column equation(Column residual, int equation) {
    return residual.gather(stride, conditions + equation, Integer.MAX_VALUE);
  }

  /** The part of a residual that belongs to one condition. */
  public Column condition(Column residual, int condition) {
    Column part = residual.gather(stride, condition, conditionFunctions());
    return stride == states() ? field.scale(space.one(), field.get(part, 0)) : part;
  }
}
