package glm.macroscale.spectrum;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.FactorisedMatrix;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.section.CrossSection;
import glm.macroscale.spectrum.Gap.Precision;
import glm.macroscale.spectrum.Gap.Rate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves the gap of a large system without its characteristic polynomial. If its sites are
 * connected, exchange at positive rates and conserve something, then by Perron and Frobenius zero
 * is a simple eigenvalue and all others decay. If the exchange is also symmetric they are real, and
 * the same network of masses and springs is neutral without damping and decays with it.
 */
final class Network implements LargeSystem {
  private final Field field;
  private final List<Column> matrix;

  /** The conductances, which are the matrix before its division by the densities. */
  private final List<Column> stiffness = new ArrayList<>();

  private final List<Scalar> densities = new ArrayList<>();
  private final boolean hasVelocities;
  private final int sites;
  private int diameter;

  private Network(CrossSection section, List<Column> matrix, int sites) {
    this.field = section.field();
    this.matrix = matrix;
    this.sites = sites;
    this.hasVelocities = sites < matrix.size();
  }

  /** Null if the system is no such network. Rates whose signs are open become conditions. */
  static @Nullable Network of(CrossSection section, List<Column> matrix, Assumptions signs) {
    FirstOrder system = section.system();
    int sites = system.problem().equations().size();
    Network network = new Network(section, matrix, sites);
    if (sites < 2
        || network.hasVelocities && matrix.size() != 2 * sites
        || !network.readsAs(section)) {
      return null;
    }
    boolean waves = network.hasVelocities || system.isPolynomialInTime();
    if (system.timeOperator().size() > 3
        || waves && !network.isSymmetric()
        || !network.conserves()) {
      return null;
    }
    List<Quotient> rates = network.rates();
    Assumptions trial = signs.copy();
    for (Quotient rate : rates) {
      if (!trial.require(rate)) {
        return null;
      }
    }
    if (!network.isConnected(network.stiffness)
        || !network.isConnected(Operators.transpose(network.field, network.stiffness, sites))) {
      return null;
    }
    for (Quotient condition : trial.conditions()) {
      signs.require(condition);
    }
    return network;
  }

  /** Whether a system of numbers has positive masses and symmetric links, so real eigenvalues. */
  static boolean isSelfAdjoint(CrossSection section, List<Column> matrix) {
    Network network = new Network(section, matrix, matrix.size());
    boolean selfAdjoint = network.readsAs(section) && network.isSymmetric();
    for (Scalar density : network.densities) {
      Scalar ratio = network.field.divide(density, network.densities.get(0));
      selfAdjoint &= ratio.isNumber() && ratio.numerator().signum(0) > 0;
    }
    return selfAdjoint;
  }

  /** Whether each equation has the highest time derivative of its own site alone. */
  private boolean readsAs(CrossSection section) {
    for (int site = 0; site < sites; site++) {
      int top = hasVelocities ? sites + site : site;
      Column mass = field.leading(section.apply(1, Column.unit(top)));
      if (mass.size() != 1
          || mass.row(0) != site
          || section.system().states().get(top).field() != site) {
        return false;
      }
      densities.add(field.entry(mass, 0).negate());
      stiffness.add(field.leading(section.apply(0, Column.unit(site))));
      // A velocity moves its own site, and is damped by itself alone.
      if (hasVelocities && (matrix.get(top).size() != 2 || matrix.get(top).lastRow() != top)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSymmetric() {
    List<Column> transpose = Operators.transpose(field, stiffness, sites);
    for (int site = 0; site < sites; site++) {
      if (!new ColumnSum(field)
          .add(stiffness.get(site))
          .add(transpose.get(site), Scalar.MINUS_ONE)
          .total()
          .isZero()) {
        return false;
      }
    }
    return true;
  }

  private boolean conserves() {
    ColumnSum ofConstant = new ColumnSum(field);
    boolean byColumns = true;
    for (Column column : stiffness) {
      ofConstant.add(column);
      byColumns &= Operators.sum(field, column).isZero();
    }
    return byColumns || ofConstant.total().isZero();
  }

  /** All that must be positive: exchanges, the ratios of densities and any damping. */
  private List<Quotient> rates() {
    List<Quotient> rates = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      Column column = stiffness.get(site);
      for (int entry = 0; entry < column.size(); entry++) {
        if (column.row(entry) != site) {
          rates.add(
              field.value(
                  field.divide(field.entry(column, entry), densities.get(column.row(entry)))));
        }
      }
      rates.add(field.value(field.divide(densities.get(site), densities.get(0))));
      if (hasVelocities) {
        rates.add(field.value(field.get(matrix.get(sites + site), sites + site).negate()));
      }
    }
    return rates;
  }

  private boolean isConnected(List<Column> links) {
    int[] distance = new int[sites];
    distance[0] = 1;
    Deque<Integer> waiting = new ArrayDeque<>(List.of(0));
    int reached = 0;
    for (; !waiting.isEmpty(); reached++) {
      int site = waiting.remove();
      diameter = Math.min(sites - 1, 2 * (distance[site] - 1));
      for (int entry = 0; entry < links.get(site).size(); entry++) {
        int next = links.get(site).row(entry);
        if (distance[next] == 0) {
          distance[next] = distance[site] + 1;
          waiting.add(next);
        }
      }
    }
    return reached == sites;
  }

  /** The equilibrium, scaled to a mean of 1. */
  @Override
  public List<Column> basis() {
    ColumnSum constant = new ColumnSum(field);
    for (int site = 0; site < sites; site++) {
      constant.add(site, Scalar.ONE);
    }
    Column ones = constant.total();
    return List.of(field.apply(stiffness, ones).isZero() ? ones : nullVector(stiffness));
  }

  /** What the dynamics conserves. */
  @Override
  public List<Column> adjointBasis() {
    if (!hasVelocities && stiffness.stream().allMatch(c -> Operators.sum(field, c).isZero())) {
      ColumnSum masses = new ColumnSum(field);
      for (int site = 0; site < sites; site++) {
        masses.add(site, densities.get(site));
      }
      return List.of(masses.total());
    }
    return List.of(nullVector(Operators.transpose(field, matrix, matrix.size())));
  }

  /** One equation follows from the others, so the sum of the entries takes its place. */
  private Column nullVector(List<Column> singular) {
    List<Column> columns = new ArrayList<>();
    for (Column column : singular) {
      columns.add(field.add(column.gather(1, 1, singular.size()).spread(1, 1), Column.unit(0)));
    }
    FactorisedMatrix system = Objects.requireNonNull(FactorisedMatrix.square(field, columns));
    return Objects.requireNonNull(system.solve(field.scale(Column.unit(0), Scalar.of(sites))));
  }

  /**
   * Mohar's bound for a symmetric network: four times its weakest link, over sites and diameter.
   */
  @Override
  public Rate rate(Rates rates) {
    if (hasVelocities || !isSymmetric()) {
      return Rate.UNKNOWN;
    }
    List<Quotient> links = new ArrayList<>();
    List<Quotient> masses = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      Column column = stiffness.get(site);
      for (int entry = 0; entry < column.size() && column.row(entry) < site; entry++) {
        links.add(field.value(field.divide(field.entry(column, entry), densities.get(0))));
      }
      masses.add(field.value(field.divide(densities.get(site), densities.get(0))));
    }
    Arithmetic exact = field.arithmetic();
    Quotient ratio = exact.divide(rates.extreme(links, true), rates.extreme(masses, false));
    Quotient factor = exact.divide(Quotient.of(4), Quotient.of((long) sites * diameter));
    return new Rate(Precision.AT_LEAST, exact.multiply(factor, ratio));
  }
}
