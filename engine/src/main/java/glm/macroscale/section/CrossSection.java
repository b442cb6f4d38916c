package glm.macroscale.section;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Geometry;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The operators of a problem, as matrices on some basis of functions over its cross-section. This
 * is all that the recursion knows of a kind of cross-section.
 *
 * <p>With d for the derivatives in the large dimensions, the equations are {@code sum d^k (L_k u -
 * B_k u_t) = 0}. A <em>profile</em> is a column whose row {@code function*states+state} weighs one
 * basis function in one state. A <em>residual</em> has a row for each boundary or interface
 * condition, and then rows numbered likewise by function and equation. Rougher functions come
 * later.
 */
public abstract class CrossSection {
  /** One term of an equation. */
  private record Term(int equation, Derivative derivative, Quotient coefficient) {}

  protected final Field field;
  protected final FirstOrder system;
  protected final Problem problem;
  private final List<List<Term>> termsByState = new ArrayList<>();
  private final Map<Quotient, Scalar> scalars = new HashMap<>();

  /** The columns found so far of each L_k, and then of each -B_k. */
  private final List<Map<MultiIndex, Map<Integer, Column>>> images =
      List.of(new HashMap<>(), new HashMap<>());

  protected CrossSection(Field field, FirstOrder system) {
    this.field = field;
    this.system = system;
    this.problem = system.problem();
    for (int state = 0; state < system.states().size(); state++) {
      termsByState.add(new ArrayList<>());
    }
    for (int equation = 0; equation < system.equations().size(); equation++) {
      for (Map.Entry<Derivative, Quotient> term :
          system.equations().get(equation).terms().entrySet()) {
        termsByState
            .get(term.getKey().field())
            .add(new Term(equation, term.getKey(), term.getValue()));
      }
    }
  }

  public static CrossSection of(Field field, FirstOrder system) {
    Geometry geometry = system.problem().geometry();
    if (geometry instanceof Geometry.Finite finite) {
      return new FiniteSection(field, system, finite);
    }
    if (geometry instanceof Geometry.Thin thin) {
      return new ThinSection(field, system, thin);
    }
    return geometry instanceof Geometry.Laminate laminate
        ? new LaminateSection(field, system, laminate)
        : new CellSection(field, system, (Geometry.Cell) geometry);
  }

  /** What the d^k part of a term of an equation makes of a basis function, by function. */
  protected abstract Column act(
      int equation, Derivative derivative, Quotient coefficient, MultiIndex k, int function);

  /** What the d^k part of a term of a probe measures of a basis function. */
  protected abstract Scalar measure(
      LinearFunctional probe,
      Derivative derivative,
      Quotient coefficient,
      MultiIndex k,
      int function);

  /** A combination of basis functions as an expression in the problem's variables. */
  protected abstract Scalar expression(Column functions);

  /**
   * How many basis functions to try for a solution.
   *
   * @param roughest the last function in the residual to be cancelled
   * @param attempt how many smaller bases have failed
   */
  protected abstract int functionsFor(int roughest, int attempt);

  /** Growing numbers of basis functions among which to look for the slow modes. */
  public int[] trialFunctions() {
    return new int[] {1};
  }

  /** Why a cell problem has no solution in this basis, and what would work. */
  public abstract String noSolution();

  /** The number of basis functions that add up to the constant 1; they come first. */
  protected int constantFunctions() {
    return 1;
  }

  public final Field field() {
    return field;
  }

  public final FirstOrder system() {
    return system;
  }

  public final int states() {
    return termsByState.size();
  }

  /** The number of rows of a profile that may be needed to cancel a residual. */
  public final int profileSize(int lastRow, int attempt) {
    int roughest = Math.max(0, lastRow - system.conditions().size()) / states();
    return functionsFor(roughest, attempt) * states();
  }

  /** The k, up to a degree, for which L_k (time 0) or B_k (time 1) may differ from zero. */
  public List<MultiIndex> orders(int time, int degree) {
    Set<MultiIndex> orders = new LinkedHashSet<>();
    List<Derivative> derivatives = new ArrayList<>();
    for (int equation = 0; equation < states(); equation++) {
      derivatives.addAll(system.equations().get(equation).terms().keySet());
    }
    for (List<LinearFunctional> condition : system.conditions()) {
      for (LinearFunctional probe : condition) {
        derivatives.addAll(probe.form().terms().keySet());
      }
    }
    Set<MultiIndex> seen = new LinkedHashSet<>();
    for (Derivative derivative : derivatives) {
      if (derivative.time() == time && !derivative.shift().isZero()) {
        return MultiIndex.upTo(problem.dimensions(), degree);
      }
      if (derivative.time() == time && seen.add(derivative.space())) {
        for (MultiIndex k : derivative.space().box()) {
          if (k.degree() <= degree && inCell(derivative, k) != null) {
            orders.add(k);
          }
        }
      }
    }
    return new ArrayList<>(orders);
  }

  /**
   * The ensemble embedding turns each derivative along a periodic direction into d plus a
   * derivative in the cell. This gives the latter's orders in the d^k part, or null if there is no
   * such part.
   */
  protected final @Nullable MultiIndex inCell(Derivative derivative, MultiIndex k) {
    MultiIndex rest = derivative.space().minus(k);
    for (int direction = 0; direction < rest.size(); direction++) {
      if (rest.get(direction) < 0
          || rest.get(direction) > 0 && !problem.geometry().embeds(direction)) {
        return null;
      }
    }
    return rest;
  }

  /** One column of L_k (time 0) or of -B_k (time 1). */
  public final Column image(int time, MultiIndex k, int row) {
    Map<Integer, Column> known = images.get(time).get(k);
    if (known == null) {
      known = new HashMap<>();
      images.get(time).put(k, known);
    }
    Column image = known.get(row);
    if (image == null) {
      ColumnSum sum = new ColumnSum(field).add(measure(system.conditions(), time, k, row));
      for (Term term : termsByState.get(row % states())) {
        if (term.derivative().time() == time) {
          Column part =
              act(term.equation(), term.derivative(), term.coefficient(), k, row / states());
          sum.add(part.spread(states(), system.conditions().size() + term.equation()));
        }
      }
      image = sum.total();
      known.put(row, image);
    }
    return image;
  }

  /** Adds L_k (time 0) or -B_k (time 1) of a profile to a sum. */
  public final ColumnSum apply(int time, MultiIndex k, Column profile, ColumnSum sum) {
    for (int entry = 0; entry < profile.size(); entry++) {
      sum.add(image(time, k, profile.row(entry)), profile, entry);
    }
    return sum;
  }

  /** L_0 (time 0) or -B_0 (time 1) of a profile. */
  public final Column apply(int time, Column profile) {
    return apply(time, MultiIndex.zero(problem.dimensions()), profile, new ColumnSum(field))
        .total();
  }

  /** What each of some sums of probes measures of one row of a profile, at one station. */
  public final Column measure(List<List<LinearFunctional>> sums, int row) {
    return measure(sums, 0, MultiIndex.zero(problem.dimensions()), row);
  }

  private Column measure(List<List<LinearFunctional>> sums, int time, MultiIndex k, int row) {
    ColumnSum values = new ColumnSum(field);
    for (int i = 0; i < sums.size(); i++) {
      for (LinearFunctional probe : sums.get(i)) {
        for (Map.Entry<Derivative, Quotient> term : probe.form().terms().entrySet()) {
          Derivative d = term.getKey();
          if (d.field() == row % states() && d.time() == time) {
            values.add(i, measure(probe, d, withMeans(term.getValue()), k, row / states()));
          }
        }
      }
    }
    return values.total();
  }

  /** A coefficient with its means, such as {@code mean(rho)}, worked out. */
  private Quotient withMeans(Quotient coefficient) {
    if (coefficient.isNumber() || problem.geometry() instanceof Geometry.Finite) {
      return coefficient;
    }
    return new KernelReplacement(problem.variables().algebra()) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        if (!kernel.isCallOf("mean")) {
          return null;
        }
        if (kernel.arguments().size() != 1
            || !(kernel.arguments().get(0) instanceof Quotient inner)) {
          throw new GlmError("mean takes one scalar argument");
        }
        LinearFunctional mean =
            new LinearFunctional(
                LinearFunctional.Kind.MEAN, Quotient.ZERO, system.equations().get(0));
        Derivative itself = Derivative.of(0, problem.dimensions());
        Scalar sum = Scalar.ZERO;
        for (int function = 0; function < constantFunctions(); function++) {
          sum = field.add(sum, measure(mean, itself, of(inner), itself.space(), function));
        }
        return field.value(sum);
      }
    }.of(coefficient);
  }

  /** One state of a profile, as an expression in the problem's variables. */
  public final Scalar component(Column profile, int state) {
    Column functions = profile.gather(states(), state, Integer.MAX_VALUE);
    return functions.isZero() ? Scalar.ZERO : expression(functions);
  }

  /** The part of a residual that belongs to one equation. */
  public final Scalar equation(Column residual, int equation) {
    return component(residual.gather(1, system.conditions().size(), Integer.MAX_VALUE), equation);
  }

  /** A constant coefficient. */
  protected final Scalar scalar(Quotient constant) {
    Scalar scalar = scalars.get(constant);
    if (scalar == null) {
      scalar = field.of(constant);
      scalars.put(constant, scalar);
    }
    return scalar;
  }

  protected final Column single(int function, Scalar weight) {
    return new ColumnSum(field).add(function, weight).total();
  }
}
