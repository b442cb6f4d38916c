package glm.macroscale.simulation.bounded;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.domain.numeric.Evaluator;
import glm.macroscale.edge.LatticeWall;
import glm.macroscale.numeric.RoughPencil;
import glm.macroscale.numeric.SlowProjection;
import glm.macroscale.numeric.linear.ComplexVector;
import glm.macroscale.numeric.linear.SparseMatrix;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.simulation.scenario.ComplexFunction;
import glm.syntax.Datum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** The sites of a lattice between two walls, and those beyond them that the equations reach. */
final class LatticeStrip implements Strip {
  private static final int MOST_SITES = 20_000;

  /** A field at twice its index across the walls. */
  private record Site(int halves, int field) {}

  /** An equation or condition, whose shifts count from twice an index. */
  private record Row(int halves, LinearForm form, Quotient datum) {}

  private final Problem problem;
  private final BoundedInterval interval;
  private final LatticeWall lattice;
  private final double halfSpacing;
  private final List<Row> rows = new ArrayList<>();

  /** How many of its time derivatives, from the zeroth, each site has as unknowns. */
  private final Map<Site, Integer> orders =
      new TreeMap<>(Comparator.comparingInt(Site::halves).thenComparingInt(Site::field));

  /** The number of the first of those. */
  private final Map<Site, Integer> numbers = new HashMap<>();

  private int size;

  LatticeStrip(Problem problem, BoundedInterval interval) {
    this.problem = problem;
    this.interval = interval;
    this.lattice = new LatticeWall(problem, interval.wall(1, problem));
    this.halfSpacing =
        Evaluator.CONSTANTS.realValue(LatticeWall.spacing(problem, interval.normal())) / 2;
    addConditions(1);
    addEquations();
    addConditions(-1);
    for (Row row : rows) {
      row.form()
          .terms()
          .keySet()
          .forEach(term -> orders.merge(site(row, term), Math.max(1, term.time()), Math::max));
    }
    if (orders.size() != rows.size()) {
      throw new GlmError(
          "the conditions must fix each value beyond the walls that the equations reach; there are "
              + orders.size()
              + " values for "
              + rows.size()
              + " equations and conditions");
    }
    orders.forEach(
        (site, order) -> {
          numbers.put(site, size);
          size += order;
        });
  }

  private int wallAt(int side) {
    return 2 * interval.wall(side, problem).position().intValue();
  }

  private void addConditions(int side) {
    LatticeWall wall = new LatticeWall(problem, interval.wall(side, problem));
    for (Quotient written : interval.conditions(side)) {
      for (int copy = 0; copy < wall.copies(); copy++) {
        Quotient condition = wall.resolved(written, copy);
        rows.add(
            new Row(
                wallAt(side),
                problem.linearForm(condition, "the condition " + NamedArguments.brief(written)),
                interval.datum(condition, side, problem.fields().kernels(), problem.variables())));
      }
    }
  }

  private void addEquations() {
    int last = wallAt(-1) - 1;
    if ((last - (double) wallAt(1)) / 2 * problem.equations().size() / lattice.period()
        > MOST_SITES) {
      throw new GlmError("between walls, a lattice may have at most " + MOST_SITES + " values");
    }
    for (int halves = wallAt(1) + 1; halves <= last; halves++) {
      for (LinearForm equation : problem.equations()) {
        Derivative term = equation.terms().keySet().iterator().next();
        int own = lattice.place(term.field()) - term.shift().get(interval.normal());
        if ((halves - own) % (2 * lattice.period()) == 0) {
          rows.add(new Row(halves, equation, Quotient.ZERO));
        }
      }
    }
  }

  private Site site(Row row, Derivative term) {
    return new Site(row.halves() + term.shift().get(interval.normal()), term.field());
  }

  private int number(Site site) {
    return Objects.requireNonNull(numbers.get(site));
  }

  /** The length of a period across the walls. */
  double period() {
    return 2 * lattice.period() * halfSpacing;
  }

  int sitesInPeriod() {
    return lattice.period();
  }

  /** Where a field is in one period. */
  double phase(int field) {
    return lattice.place(field) * halfSpacing;
  }

  @Override
  public int size() {
    return size;
  }

  /**
   * After the rows of the equations and conditions, further ones make each state the rate of the
   * one before.
   */
  @Override
  public RoughPencil pencil(double[] wave) {
    double[] vector = interval.joined(0, wave);
    SparseMatrix stiffness = new SparseMatrix(size);
    SparseMatrix mass = new SparseMatrix(size);
    SparseMatrix.Accumulator values = new SparseMatrix.Accumulator(size);
    SparseMatrix.Accumulator rates = new SparseMatrix.Accumulator(size);
    Map<LinearForm, Map<Derivative, Complex>> symbols = new HashMap<>();
    for (Row row : rows) {
      symbols
          .computeIfAbsent(row.form(), form -> symbol(form, vector))
          .forEach(
              (term, weight) -> {
                Site site = site(row, term);
                if (term.time() < orders.getOrDefault(site, 0)) {
                  values.add(number(site) + term.time(), weight.getReal(), weight.getImaginary());
                } else {
                  rates.add(
                      number(site) + term.time() - 1, -weight.getReal(), -weight.getImaginary());
                }
              });
      values.appendTo(stiffness);
      rates.appendTo(mass);
    }
    orders.forEach(
        (site, order) -> {
          for (int time = 1; time < order; time++) {
            values.add(number(site) + time, 1, 0);
            rates.add(number(site) + time - 1, 1, 0);
            values.appendTo(stiffness);
            rates.appendTo(mass);
          }
        });
    return new RoughPencil(stiffness.transpose(), mass.transpose(), new int[0]);
  }

  /** What each term multiplies a wave along the walls by. */
  private Map<Derivative, Complex> symbol(LinearForm form, double[] wave) {
    Variables variables = problem.variables();
    Map<Derivative, Complex> symbol = new LinkedHashMap<>();
    form.terms()
        .forEach(
            (term, coefficient) -> {
              double angle =
                  IntStream.range(0, wave.length)
                      .mapToDouble(
                          i ->
                              wave[i]
                                  * Evaluator.CONSTANTS.realValue(
                                      problem
                                          .geometry()
                                          .distance(term.shift(), i, variables.exact())))
                      .sum();
              symbol.put(
                  term,
                  new ComplexFunction(coefficient, List.of(), variables.algebra())
                      .at()
                      .multiply(SlowProjection.multiplier(wave, term.space()))
                      .multiply(new Complex(0, angle).exp()));
            });
    return symbol;
  }

  @Override
  public List<Datum> data() {
    return IntStream.range(0, rows.size())
        .mapToObj(row -> new Datum(row, rows.get(row).datum()))
        .filter(datum -> !datum.formula().isZero())
        .toList();
  }

  @Override
  public ComplexVector unknowns(Start start, double[] along) {
    ComplexVector unknowns = new ComplexVector(size);
    orders.forEach(
        (site, order) -> {
          double[] point = interval.joined(site.halves() * halfSpacing, along);
          for (int time = 0; time < order; time++) {
            unknowns.set(number(site) + time, start.at(new State(site.field(), time), point));
          }
        });
    return unknowns;
  }

  @Override
  public void addValue(State state, double position, Complex factor, SparseMatrix.Accumulator row) {
    Site site = new Site((int) Math.round(position / halfSpacing), state.field());
    row.add(number(site) + state.time(), factor.getReal(), factor.getImaginary());
  }
}
