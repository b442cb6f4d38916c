package glm.library.numeric;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.domain.ball.Ball;
import glm.domain.ball.Enclosure;
import glm.domain.ball.NoValue;
import glm.domain.numeric.CompiledFunction;
import glm.domain.numeric.Decimals;
import glm.domain.numeric.Evaluator;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An expression as a numerical function of some variables. */
final class Sampler {
  private final Quotient formula;
  private final List<Kernel> variables;
  private final Algebra algebra;

  /** Whether the formula calls an operator whose values only the script's rules can give. */
  private final boolean needsRules;

  private final boolean[] mentioned;

  /**
   * @throws GlmError if the formula holds a name that is neither a variable nor a constant
   */
  Sampler(Quotient formula, List<Kernel> variables, Algebra algebra) {
    List<Kernel> unbound = new ArrayList<>();
    CompiledFunction.collectUnknowns(formula, variables, unbound);
    this.formula = formula;
    this.variables = variables;
    this.algebra = algebra;
    Set<Kernel> unknowns = Evaluator.unknowns(formula);
    this.needsRules = !variables.containsAll(unknowns);
    this.mentioned = new boolean[variables.size()];
    for (int i = 0; i < mentioned.length; i++) {
      mentioned[i] = needsRules || unknowns.contains(variables.get(i));
    }
    for (Kernel name : unbound) {
      if (formula.contains(name) || unknowns.contains(name)) {
        throw new GlmError(name.name() + " has no numerical value");
      }
    }
  }

  /** The value, good to some bits unless it cancels to nothing, or null if there is none. */
  @Nullable Ball at(Ball[] point, int bits) {
    return at(point, bits, 0);
  }

  /** The same, working with some spare bits that the value keeps unless it cancels. */
  @Nullable Ball at(Ball[] point, int bits, int spare) {
    try {
      Quotient known = needsRules ? byRules(point, bits + spare) : formula;
      Evaluator evaluator = Evaluator.CONSTANTS;
      for (int i = 0; i < point.length; i++) {
        evaluator = mentioned[i] ? evaluator.with(variables.get(i), point[i]) : evaluator;
      }
      Evaluator here = evaluator;
      Enclosure value = precision -> here.enclose(known, precision + spare);
      Ball ball = value.refined(bits, 8 * bits + Evaluator.longestNumber(known));
      return ball.isGoodTo(bits - 8) || ball.errorMagnitude() < -2L * bits ? ball.snapped() : null;
    } catch (NoValue none) {
      return null;
    }
  }

  boolean mentions(int variable) {
    return mentioned[variable];
  }

  private Quotient byRules(Ball[] point, int bits) {
    Map<Kernel, Value> values = new HashMap<>();
    for (int i = 0; i < point.length; i++) {
      values.put(variables.get(i), Decimals.of(point[i], bits / 3, algebra));
    }
    Quotient value;
    try {
      value = algebra.simplify((Quotient) algebra.substitute(formula, values));
    } catch (GlmError pole) {
      throw NoValue.singular(true);
    }
    for (Kernel unknown : Evaluator.unknowns(value)) {
      throw new GlmError(OneLine.abridged(unknown.form()) + " has no numerical value");
    }
    return value;
  }

  /** The values of several formulas, or null if one has none. */
  static Ball @Nullable [] all(List<Sampler> samplers, Ball[] point, int bits) {
    Ball[] values = new Ball[samplers.size()];
    for (int i = 0; i < values.length; i++) {
      Ball value = samplers.get(i).at(point, bits);
      if (value == null) {
        return null;
      }
      values[i] = value.midpoint();
    }
    return values;
  }
}
