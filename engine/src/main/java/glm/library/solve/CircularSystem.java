package glm.library.solve;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.switches.Switch;
import glm.domain.field.Identities;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A system that is polynomial in some unknowns and in circular functions of the others. The cosine
 * and sine of each angle become unknowns, whose squares add up to 1.
 */
final class CircularSystem {
  private final SolveContext work;
  private final Unknowns unknowns;
  private final IntSupplier arbitrary;
  private final Map<Kernel, Rotation> angles = new LinkedHashMap<>();

  CircularSystem(SolveContext work, Unknowns unknowns, IntSupplier arbitrary) {
    this.work = work;
    this.unknowns = unknowns;
    this.arbitrary = arbitrary;
  }

  /** Null unless the system is of this kind, mixes functions, and has only explicit solutions. */
  @Nullable List<Solution> solve(List<Quotient> equations) {
    Map<Kernel, Value> images = new HashMap<>();
    Set<Kernel> plain = new LinkedHashSet<>();
    for (Quotient equation : equations) {
      for (Kernel kernel : equation.kernels()) {
        if (unknowns.indexOf(kernel) >= 0) {
          plain.add(kernel);
        } else if (!unknowns.in(kernel.value()).isEmpty()) {
          Rotation rotation =
              Kernels.isOneOf(kernel, Identities.CIRCULAR) ? rotation(kernel.argument(0)) : null;
          if (rotation == null) {
            return null;
          }
          images.put(kernel, rotation.value(kernel.name(), work));
        }
      }
    }
    boolean mixes =
        images.size() > angles.size()
            || images.keySet().stream().anyMatch(k -> unknowns.in(k.value()).size() > 1);
    if (!mixes || plain.stream().anyMatch(angles::containsKey)) {
      return null;
    }
    List<Quotient> system = new ArrayList<>();
    equations.forEach(e -> system.add(work.tidy(KernelMap.outermost(e, images::get, work.exact))));
    List<Kernel> variables = new ArrayList<>();
    for (Rotation angle : angles.values()) {
      system.add(
          work.subtract(
              work.add(work.power(angle.cos(), 2), work.power(angle.sin(), 2)), Quotient.ONE));
      variables.addAll(List.of(angle.sin().kernels()[0], angle.cos().kernels()[0]));
    }
    // The plain unknowns come last, so that they are found first, and have the simplest formulas.
    variables.addAll(plain);
    system.removeIf(Quotient::isZero);
    List<Solution> found =
        work.without(
            Switch.VAROPT, () -> PolynomialSystem.solve(system, new Unknowns(variables), work));
    return found.stream().allMatch(solution -> solution.explicit().size() == variables.size())
        ? found.stream().map(solution -> withAngles(solution, plain)).toList()
        : null;
  }

  /** For a constant plus whole multiples of unknowns; otherwise null. */
  private @Nullable Rotation rotation(Quotient angle) {
    Rotation rotation = Rotation.NONE;
    Quotient phase = angle;
    for (Kernel unknown : unknowns.in(angle)) {
      Quotient times =
          work.exact.quotient(angle.numerator().coefficientOf(unknown, 1), angle.denominator());
      if (!times.isInt() || Math.abs(times.intValue()) > Multiples.HIGHEST) {
        return null;
      }
      Rotation own =
          angles.computeIfAbsent(unknown, key -> new Rotation(name("cosine "), name("sine ")));
      rotation = rotation.plus(times.intValue(), own, work);
      phase = work.subtract(phase, work.multiply(times, unknown.value()));
    }
    return unknowns.in(phase).isEmpty() ? rotation.plus(1, Rotation.by(phase, work), work) : null;
  }

  private Quotient name(String stem) {
    return work.algebra.kernels().name(stem + angles.size()).value();
  }

  private Solution withAngles(Solution solution, Set<Kernel> plain) {
    Map<Kernel, Quotient> values = new LinkedHashMap<>(solution.values());
    values.keySet().retainAll(plain);
    Map<Kernel, Value> known = solution.explicit();
    angles.forEach(
        (unknown, angle) -> {
          FunctionInversion inverses = new FunctionInversion(work, unknown, arbitrary);
          Quotient principal =
              angle(work.substitute(angle.cos(), known), work.substitute(angle.sin(), known));
          values.put(unknown, work.add(principal, inverses.anyMultiple(inverses.fullTurn())));
        });
    return new Solution(values, 1);
  }

  private Quotient angle(Quotient cos, Quotient sin) {
    int sign = work.vanishes(sin.numerator()) ? 1 : work.field.sign(sin);
    if (sign != 0) {
      return work.scale(work.algebra.call("acos", cos), sign, 1);
    }
    Quotient above = work.add(cos, Quotient.ONE);
    work.assume(above.numerator());
    return work.scale(work.algebra.call("atan", work.divide(sin, above)), 2, 1);
  }
}
