package glm.library.solve;

import glm.algebra.polynomial.Factorisation.Factor;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.function.FunctionTable;
import glm.domain.function.Trig;
import glm.domain.kernel.Kernels;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/**
 * One equation in one unknown: factor by factor, inverting functions from the outside in. Steps
 * that can bring in false roots are followed by a trial of each candidate.
 */
final class SingleEquation {
  private final SolveContext work;
  private final Kernel unknown;
  private final IntSupplier arbitrary;

  /** Whether a step since this was last cleared may have brought in false roots. */
  private boolean doubtful;

  /** Whether to say nothing of roots that hold only for some values of the parameters. */
  boolean quiet;

  SingleEquation(SolveContext work, Kernel unknown, IntSupplier arbitrary) {
    this.work = work;
    this.unknown = unknown;
    this.arbitrary = arbitrary;
  }

  /** For an expression in lowest terms. The unknown itself is the root of an identity. */
  List<Root> solve(Quotient expression) {
    List<Root> roots = new ArrayList<>();
    boolean mayHavePoles = mayHavePoles(expression);
    for (Factor factor : work.factors(expression.numerator(), unknown)) {
      doubtful = false;
      List<Root> found = ofFactor(factor.base());
      found = doubtful ? confirmed(found, factor.base()) : found;
      Root.merge(
          mayHavePoles ? withoutPoles(found, expression) : found, factor.multiplicity(), roots);
    }
    return roots;
  }

  /** In lowest terms, only functions and surds can hide a pole at a root. */
  private boolean mayHavePoles(Quotient expression) {
    if (isEntire(expression)) {
      return false;
    }
    boolean divides = expression.denominator().contains(unknown);
    for (Kernel kernel : expression.kernels()) {
      if (!kernel.equals(unknown)
          && (Kernels.mentions(kernel, unknown)
              || divides && (!kernel.isName() || kernel.name().equals("i")))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the unknown stands only in sums, products, sines, cosines and exponentials. */
  private boolean isEntire(Quotient value) {
    for (Kernel kernel : value.kernels()) {
      if (kernel != unknown && Kernels.mentions(kernel, unknown)) {
        boolean wave = FunctionTable.of(kernel) instanceof Trig trig && trig.isSineOrCosine();
        boolean exponential =
            kernel.isCallOf("expt") && kernel.argument(0).equals(work.algebra.name("e"));
        if (!(wave || exponential) || !isEntire(kernel.argument(wave ? 0 : 1))) {
          return false;
        }
      }
    }
    return !Kernels.mentions(Quotient.of(value.denominator()), unknown);
  }

  private List<Root> confirmed(List<Root> candidates, Polynomial factor) {
    List<Root> roots = new ArrayList<>();
    List<Root> conditional = new ArrayList<>();
    for (Root root : candidates) {
      Trial trial = root.isExplicit() ? trial(Quotient.of(factor), root) : null;
      if (trial != null
          && !trial.wasMade()
          && work.substitute(Quotient.of(factor), Map.of(unknown, root.value())).isZero()) {
        roots.add(new Root(root.value(), 1));
        continue;
      }
      if (trial == null || !trial.everHolds() && !trial.isRefuted() && !misses(root, factor)) {
        return unsolved(factor);
      }
      if (trial.everHolds()) {
        roots.add(new Root(root.value(), 1));
        if (!trial.alwaysHolds()) {
          conditional.add(root);
        }
      }
    }
    for (Root root : conditional) {
      warn(root, "holds only for some values of its parameters");
    }
    return roots;
  }

  /** Trials at some points cannot refute a candidate with parameters; its residual can. */
  private boolean misses(Root root, Polynomial factor) {
    try {
      return work.isNowhereZero(
          work.substitute(Quotient.of(factor), Map.of(unknown, root.value())));
    } catch (GlmError undefined) {
      return false;
    }
  }

  private List<Root> withoutPoles(List<Root> candidates, Quotient expression) {
    List<Root> roots = new ArrayList<>();
    for (Root root : candidates) {
      Trial trial = root.isExplicit() ? trial(expression, root) : null;
      if (trial == null || !trial.meetsPole()) {
        roots.add(root);
      } else if (!trial.isRefuted()) {
        warn(root, "includes points where the equation is undefined");
        roots.add(root);
      }
    }
    return roots;
  }

  private Trial trial(Quotient expression, Root root) {
    return new Trial(List.of(expression), Map.of(unknown, root.value()));
  }

  private void warn(Root root, String fault) {
    if (quiet) {
      return;
    }
    work.algebra.warn(
        "the solution " + OneLine.of(new Equation(unknown.value(), root.value())) + " " + fault);
  }

  private List<Root> unsolved(Polynomial factor) {
    return List.of(new Root(RootOf.of(factor, unknown, work), 1));
  }

  /** The roots of the numerator, without trials. */
  private List<Root> candidates(Quotient expression) {
    if (expression.isZero()) {
      return List.of(new Root(unknown.value(), 1));
    }
    List<Root> roots = new ArrayList<>();
    for (Factor factor : work.factors(expression.numerator(), unknown)) {
      Root.merge(ofFactor(factor.base()), factor.multiplicity(), roots);
    }
    return roots;
  }

  private List<Root> ofFactor(Polynomial factor) {
    Interruption.check();
    List<Kernel> kernels = new ArrayList<>();
    for (Kernel kernel : work.exact.order().sorted(factor.kernels())) {
      if (Kernels.mentions(kernel, unknown)) {
        kernels.add(kernel);
      }
    }
    if (kernels.equals(List.of(unknown))) {
      return new PolynomialRoots(work, unknown).ofIrreducible(factor);
    }
    FunctionInversion inverses = new FunctionInversion(work, unknown, arbitrary);
    Step step = new EquationRewriting(work, unknown, inverses).of(factor, kernels);
    if (step == null) {
      return unsolved(factor);
    }
    doubtful |= step.mayAddRoots();
    List<Root> roots = new ArrayList<>();
    for (Quotient simpler : step.equations()) {
      Root.merge(candidates(simpler), 1, roots);
    }
    return roots;
  }
}
