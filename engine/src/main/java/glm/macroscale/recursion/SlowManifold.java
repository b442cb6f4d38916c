package glm.macroscale.recursion;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Truncation;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.section.CrossSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The model of a weakly nonlinear system with one slow mode. The fields and U_t are polynomials in
 * U and its derivatives, where U and each derivative have weight 1. At each weight they are put
 * into the equations as written, and the linear {@link CellProblem} cancels the residual.
 */
public final class SlowManifold {
  private final Problem problem;
  private final Field field;
  private final LinearRecursion recursion;
  private final Kernel amplitude;
  private final MultiIndex zero;

  /** Which derivative of U each kernel is, and its weight. */
  private final Map<Kernel, MultiIndex> jets = new HashMap<>();

  private final Map<Kernel, Integer> weights = new HashMap<>();

  /** The fields and U_t, up to each weight from 1. */
  private final List<OrderTerms> stages = new ArrayList<>();

  SlowManifold(CrossSection section, Amplitudes amplitudes, LinearRecursion recursion) {
    this.problem = section.system().problem();
    this.field = section.field();
    this.recursion = recursion;
    this.amplitude = amplitudes.names().get(0);
    this.zero = MultiIndex.zero(problem.dimensions());
    OrderTerms base = recursion.get(zero);
    if (amplitudes.count() != 1 || !field.leading(base.rates().get(0)).isZero()) {
      throw new GlmError(
          "nonlinear terms need exactly one slow mode, with the eigenvalue 0; a weak growth rate"
              + " can be a parameter in small=");
    }
    Scalar u = field.of(jet(zero).value());
    stages.add(
        new OrderTerms(
            List.of(field.scale(base.profiles().get(0), u)),
            List.of(field.scale(base.rates().get(0), u))));
  }

  private Kernel jet(MultiIndex n) {
    Kernel kernel = problem.variables().derivative(amplitude.value(), 0, n).kernels()[0];
    jets.put(kernel, n);
    weights.put(kernel, n.degree() + 1);
    return kernel;
  }

  void extend(int weight) {
    while (stages.size() < weight) {
      OrderTerms stage = stages.get(stages.size() - 1);
      // With small parameters a correction leaves a residual of its own weight, of higher degree.
      for (Column residual = residual(stage, stages.size() + 1); !residual.isZero(); ) {
        Column joined = recursion.cell().join(List.of(field.lowest(residual)), List.of());
        stage = stage.plus(recursion.cell().correction(joined), field);
        residual = field.isSeries() ? residual(stage, stages.size() + 1) : Column.ZERO;
      }
      stages.add(stage);
    }
  }

  /** The states and U_t, each as the one column of an {@link OrderTerms}, up to a weight. */
  public OrderTerms upTo(int weight) {
    extend(weight);
    return stages.get(weight - 1);
  }

  /** What is left of each equation, up to a weight. */
  public Column residual(OrderTerms stage, int weight) {
    for (MultiIndex n : MultiIndex.upTo(zero.size(), weight)) {
      jet(n);
    }
    Substitution substitution = new Substitution(stage, weight);
    ColumnSum residual = new ColumnSum(field);
    for (int equation = 0; equation < problem.expressions().size(); equation++) {
      residual.add(equation, substitution.of(problem.expressions().get(equation)));
    }
    return residual.total();
  }

  /** Evaluates held expressions in the fields on one approximation to the manifold. */
  private final class Substitution {
    private final OrderTerms stage;
    private final Truncation.Bound bound;
    private final Truncation truncation;
    private final Map<Kernel, Scalar> values = new HashMap<>();
    private final Map<MultiIndex, Scalar> rates = new HashMap<>();

    Substitution(OrderTerms stage, int weight) {
      this.stage = stage;
      this.bound = new Truncation.Bound(weights, weight);
      this.truncation = Truncation.NONE.and(bound);
    }

    Scalar of(Quotient expression) {
      Polynomial top = expression.numerator();
      ColumnSum sum = new ColumnSum(field);
      for (int i = 0; i < top.size(); i++) {
        Interruption.check();
        Polynomial constant = top.termWith(i, problem.fields().part(top.monomial(i), false));
        Scalar term = field.of(field.arithmetic().quotient(constant, expression.denominator()));
        Monomial unknowns = problem.fields().part(top.monomial(i), true);
        for (int factor = 0; factor < unknowns.size(); factor++) {
          for (int power = 0; power < unknowns.exponent(factor) && !term.isZero(); power++) {
            term = field.multiply(term, of(unknowns.kernel(factor)), bound);
          }
        }
        sum.add(0, term);
      }
      return field.get(sum.total(), 0);
    }

    private Scalar of(Kernel kernel) {
      Scalar value = values.get(kernel);
      if (value == null) {
        if (kernel.isCallOf("df")) {
          value = of(kernel.argument(0));
          for (Kernel variable : Variables.of(kernel)) {
            int direction = problem.variables().space().indexOf(variable);
            value = direction < 0 ? inTime(value) : inSpace(value, direction);
          }
        } else {
          value = field.get(stage.profiles().get(0), problem.fields().numberOf(kernel));
        }
        values.put(kernel, value);
      }
      return value;
    }

    private Scalar inSpace(Scalar value, int direction) {
      TermTable sum = new TermTable();
      for (Kernel kernel : value.numerator().kernels()) {
        MultiIndex n = jets.get(kernel);
        if (n != null) {
          Kernel next = jet(n.with(direction, n.get(direction) + 1));
          sum.add(value.numerator().derivative(kernel), 1, Monomial.of(next, 1));
        }
      }
      return field.withNumerator(value, truncation.apply(sum.build()));
    }

    private Scalar inTime(Scalar value) {
      ColumnSum sum = new ColumnSum(field);
      for (Kernel kernel : value.numerator().kernels()) {
        if (jets.containsKey(kernel)) {
          Scalar partial = field.withNumerator(value, value.numerator().derivative(kernel));
          sum.add(
              0, field.multiply(partial, rate(Objects.requireNonNull(jets.get(kernel))), bound));
        }
      }
      return field.get(sum.total(), 0);
    }

    /** A derivative in space of U_t. */
    private Scalar rate(MultiIndex n) {
      Scalar rate = n.isZero() ? field.get(stage.rates().get(0), 0) : rates.get(n);
      if (rate == null) {
        int direction = 0;
        while (n.get(direction) == 0) {
          direction++;
        }
        rate = inSpace(rate(n.with(direction, n.get(direction) - 1)), direction);
        rates.put(n, rate);
      }
      return rate;
    }
  }
}
