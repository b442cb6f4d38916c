package glm.macroscale.simulation;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.CompiledFunction;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.FirstOrder.State;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code initial}: a formula for each field, and for each time derivative below the
 * highest. In a periodic medium, only layers and functions with its period vary fast.
 */
final class InitialFields {
  private final Problem problem;
  private final Variables variables;
  private final Algebra algebra;
  private final Map<State, Quotient> formulas = new HashMap<>();

  /** Stand for the variables of space wherever those vary slowly. */
  private final List<Kernel> slow = new ArrayList<>();

  InitialFields(List<Value> items, Problem problem, List<State> states) {
    this.problem = problem;
    this.variables = problem.variables();
    this.algebra = variables.algebra();
    variables.space().forEach(x -> slow.add(algebra.kernels().name("slow " + x.name())));
    items.forEach(item -> read(item, states));
    for (State state : states) {
      if (!formulas.containsKey(state) && problem.evolves(state.field())) {
        throw new GlmError(
            "simulate needs the initial value of "
                + NamedArguments.brief(name(state))
                + ", in initial={...}");
      }
    }
  }

  private Quotient name(State state) {
    Quotient field = problem.fields().kernels().get(state.field()).value();
    return variables.derivative(field, state.time(), MultiIndex.zero(problem.dimensions()));
  }

  private void read(Value item, List<State> states) {
    Kernel left =
        item instanceof Equation pair && pair.left() instanceof Quotient named
            ? named.asKernel()
            : null;
    if (left == null || !(((Equation) item).right() instanceof Quotient formula)) {
      throw NamedArguments.wrong("initial", "a list like {p=cos(x), q=0}", item);
    }
    List<Kernel> steps = left.isCallOf("df") ? Variables.of(left) : List.of();
    Kernel field = steps.isEmpty() ? left : left.argument(0).asKernel();
    boolean found = false;
    for (State state : states) {
      Map<Kernel, Quotient> site =
          field == null ? null : siteOf(field, problem.fields().kernels().get(state.field()));
      if (site != null
          && state.time() == steps.size()
          && steps.stream().allMatch(t -> t == variables.time())) {
        found = true;
        if (formulas.put(state, prepared(formula, site)) != null) {
          throw new GlmError(
              "the option initial has " + NamedArguments.brief(name(state)) + " twice");
        }
      }
    }
    if (!found) {
      throw new GlmError(
          "the option initial has "
              + NamedArguments.brief(left.value())
              + ", which is no field, nor a time derivative below its equation's highest");
    }
  }

  /** The values of the indices for which {@code c(j)}, or just c, is a field; null if it is not. */
  private @Nullable Map<Kernel, Quotient> siteOf(Kernel written, Kernel field) {
    List<Kernel> indices =
        List.copyOf(problem.request().options().pairs("sites", "{j=x}").keySet());
    if (indices.isEmpty() || written.head() != field.head()) {
      return written == field ? Map.of() : null;
    }
    Map<Kernel, Quotient> site = new HashMap<>();
    for (int i = 0; i < field.arguments().size(); i++) {
      Kernel index =
          i < written.arguments().size()
              ? written.argument(i).asKernel()
              : i < indices.size() ? indices.get(i) : null;
      if (index != null && indices.contains(index)) {
        site.put(index, field.argument(i));
      } else if (i < written.arguments().size()
          && index != variables.time()
          && !written.argument(i).equals(field.argument(i))) {
        return null;
      }
    }
    return site;
  }

  private Quotient prepared(Quotient formula, Map<Kernel, Quotient> site) {
    if (problem.fields().occurIn(formula)) {
      throw new GlmError("the initial value " + NamedArguments.brief(formula) + " holds a field");
    }
    Quotient here = algebra.simplify(KernelReplacement.replacing(site, algebra).of(formula));
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        int direction = variables.space().indexOf(kernel);
        return direction >= 0
            ? slow.get(direction).value()
            : isFast(kernel) ? kernel.value() : null;
      }
    }.of(here);
  }

  private boolean isFast(Kernel kernel) {
    List<Kernel> own = variables.space().stream().filter(x -> Kernels.mentions(kernel, x)).toList();
    return !own.isEmpty() && own.stream().allMatch(x -> hasCellPeriod(kernel, x));
  }

  private boolean hasCellPeriod(Kernel kernel, Kernel x) {
    Direction cell = problem.geometry().along(x);
    if (cell == null || kernel.isCallOf("layers") || kernel.isCallOf("phase")) {
      return cell != null;
    }
    List<Kernel> names = new ArrayList<>(List.of(x));
    CompiledFunction.collectUnknowns(kernel.value(), List.of(x), names);
    ComplexFunction function = new ComplexFunction(kernel.value(), names, algebra);
    double period = Evaluator.CONSTANTS.realValue(cell.upper());
    return DoubleStream.of(0.137, 0.519, 0.871)
        .allMatch(
            share -> {
              double[] point =
                  DoubleStream.generate(() -> share * period).limit(names.size()).toArray();
              Complex here = function.at(point);
              point[0] += period;
              return here.subtract(function.at(point)).norm() <= 1e-12 * here.norm();
            });
  }

  List<Kernel> slowVariables() {
    return slow;
  }

  /** In the slow variables and those of the cross-section; null for a field that needs none. */
  @Nullable Quotient of(State state) {
    return formulas.get(state);
  }

  /** As {@link #of}, but in the problem's own variables, and 0 for none. */
  Quotient inSpace(State state) {
    Map<Kernel, Quotient> own = new HashMap<>();
    slow.forEach(name -> own.put(name, variables.space().get(own.size()).value()));
    return KernelReplacement.replacing(own, algebra)
        .of(formulas.getOrDefault(state, Quotient.ZERO));
  }

  /** A state as the option names it. */
  String describe(State state) {
    return NamedArguments.brief(name(state));
  }
}
