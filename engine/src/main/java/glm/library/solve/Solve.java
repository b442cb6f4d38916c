package glm.library.solve;

import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.eval.Library;
import glm.eval.ReduceNames;
import glm.eval.Session;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code solve}: its arguments, the shape of its answer, and the variables that it sets. */
public final class Solve implements Library {
  private int tags;

  Solve() {}

  @Override
  public Value call(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    List<Quotient> equations = new ArrayList<>();
    collectEquations(call, call.exactValue(0), equations);
    Unknowns unknowns = call.count() > 1 ? given(call) : presumed(call, equations);
    if (unknowns.size() == 0) {
      throw new GlmError("solve has no unknown to solve for");
    }
    Session session = call.session();
    List<Solution> solutions = solutions(equations, unknowns, session);
    return answer(solutions, unknowns, unknowns.areLinearIn(equations), session);
  }

  /**
   * As {@code groesolve} answers: a list for each solution, in which a free unknown has no entry.
   */
  public static ListValue triangular(
      List<Quotient> equations, List<Kernel> variables, Session session) {
    Algebra algebra = session.algebra();
    List<Value> items = new ArrayList<>();
    for (Solution solution : solutions(equations, new Unknowns(variables), session)) {
      List<Value> values = new ArrayList<>();
      for (Kernel unknown : variables) {
        Quotient value = solution.values().get(unknown);
        if (value != null && RootOf.asCall(value) != null) {
          value =
              RootOf.tagged(
                  value,
                  algebra.kernels().name("tag_g" + session.nextArbitrary()).value(),
                  algebra);
        }
        if (value != null) {
          values.add(new Equation(unknown.value(), value));
        }
      }
      // Reduce lists exact solutions the other way round from solve.
      items.add(algebra.numbers().isRounded() ? items.size() : 0, new ListValue(values));
    }
    return new ListValue(items);
  }

  private static List<Solution> solutions(
      List<Quotient> equations, Unknowns unknowns, Session session) {
    SolveContext work = new SolveContext(session.algebra());
    Systems systems = new Systems(work, session::nextArbitrary);
    List<Quotient> posed = ExactEquations.of(equations, unknowns, work.algebra);
    ResidueRing ring = work.algebra.numbers().residues();
    List<Solution> solutions;
    if (work.rounds) {
      solutions =
          RoundedSolutions.of(work.algebra.exactly(() -> systems.solve(posed, unknowns)), work);
    } else if (ring != null && !unknowns.areLinearIn(posed)) {
      solutions = ModularRoots.of(posed, unknowns, ring, work.algebra);
    } else {
      solutions = systems.solve(posed, unknowns);
    }
    boolean none = solutions.isEmpty();
    session.assign("requirements", conditions(none ? work.requirements : Set.of(), unknowns));
    session.assign("assumptions", conditions(none ? Set.of() : work.assumptions, unknowns));
    if (solutions.size() > 1) {
      solutions = new SolutionOrder(unknowns, work).sorted(solutions);
    }
    return solutions;
  }

  private static void collectEquations(Call call, Value value, List<Quotient> equations) {
    if (value instanceof ListValue list) {
      for (Value item : list.parts()) {
        collectEquations(call, item, equations);
      }
      return;
    }
    Value left = value instanceof Equation equation ? equation.left() : value;
    Value right = value instanceof Equation equation ? equation.right() : Quotient.ZERO;
    if (!(left instanceof Quotient a && right instanceof Quotient b)) {
      throw call.wrong(0, "a scalar equation or expression, or a list of them");
    }
    Quotient difference = b.isZero() ? a : call.algebra().subtract(a, b);
    if (!difference.numerator().commutes() || !difference.denominator().commutes()) {
      throw new GlmError("solve cannot work with non-commuting kernels");
    }
    equations.add(difference);
  }

  private static Unknowns given(Call call) {
    Set<Kernel> kernels = new LinkedHashSet<>();
    for (int index = 1; index < call.count(); index++) {
      Value value = call.value(index);
      for (Value item : value instanceof ListValue list ? list.parts() : List.of(value)) {
        Kernel kernel = item instanceof Quotient scalar ? scalar.asKernel() : null;
        if (kernel == null) {
          throw call.wrong(index, "an unknown or a list of unknowns");
        }
        kernels.add(kernel);
      }
    }
    return new Unknowns(new ArrayList<>(kernels));
  }

  private static void gatherVariables(Polynomial value, Set<Kernel> found) {
    for (Kernel kernel : value.kernels()) {
      if (kernel.isName() || kernel.isCallOf("df") || !ReduceNames.isPermanent(kernel.name())) {
        if (!Evaluator.isConstant(kernel.value())) {
          found.add(kernel);
        }
        continue;
      }
      for (Value argument : kernel.arguments()) {
        if (argument instanceof Quotient scalar) {
          gatherVariables(scalar.numerator(), found);
          gatherVariables(scalar.denominator(), found);
        }
      }
    }
  }

  /** The variables, also those inside elementary functions, which the user is told. */
  private static Unknowns presumed(Call call, List<Quotient> equations) {
    Set<Kernel> found = new HashSet<>();
    for (Quotient equation : equations) {
      gatherVariables(equation.numerator(), found);
    }
    Kernel[] kernels = KernelOrder.DEFAULT.sorted(found.toArray(new Kernel[0]));
    List<Value> names = new ArrayList<>();
    for (Kernel kernel : kernels) {
      names.add(kernel.value());
    }
    if (!names.isEmpty()) {
      call.session()
          .output()
          .line(
              names.size() == 1
                  ? "Unknown: " + OneLine.of(names.get(0))
                  : "Unknowns: " + OneLine.of(new ListValue(names)));
    }
    return new Unknowns(List.of(kernels));
  }

  /** The latest first. What holds an unknown was a case of the method, not a condition. */
  private static ListValue conditions(Set<Polynomial> polynomials, Unknowns unknowns) {
    List<Value> conditions = new ArrayList<>();
    for (Polynomial polynomial : polynomials) {
      if (!unknowns.occurIn(polynomial)) {
        conditions.add(Quotient.of(polynomial));
      }
    }
    Collections.reverse(conditions);
    return new ListValue(conditions);
  }

  private Value answer(
      List<Solution> solutions, Unknowns unknowns, boolean linear, Session session) {
    Algebra algebra = session.algebra();
    List<Value> items = new ArrayList<>();
    List<Value> multiplicities = new ArrayList<>();
    boolean repeat = algebra.isOn(Switch.MULTIPLICITIES);
    for (Solution solution : solutions) {
      if (solution.values().size() < unknowns.size() && !algebra.isOn(Switch.SOLVESINGULAR)) {
        continue;
      }
      List<Value> equations = equations(solution, unknowns, linear, session);
      for (int k = 0; k < (repeat ? solution.multiplicity() : 1); k++) {
        items.add(unknowns.size() == 1 ? equations.get(0) : new ListValue(equations));
        multiplicities.add(Quotient.of(repeat ? 1 : solution.multiplicity()));
      }
    }
    session.assign("root_multiplicities", new ListValue(multiplicities));
    session.assign("multiplicities*", new ListValue(multiplicities));
    return new ListValue(items);
  }

  /** As in Reduce, only a linear solution has its constants in place of the free unknowns. */
  private List<Value> equations(
      Solution solution, Unknowns unknowns, boolean linear, Session session) {
    Algebra algebra = session.algebra();
    Map<Kernel, Value> constants = new HashMap<>();
    for (Kernel unknown : unknowns.list()) {
      if (!solution.values().containsKey(unknown)
          && (algebra.isOn(Switch.ARBVARS) || unknowns.size() == 1)) {
        constants.put(unknown, algebra.call("arbcomplex", Quotient.of(session.nextArbitrary())));
      }
    }
    List<Value> equations = new ArrayList<>();
    for (Kernel unknown : unknowns.list()) {
      Quotient value = solution.values().get(unknown);
      Value shown = constants.get(unknown);
      if (value != null && RootOf.asCall(value) != null) {
        shown = RootOf.tagged(value, algebra.kernels().name("tag_" + ++tags).value(), algebra);
      } else if (value != null) {
        shown = linear && !constants.isEmpty() ? algebra.substitute(value, constants) : value;
      }
      if (shown != null) {
        equations.add(new Equation(unknown.value(), shown));
      }
    }
    return equations;
  }
}
