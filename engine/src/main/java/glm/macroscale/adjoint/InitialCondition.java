package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.numeric.NumericalModel;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.result.Model;
import glm.macroscale.section.AdjointSection;
import glm.macroscale.section.NoClosedForm;
import glm.macroscale.spectrum.Gap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The command {@code initial}: the start of the one solution of the model that a microscale
 * solution approaches, {@code U = sum Z_n d^n u}.
 */
public final class InitialCondition {
  private final Derivation derivation;
  private final Problem problem;

  private final Arithmetic exact;
  private final TwoScales scales;
  private final SlavedSources sources;
  private @Nullable SlowRows adjoint;

  private InitialCondition(Model model, UnaryOperator<Quotient> sourceFormulas) {
    this.derivation = model.derivation();
    this.sources = new SlavedSources(model, sourceFormulas);
    this.problem = derivation.problem();

    this.exact = problem.variables().exact();
    this.scales = new TwoScales(problem);
  }

  /** The equations for the amplitudes, and for any time derivatives that the model needs. */
  public static List<Equation> of(Call call, Model model) {
    check(model.derivation());
    return call.algebra()
        .exactly(
            () ->
                of(
                    model,
                    InitialData.of(call, call.written(1), model.derivation().system()).values(),
                    UnaryOperator.identity()));
  }

  /** Likewise from a formula for each state, with a way to put in those of the sources. */
  public static List<Equation> of(
      Model model, Map<State, Quotient> data, UnaryOperator<Quotient> sourceFormulas) {
    return new InitialCondition(model, sourceFormulas).equations(data);
  }

  /** Why the problem has no projection, as a clause; empty if it has one. */
  public static String obstacle(Problem problem) {
    String obstacle = Obstacles.toSuperposition(problem);
    return obstacle.isEmpty() && problem.geometry().along(problem.variables().time()) != null
        ? "the coefficients are periodic in time"
        : obstacle;
  }

  private static void check(Derivation derivation) {
    Problem problem = derivation.problem();
    String obstacle = obstacle(problem);
    if (!obstacle.isEmpty()) {
      throw new GlmError("initial cannot project the data, since " + obstacle);
    }
    if (derivation.gap().verdict() == Gap.Verdict.NONE) {
      problem
          .variables()
          .algebra()
          .warnSeparately(
              "there is no gap, so the fast waves in the data persist beside the model's solution");
    }
  }

  private List<Equation> equations(Map<State, Quotient> data) {
    List<Equation> equations = new ArrayList<>();
    List<Kernel> names = derivation.amplitudes().names();
    MultiIndex here = MultiIndex.zero(problem.dimensions());
    for (int time = 0; time < derivation.system().timeOrder(); time++) {
      List<Quotient> states = ofStates(data, time);
      for (int mode = 0; mode < names.size(); mode++) {
        Sum sum = new Sum(exact);
        for (int state = 0; state < states.size(); state++) {
          sum.add(share(state, states.get(state), mode));
        }
        int own = mode;
        sum.add(sources.share((state, slaved) -> share(state, slaved, own)).negate());
        Quotient amplitude = problem.variables().derivative(names.get(mode).value(), time, here);
        equations.add(new Equation(amplitude, sum.total()));
      }
    }
    return equations;
  }

  /** Some time derivative of each state; zero for one that only a constraint fixes. */
  private List<Quotient> ofStates(Map<State, Quotient> data, int time) {
    return derivation.system().states().stream()
        .map(
            state ->
                data.getOrDefault(new State(state.field(), state.time() + time), Quotient.ZERO))
        .toList();
  }

  /** What one state's data give to one amplitude. */
  private Quotient share(int state, Quotient data, int mode) {
    if (data.isZero()) {
      return data;
    }
    TwoScales.Separated parts = scales.separated(data);
    Sum sum = new Sum(exact);
    parts
        .slowByShape()
        .forEach(
            (shape, slow) ->
                weights(state, shape, mode)
                    .forEach((n, weight) -> sum.add(exact.multiply(weight, derivative(slow, n)))));
    if (!parts.rest().isZero()) {
      for (MultiIndex n : indices()) {
        sum.add(adjoint(parts.rest()).of(n, mode, state, derivative(parts.rest(), n)));
      }
    }
    return sum.total();
  }

  /** The forward route needs no integrals, but only the adjoint can take any shape. */
  private Map<MultiIndex, Quotient> weights(int state, Quotient shape, int mode) {
    NumericalModel numerical = derivation.numerical();
    if (numerical != null) {
      return numerical.initialWeights(state, scales.asProfile(shape), mode);
    }
    try {
      return ForwardProjection.of(derivation, state, scales.asProfile(shape), mode);
    } catch (NoClosedForm noProfile) {
      Map<MultiIndex, Quotient> weights = new LinkedHashMap<>();
      indices().forEach(n -> weights.put(n, adjoint(shape).of(n, mode, state, shape)));
      return weights;
    }
  }

  private SlowRows adjoint(Quotient data) {
    if (adjoint == null) {
      if (derivation.numerical() != null) {
        throw refusal(
            data, "the model is numerical; write the data as slow functions times shapes across");
      }
      String obstacle = AdjointSection.obstacle(problem);
      if (!obstacle.isEmpty() && !SymmetricProjection.suits(derivation)) {
        throw refusal(
            data, obstacle + " and the operator is not symmetric; digits= takes smooth shapes");
      }
      adjoint =
          obstacle.isEmpty()
              ? new AdjointProjection(derivation, scales)
              : new SymmetricProjection(derivation);
    }
    return adjoint;
  }

  private GlmError refusal(Quotient data, String cause) {
    return new GlmError(
        "initial cannot project "
            + NamedArguments.brief(scales.asProfile(data))
            + ", since "
            + cause);
  }

  private List<MultiIndex> indices() {
    return MultiIndex.upTo(problem.dimensions(), problem.order());
  }

  private Quotient derivative(Quotient value, MultiIndex n) {
    return problem.variables().differentiate(value, n.spelled(problem.variables().space()));
  }
}
