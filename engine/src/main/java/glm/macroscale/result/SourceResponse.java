package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.base.error.Interruption;
import glm.domain.kernel.Kernels;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.GrowingElimination;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.CrossSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What sources add to the model and the fields of finitely many unknowns, exactly in time. With s
 * for the time derivative, a source {@code b*f} adds {@code h_n(s) d^n f} to the fields and {@code
 * g_n(s) d^n f} to the model, where {@code L h - M (s h + V g) + b = 0} and {@code W h = 0} at each
 * order n. Both are rational in s, with only fast poles, and so are sums of convolutions.
 */
final class SourceResponse {
  private final Derivation derivation;
  private final Problem problem;
  private final Variables variables;
  private final CrossSection section;
  private final Field field;
  private final Convolutions convolutions;
  private final Scalar s;

  /** What the model and M apply to their unknowns: s, or its square for a wave. */
  private final Scalar inTime;

  private final MultiIndex zero;
  private final int modes;

  /** Its unknowns are g and then h; its rows are those of W and then the equations. */
  private final GrowingElimination system;

  /** A sum for each amplitude, and then for each state. */
  private final List<ColumnSum> sums = new ArrayList<>();

  SourceResponse(Derivation derivation, Convolutions convolutions) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.variables = problem.variables();
    this.section = derivation.section();
    this.field = derivation.field();
    this.convolutions = convolutions;
    this.s = field.of(convolutions.laplace().value());
    this.inTime = field.power(s, derivation.system().timeOrder());
    this.zero = MultiIndex.zero(problem.dimensions());
    this.modes = derivation.amplitudes().count();
    List<Column> columns = new ArrayList<>();
    for (Column mode : derivation.recursion().get(zero).profiles()) {
      columns.add(section.apply(1, mode).spread(1, modes));
    }
    for (int state = 0; state < section.states(); state++) {
      Column effect =
          new ColumnSum(field)
              .add(section.image(0, zero, state))
              .add(section.image(1, zero, state), inTime)
              .total();
      columns.add(field.add(derivation.amplitudes().column(state), effect.spread(1, modes)));
    }
    this.system = GrowingElimination.of(field, columns);
    columns.forEach(unknown -> sums.add(new ColumnSum(field)));
    sources().forEach(this::respond);
  }

  boolean hasNamesOf(Convolutions others) {
    return convolutions.names().equals(others.names());
  }

  /** The terms of one amplitude's rate of change. */
  Quotient rate(int amplitude) {
    return field.value(field.get(sums.get(amplitude).total(), 0));
  }

  Quotient field(int number) {
    return rate(modes + number);
  }

  /** Each product of given functions in the sources, with its b. */
  private Map<Quotient, ColumnSum> sources() {
    Map<Quotient, ColumnSum> sources = new LinkedHashMap<>();
    for (int equation = 0; equation < problem.typed().equations().size(); equation++) {
      int row = equation;
      Quotient source =
          problem.linearisation().withoutFields(problem.typed().equations().get(equation));
      Quotient divisor = Quotient.of(source.denominator());
      boolean varies = Arrays.stream(divisor.kernels()).anyMatch(this::isGiven);
      Kernels.group(source.numerator(), this::isGiven)
          .forEach(
              (product, factor) -> {
                Quotient function = Quotient.of(product);
                Scalar weight =
                    field.of(
                        varies
                            ? Quotient.of(factor)
                            : variables.exact().divide(Quotient.of(factor), divisor));
                Kernel alone = varies ? null : function.asKernel();
                if (alone != null && variables.isDerivative(alone)) {
                  List<Kernel> steps = Variables.of(alone);
                  weight =
                      field.multiply(
                          weight, field.power(s, Collections.frequency(steps, variables.time())));
                  function =
                      variables
                          .further(
                              variables.differentiated(alone),
                              steps.stream().filter(step -> step != variables.time()).toList())
                          .value();
                }
                sources
                    .computeIfAbsent(
                        varies ? variables.exact().divide(function, divisor) : function,
                        any -> new ColumnSum(field))
                    .add(row, weight);
              });
    }
    return sources;
  }

  private boolean isGiven(Kernel kernel) {
    return problem.scaling().givenFunctions().stream()
        .anyMatch(given -> Kernels.mentions(kernel, given));
  }

  private void respond(Quotient source, ColumnSum b) {
    Map<MultiIndex, Column> responses = new HashMap<>();
    for (MultiIndex n : MultiIndex.upTo(problem.dimensions(), problem.order() - slopesIn(source))) {
      Column forcing = n.isZero() ? b.total() : forcing(n, responses);
      Column response =
          Objects.requireNonNull(
              system.solve(field.scale(forcing.spread(1, modes), Scalar.MINUS_ONE)));
      responses.put(n, response);
      for (int entry = 0; entry < response.size(); entry++) {
        convolutions.add(
            sums.get(response.row(entry)),
            field.entry(response, entry),
            time -> derivative(source, time, n));
      }
    }
  }

  /** The number of derivatives in space that a product of given functions already has. */
  private int slopesIn(Quotient source) {
    Monomial product = source.numerator().monomial(0);
    int count = 0;
    for (int i = 0; i < product.size(); i++) {
      if (variables.isDerivative(product.kernel(i))) {
        count +=
            product.exponent(i)
                * (int)
                    Variables.of(product.kernel(i)).stream()
                        .filter(variables.space()::contains)
                        .count();
      }
    }
    return count;
  }

  /** The coefficient of d^n in {@code L h - M (s h + V g)}, from the lower orders. */
  private Column forcing(MultiIndex n, Map<MultiIndex, Column> responses) {
    ColumnSum sum = new ColumnSum(field);
    for (MultiIndex k : n.box()) {
      Interruption.check();
      MultiIndex rest = n.minus(k);
      Column h = responses.getOrDefault(rest, Column.ZERO).gather(1, modes, Integer.MAX_VALUE);
      ColumnSum motion = new ColumnSum(field).add(h, inTime);
      for (MultiIndex j : rest.box()) {
        Column g = responses.getOrDefault(j, Column.ZERO).gather(1, 0, modes);
        motion.add(field.apply(derivation.recursion().get(rest.minus(j)).profiles(), g));
      }
      section.apply(1, k, motion.total(), section.apply(0, k, h, sum));
    }
    return sum.total();
  }

  private Quotient derivative(Quotient source, int inTime, MultiIndex inSpace) {
    return variables.differentiate(
        variables.differentiate(source, inSpace.spelled(variables.space())),
        Collections.nCopies(inTime, variables.time()));
  }
}
