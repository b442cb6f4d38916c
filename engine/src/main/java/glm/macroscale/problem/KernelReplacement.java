package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.domain.kernel.KernelMap;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces kernels at any depth. Functions are evaluated afresh, but held operators stay held. */
public abstract class KernelReplacement extends KernelMap {
  /** {@code shift(c(0),2)} is the field of site 0, two half spacings from the equation's own. */
  public static final String SHIFT = "lattice shift";

  private static final Set<String> HELD = Set.of("df", "mean", "at", "int", "layers", SHIFT);

  protected KernelReplacement(Algebra algebra) {
    super(algebra);
  }

  public static KernelReplacement replacing(Map<Kernel, Quotient> values, Algebra algebra) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        return values.get(kernel);
      }
    };
  }

  @Override
  protected boolean holds(Kernel call) {
    return HELD.contains(call.name());
  }

  final List<Equation> ofEquations(List<Equation> equations) {
    List<Equation> all = new ArrayList<>();
    for (Equation equation : equations) {
      all.add((Equation) of(equation));
    }
    return all;
  }
}
