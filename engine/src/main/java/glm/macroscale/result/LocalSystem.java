package glm.macroscale.result;

import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.FirstOrder;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.CrossSection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A finite system solved for its time derivatives, and the ODEs of its Taylor coefficients. */
public final class LocalSystem {
  /**
   * The matrix, by columns, that multiplies one derivative of the states.
   *
   * @param time 1 if a time derivative comes with those in space
   */
  record Coupling(int time, MultiIndex k, List<Column> matrix) {}

  private final Derivation derivation;
  private final Problem problem;
  private final Field field;
  private final List<FirstOrder.State> states;
  private final List<Coupling> couplings = new ArrayList<>();
  private final boolean uncertain;

  /** With {@code uncertain}, derivatives beyond the order take the paper's form. */
  public LocalSystem(Derivation derivation, boolean uncertain) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.field = derivation.field();
    this.uncertain = uncertain;
    CrossSection section = derivation.section();
    states = section.system().states();
    List<Column> masses = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      masses.add(field.scale(section.apply(1, Column.unit(state)), Scalar.MINUS_ONE));
    }
    GrowingElimination byMass = GrowingElimination.of(field, masses);
    for (int time = 0; time < 2; time++) {
      for (MultiIndex k : section.orders(time, Integer.MAX_VALUE)) {
        List<Column> matrix = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
          matrix.add(Objects.requireNonNull(byMass.solve(section.image(time, k, state))));
        }
        if (time == 0 || !k.isZero()) {
          couplings.add(new Coupling(time, k, matrix));
        }
      }
    }
  }

  List<Coupling> couplings() {
    return couplings;
  }

  /** {@code local(p,n...)}, the nth derivative of a state's field at a station. */
  private Quotient coefficient(int state, MultiIndex n) {
    List<Value> arguments = new ArrayList<>(List.of(own(state)));
    for (int direction = 0; direction < n.size(); direction++) {
      arguments.add(Quotient.of(n.get(direction)));
    }
    return field.kernels().call(field.kernels().name("local"), arguments).value();
  }

  private Quotient own(int state) {
    return problem.fields().kernels().get(states.get(state).field()).value();
  }

  /** The terms that make up a derivative of a state whose orders p go beyond the model's. */
  List<Beyond> beyond(int state, MultiIndex p) {
    List<Beyond> parts = new ArrayList<>();
    int time = states.get(state).time();
    if (!uncertain) {
      parts.add(new Beyond(BigInteger.ONE, own(state), time, p));
      return parts;
    }
    for (MultiIndex l : MultiIndex.ofDegree(p.size(), problem.order())) {
      if (l.isAtMost(p)) {
        parts.add(new Beyond(p.choose(l), coefficient(state, l), time, p.minus(l)));
      }
    }
    return parts;
  }

  /** A multiple of a derivative of a field, or of one of its last Taylor coefficients. */
  record Beyond(BigInteger multiple, Quotient of, int time, MultiIndex space) {}

  /** Field by field, and for each in the order of the multi-indices. */
  public List<Equation> odes() {
    ModelExpressions expansions = new ModelExpressions(derivation);
    MultiIndex zero = MultiIndex.zero(problem.dimensions());
    List<Equation> odes = new ArrayList<>();
    for (int number = 0; number < problem.equations().size(); number++) {
      int row = number;
      for (int state = 0; state < states.size(); state++) {
        row = states.get(state).field() == number ? state : row;
      }
      for (MultiIndex n : MultiIndex.upTo(zero.size(), problem.order())) {
        ColumnSum sum = new ColumnSum(field);
        for (Coupling coupling : couplings) {
          for (int state = 0; state < states.size(); state++) {
            Scalar weight = field.get(coupling.matrix().get(state), row);
            if (!weight.isZero()) {
              addTerm(sum, coupling, state, n.plus(coupling.k()), weight);
            }
          }
        }
        Quotient left = expansions.inTime(coefficient(row, n), states.get(row).time(), zero);
        odes.add(new Equation(left, field.value(field.get(sum.total(), 0))));
      }
    }
    return odes;
  }

  private void addTerm(ColumnSum sum, Coupling coupling, int state, MultiIndex p, Scalar weight) {
    Beyond local =
        new Beyond(
            BigInteger.ONE,
            coefficient(state, p),
            states.get(state).time(),
            MultiIndex.zero(p.size()));
    for (Beyond term : p.degree() > problem.order() ? beyond(state, p) : List.of(local)) {
      Quotient value =
          coupling.time() == 0
              ? problem.variables().derivative(term.of(), term.time(), term.space())
              : new ModelExpressions(derivation).inTime(term.of(), term.time(), term.space());
      sum.add(
          0, field.multiply(field.of(value), field.multiply(weight, Scalar.of(term.multiple()))));
    }
  }
}
