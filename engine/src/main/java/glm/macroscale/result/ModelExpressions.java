package glm.macroscale.result;

import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.recursion.OrderTerms;
import glm.macroscale.recursion.SlowManifold;
import glm.macroscale.section.CrossSection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The recursion's coefficients as expressions, which the script's rules have not yet seen. */
public final class ModelExpressions {
  private final Derivation derivation;
  private final Problem problem;
  private final Field field;
  private final CrossSection section;
  private final List<Kernel> amplitudes;

  ModelExpressions(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.field = derivation.field();
    this.section = derivation.section();
    this.amplitudes = derivation.amplitudes().names();
  }

  private List<MultiIndex> indices() {
    return MultiIndex.upTo(problem.dimensions(), problem.order());
  }

  /** A derivative of one amplitude, as a column that a coefficient can multiply. */
  private Column derivative(int mode, MultiIndex n) {
    return Column.of(
        problem.variables().derivative(amplitudes.get(mode).value(), 0, n).numerator());
  }

  private Quotient total(ColumnSum sum) {
    return field.value(field.get(sum.total(), 0));
  }

  /** The problem's time operator applied to a derivative of something. */
  Quotient inTime(Quotient unknown, int time, MultiIndex n) {
    Arithmetic exact = field.arithmetic();
    List<Quotient> operator = section.system().timeOperator();
    Quotient sum = Quotient.ZERO;
    for (int power = 1; power < operator.size(); power++) {
      Quotient derivative = problem.variables().derivative(unknown, time + power, n);
      sum = exact.add(sum, exact.multiply(operator.get(power), derivative));
    }
    return sum;
  }

  public List<Equation> evolution() {
    SlowManifold nonlinear = derivation.nonlinear();
    List<Equation> equations = new ArrayList<>();
    for (int row = 0; row < amplitudes.size(); row++) {
      Quotient left = inTime(amplitudes.get(row).value(), 0, MultiIndex.zero(problem.dimensions()));
      Quotient right = nonlinear == null ? rate(row, indices()) : rate(nonlinear, problem.order());
      equations.add(new Equation(left, right));
    }
    return equations;
  }

  /** Some terms of one amplitude's linear evolution. */
  Quotient rate(int row, List<MultiIndex> indices) {
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex n : indices) {
      for (int mode = 0; mode < amplitudes.size(); mode++) {
        Scalar coefficient = field.get(derivation.recursion().get(n).rates().get(mode), row);
        if (!coefficient.isZero()) {
          sum.add(derivative(mode, n), coefficient);
        }
      }
    }
    return total(sum);
  }

  Quotient rate(SlowManifold nonlinear, int order) {
    return field.value(field.get(nonlinear.upTo(order + 1).rates().get(0), 0));
  }

  /** A_n, of the linear terms. */
  public Matrix coefficient(MultiIndex n) {
    int modes = amplitudes.size();
    OrderTerms order = derivation.recursion().get(n);
    Quotient[] entries = new Quotient[modes * modes];
    for (int at = 0; at < entries.length; at++) {
      entries[at] = field.value(field.get(order.rates().get(at % modes), at / modes));
    }
    return new Matrix(modes, modes, entries);
  }

  public List<Equation> subspace() {
    SlowManifold nonlinear = derivation.nonlinear();
    List<Equation> equations = new ArrayList<>();
    List<Kernel> fields = problem.fields().kernels();
    for (int state = 0; state < fields.size(); state++) {
      ColumnSum sum = new ColumnSum(field);
      if (nonlinear != null) {
        sum.add(0, field.get(nonlinear.upTo(problem.order() + 1).profiles().get(0), state));
      } else {
        for (MultiIndex n : indices()) {
          for (int mode = 0; mode < amplitudes.size(); mode++) {
            sum.add(derivative(mode, n), profile(n, mode, state));
          }
        }
      }
      equations.add(new Equation(fields.get(state).value(), total(sum)));
    }
    return equations;
  }

  private Scalar profile(MultiIndex n, int mode, int state) {
    return section
        .space()
        .expression(section.component(derivation.recursion().get(n).profiles().get(mode), state));
  }

  /** The paper's sum of V^(n-k) xi^k/k!, with a row for each field and a column for each mode. */
  public Matrix multinomial(MultiIndex n, List<Kernel> xi) {
    int modes = amplitudes.size();
    Quotient[] entries = new Quotient[problem.fields().kernels().size() * modes];
    for (int at = 0; at < entries.length; at++) {
      ColumnSum sum = new ColumnSum(field);
      for (MultiIndex k : n.box()) {
        Monomial power = Monomial.ONE;
        for (int direction = 0; direction < k.size(); direction++) {
          power = power.times(Monomial.of(xi.get(direction), k.get(direction)));
        }
        Scalar share =
            field.multiply(
                profile(n.minus(k), at % modes, at / modes),
                field.fraction(BigInteger.ONE, k.factorial()));
        sum.add(Column.of(Polynomial.term(1, power)), share);
      }
      entries[at] = total(sum);
    }
    return new Matrix(entries.length / modes, modes, entries);
  }

  /**
   * What is left, up to the order, of each equation and then of each boundary condition. Conditions
   * that the user did not write, at interfaces and on the amplitudes, are listed only if they fail.
   */
  public List<Quotient> residuals() {
    SlowManifold nonlinear = derivation.nonlinear();
    int equations = problem.equations().size();
    List<Quotient> residuals = new ArrayList<>();
    if (nonlinear != null) {
      Column residual =
          nonlinear.residual(nonlinear.upTo(problem.order() + 1), problem.order() + 1);
      for (int equation = 0; equation < equations; equation++) {
        residuals.add(field.value(field.get(residual, equation)));
      }
      return residuals;
    }
    int conditions = problem.conditions().size();
    List<ColumnSum> sums = new ArrayList<>();
    while (sums.size() < section.states() + conditions + amplitudes.size()) {
      sums.add(new ColumnSum(field));
    }
    for (MultiIndex n : indices()) {
      List<Column> left = derivation.recursion().residual(n);
      List<Column> errors = derivation.recursion().amplitudeErrors(n);
      for (int mode = 0; mode < amplitudes.size(); mode++) {
        for (int row = 0; row < sums.size(); row++) {
          int condition = row - section.states();
          Scalar part =
              condition < 0
                  ? section.space().expression(section.equation(left.get(mode), row))
                  : condition < conditions
                      ? section.space().expression(section.condition(left.get(mode), condition))
                      : field.get(errors.get(mode), condition - conditions);
          sums.get(row).add(derivative(mode, n), part);
        }
      }
    }
    int written = problem.request().options().list("boundary").size();
    for (int row = 0; row < sums.size(); row++) {
      Quotient residual = total(sums.get(row));
      if (row < equations
          || row >= section.states() && row < section.states() + written
          || !residual.isZero()) {
        residuals.add(residual);
      }
    }
    return residuals;
  }
}
