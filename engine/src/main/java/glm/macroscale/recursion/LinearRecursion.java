package glm.macroscale.recursion;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.NoClosedForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's recursion, for every kind of cross-section. It finds the slow subspace {@code u = sum
 * V^n d^n U} and the model {@code U_t = sum A_n d^n U}, order by order, from {@code L V = B V A}.
 */
public final class LinearRecursion {
  private static final double MOST_ORDERS = 1e6;

  private final CrossSection section;
  private final Field field;
  private final Amplitudes amplitudes;
  private final CellProblem cell;
  private final MultiIndex zero;
  private final Map<MultiIndex, OrderTerms> orders = new HashMap<>();

  /** The n above zero whose A_n is not zero. */
  private final List<MultiIndex> active = new ArrayList<>();

  /** The coefficients of V A, kept only if a time derivative comes with one in space. */
  private final Map<MultiIndex, List<Column>> motions = new HashMap<>();

  /** Each A_n that was asked for before its V^n. */
  private final Map<MultiIndex, List<Column>> lastRates = new HashMap<>();

  /** For a map, whose A_n here are those of the forward difference. */
  private final @Nullable StepLogarithm logarithm;

  private @Nullable SpareEquation spare;
  private boolean soughtSpare;
  private int degree;
  private boolean numeric = true;
  private int ordersLookedAt;

  /** The degree at which V has no closed form, although A has. */
  private int missing = Integer.MAX_VALUE;

  /** From any basis of the slow subspace. */
  LinearRecursion(CrossSection section, Amplitudes amplitudes, List<Column> basis) {
    this.section = section;
    this.field = section.field();
    this.amplitudes = amplitudes;
    this.zero = MultiIndex.zero(section.system().problem().dimensions());
    OrderTerms base = normalised(basis);
    cell = new CellProblem(section, amplitudes, base);
    orders.put(zero, base);
    // Small parameters move the slow subspace itself; each correction gains a degree.
    while (field.isSeries()) {
      Column residual = cell.join(residual(zero), amplitudeErrors(zero));
      if (residual.isZero()) {
        break;
      }
      orders.put(zero, get(zero).plus(cell.correction(field.lowest(residual)), field));
    }
    Problem problem = section.system().problem();
    Quotient step = problem.timestep();
    logarithm = step == null ? null : new StepLogarithm(field, problem, step, this::ownRates);
  }

  /** V^0, scaled so that W V^0 = I, with its A_0. */
  private OrderTerms normalised(List<Column> basis) {
    List<Column> measured = new ArrayList<>();
    for (Column profile : basis) {
      measured.add(field.leading(amplitudes.of(profile)));
    }
    GrowingElimination byAmplitude = GrowingElimination.of(field, measured);
    List<Column> profiles = new ArrayList<>();
    List<Column> masses = new ArrayList<>();
    for (int mode = 0; mode < basis.size(); mode++) {
      Column weights = byAmplitude.solve(Column.unit(mode));
      if (weights == null) {
        throw new GlmError(
            "the amplitudes do not parametrise the slow subspace: on it, "
                + amplitudes.names().get(mode).name()
                + (basis.size() == 1 ? " is always zero" : " cannot vary by itself"));
      }
      profiles.add(field.apply(basis, weights));
      masses.add(
          field.scale(field.leading(section.apply(1, profiles.get(mode))), Scalar.MINUS_ONE));
    }
    GrowingElimination byMass = GrowingElimination.of(field, masses);
    List<Column> rates = new ArrayList<>();
    for (Column profile : profiles) {
      rates.add(Objects.requireNonNull(byMass.solve(field.leading(section.apply(0, profile)))));
    }
    return new OrderTerms(profiles, rates);
  }

  CellProblem cell() {
    return cell;
  }

  /** V^n and A_n, which are worked out now if they have not been. See {@link #rates} for a map. */
  public OrderTerms get(MultiIndex n) {
    complete(n.degree());
    return Objects.requireNonNull(orders.get(n));
  }

  /** The solution of the cell problem for any residual, which has a column for each mode. */
  public OrderTerms cancelling(List<Column> residuals) {
    return cell.solve(cell.join(residuals, List.of()), get(zero));
  }

  /** The model's A_n. That of a map is the coefficient in the PDE that its solutions obey. */
  public List<Column> rates(MultiIndex n) {
    return logarithm == null ? ownRates(n) : logarithm.rates(n);
  }

  /** The order up to which the profiles are known, which may be one less than the model's. */
  public int profileOrder() {
    return Math.min(section.system().problem().order(), missing - 1);
  }

  /** A_n alone. With many symbols V^n is far larger, and the model does not need the last one. */
  private List<Column> ownRates(MultiIndex n) {
    complete(n.degree() - 1);
    if (n.degree() > degree && !field.isSeries() && !isNumeric()) {
      List<Column> rates = lastRates.computeIfAbsent(n, this::ratesAlone);
      if (rates != null) {
        return rates;
      }
    }
    try {
      return get(n).rates();
    } catch (NoClosedForm refusal) {
      List<Column> rates =
          ConservedMean.rates(
              section, forcing(n, operators(n.degree()), active), get(zero).profiles());
      if (rates == null) {
        throw refusal;
      }
      missing = n.degree();
      return rates;
    }
  }

  /** Works out the model to some order, so that whatever goes wrong does so now. */
  void extend(int order) {
    complete(order - 1);
    for (MultiIndex n : MultiIndex.ofDegree(zero.size(), order)) {
      rates(n);
    }
  }

  /** Whether every profile so far is all numbers. It looks again only once there are more. */
  private boolean isNumeric() {
    if (numeric && ordersLookedAt < orders.size()) {
      ordersLookedAt = orders.size();
      numeric =
          orders.values().stream()
              .allMatch(terms -> terms.profiles().stream().allMatch(Column::isNumeric));
    }
    return numeric;
  }

  /** Each V^(n-k) is measured before it is multiplied by A_k, which saves the largest products. */
  private @Nullable List<Column> ratesAlone(MultiIndex n) {
    int modes = amplitudes.count();
    List<Column> forcing = forcing(n, operators(n.degree()), List.of());
    Column direct = cell.rates(cell.join(forcing, List.of()));
    if (direct == null) {
      return null;
    }
    ColumnSum sum = new ColumnSum(field).add(direct);
    for (MultiIndex k : active) {
      for (int mode = 0; mode < modes && k.isAtMost(n); mode++) {
        Column rates = get(k).rates().get(mode);
        for (int entry = 0; entry < rates.size(); entry++) {
          List<Column> masses = new ArrayList<>(Collections.nCopies(modes, Column.ZERO));
          masses.set(mode, section.apply(1, get(n.minus(k)).profiles().get(rates.row(entry))));
          Column share = cell.rates(cell.join(masses, List.of()));
          if (share == null) {
            return null;
          }
          sum.add(share, rates, entry);
        }
      }
    }
    Column all = sum.total();
    return IntStream.range(0, modes).mapToObj(mode -> all.gather(modes, mode, modes)).toList();
  }

  private List<List<MultiIndex>> operators(int highest) {
    return List.of(section.orders(0, highest), section.orders(1, highest));
  }

  /** Works out both V and A up to a degree. */
  private void complete(int wanted) {
    if (wanted <= degree) {
      return;
    }
    double count = 1;
    for (int i = 1; i <= zero.size(); i++) {
      count *= (wanted + (double) i) / i;
    }
    if (count > MOST_ORDERS) {
      throw new GlmError("order " + wanted + " would have over a million coefficients");
    }
    List<List<MultiIndex>> operators = operators(wanted);
    for (; degree < wanted; degree++) {
      section
          .system()
          .problem()
          .variables()
          .algebra()
          .stage("order " + (degree + 1) + " of the profiles");
      // Nothing is recorded until the whole degree is done, so an interruption leaves no trace.
      List<MultiIndex> indices = MultiIndex.ofDegree(zero.size(), degree + 1);
      List<OrderTerms> found = new ArrayList<>();
      for (MultiIndex n : indices) {
        found.add(solved(n, operators));
      }
      for (int i = 0; i < indices.size(); i++) {
        orders.put(indices.get(i), found.get(i));
        if (found.get(i).hasRates()) {
          active.add(indices.get(i));
        }
      }
    }
  }

  private OrderTerms solved(MultiIndex n, List<List<MultiIndex>> operators) {
    if (!soughtSpare && !field.isSeries() && !isNumeric()) {
      spare = SpareEquation.of(section, cell, amplitudes.count());
      soughtSpare = true;
    }
    List<Column> rates = spare == null ? null : lastRates.computeIfAbsent(n, this::ratesAlone);
    if (spare == null || rates == null) {
      return cell.solve(cell.join(forcing(n, operators, active), List.of()), get(zero));
    }
    ColumnSum motion = new ColumnSum(field);
    motion.add(spare.kept(get(zero).profiles().get(0)), field.get(rates.get(0), 0));
    for (MultiIndex k : active) {
      if (k.isAtMost(n)) {
        motion.add(spare.kept(get(n.minus(k)).profiles().get(0)), get(k).rates().get(0), 0);
      }
    }
    ColumnSum residual =
        new ColumnSum(field).add(spare.kept(forcing(n, operators, List.of()).get(0)));
    section.apply(1, zero, motion.total(), residual);
    return new OrderTerms(List.of(spare.profile(residual.total())), rates);
  }

  /** The coefficient of d^n in {@code L V - B V A}, without V^n, and with B_0 on some A_k only. */
  private List<Column> forcing(
      MultiIndex n, List<List<MultiIndex>> operators, List<MultiIndex> moving) {
    List<Column> forcing = new ArrayList<>();
    for (int mode = 0; mode < amplitudes.count(); mode++) {
      Interruption.check();
      ColumnSum sum = section.apply(1, zero, product(n, moving, mode), new ColumnSum(field));
      for (int time = 0; time < 2; time++) {
        for (MultiIndex k : operators.get(time)) {
          if (!k.isZero() && k.isAtMost(n)) {
            List<Column> earlier = time == 0 ? get(n.minus(k)).profiles() : motion(n.minus(k));
            section.apply(time, k, earlier.get(mode), sum);
          }
        }
      }
      forcing.add(sum.total());
    }
    return forcing;
  }

  /** One column of the sum of V^(n-k) A_k over some k. */
  private Column product(MultiIndex n, List<MultiIndex> over, int mode) {
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex k : over) {
      if (k.isAtMost(n)) {
        Column rates = Objects.requireNonNull(orders.get(k)).rates().get(mode);
        List<Column> profiles = Objects.requireNonNull(orders.get(n.minus(k))).profiles();
        for (int entry = 0; entry < rates.size(); entry++) {
          sum.add(profiles.get(rates.row(entry)), rates, entry);
        }
      }
    }
    return sum.total();
  }

  private List<Column> motion(MultiIndex n) {
    List<Column> motion = motions.get(n);
    if (motion == null) {
      motion = new ArrayList<>();
      for (int mode = 0; mode < amplitudes.count(); mode++) {
        motion.add(product(n, n.box(), mode));
      }
      motions.put(n, motion);
    }
    return motion;
  }

  /** The whole coefficient of d^n in {@code L V - B V A}, summed afresh. It must be zero. */
  private List<Column> residual(MultiIndex n) {
    complete(n.degree());
    List<Column> residuals = new ArrayList<>();
    for (int mode = 0; mode < amplitudes.count(); mode++) {
      ColumnSum sum = new ColumnSum(field);
      for (int time = 0; time < 2; time++) {
        for (MultiIndex k : section.orders(time, n.degree())) {
          if (k.isAtMost(n)) {
            MultiIndex rest = n.minus(k);
            section.apply(
                time,
                k,
                time == 0 ? get(rest).profiles().get(mode) : product(rest, rest.box(), mode),
                sum);
          }
        }
      }
      residuals.add(sum.total());
    }
    return residuals;
  }

  /** The coefficient of d^n in {@code W V - I}. It must be zero. */
  private List<Column> amplitudeErrors(MultiIndex n) {
    List<Column> errors = new ArrayList<>();
    for (int mode = 0; mode < amplitudes.count(); mode++) {
      ColumnSum error = new ColumnSum(field).add(amplitudes.of(get(n).profiles().get(mode)));
      errors.add(error.add(mode, n.isZero() ? Scalar.MINUS_ONE : Scalar.ZERO).total());
    }
    return errors;
  }
}
