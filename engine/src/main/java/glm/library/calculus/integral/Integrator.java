package glm.library.calculus.integral;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.error.Interruption;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.library.calculus.series.Laurent;
import glm.library.calculus.series.TaylorAlgebra;
import glm.library.calculus.series.TaylorKernel;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds antiderivatives in one variable. It splits an integrand into terms and tries its methods on
 * each in turn; those that change the variable come back here through {@link #in}.
 */
public final class Integrator {
  private static final int MOST_DEPTH = 60;
  private static final int MOST_SUBSTITUTIONS = 5;
  private static final int MOST_ATTEMPTS = 400;
  private static final long MOST_WORK = 6_000_000;

  /** An antiderivative of part of an integrand, and the coefficient of each piece that is left. */
  public record Partial(Quotient done, Map<Quotient, Quotient> left) {}

  /** What one term of the script's integrand has used up. */
  private static final class Effort {
    final Set<Quotient> open = new HashSet<>();
    int attempts;
  }

  final ExactField space;
  final Kernel x;
  private final Effort effort;
  private final int substitutions;

  public Integrator(ExactField space, Kernel x) {
    this(space, x, new Effort(), 0);
  }

  private Integrator(ExactField space, Kernel x, Effort effort, int substitutions) {
    this.space = space;
    this.x = x;
    this.effort = effort;
    this.substitutions = substitutions;
  }

  /** The value of {@code int(f,x)}; the script's rules see the pieces that are left. */
  public static @Nullable Quotient indefinite(Kernel call, Kernel x, Algebra algebra) {
    return ExactField.compute(
        algebra,
        call.arguments(),
        (space, arguments) -> {
          Quotient f = (Quotient) arguments.get(0);
          if (Kernels.within(f).stream().anyMatch(kernel -> kernel.isCallOf(Laurent.OPERATOR))) {
            return null;
          }
          for (Kernel kernel : Kernels.within(f)) {
            if (kernel.isCallOf(TaylorKernel.OPERATOR)) {
              return ofSeries(space, f, x);
            }
          }
          Partial partial = new Integrator(space, x).partial(f);
          return partial.left().containsKey(f) ? null : withRest(space, partial, x.value());
        });
  }

  /** Adds to what is done the {@code int} of each piece that is left, with further arguments. */
  public static Quotient withRest(ExactField space, Partial partial, Value... others) {
    Sum total = new Sum(space.arithmetic());
    total.add(partial.done());
    for (Map.Entry<Quotient, Quotient> piece : partial.left().entrySet()) {
      List<Value> arguments = new ArrayList<>(List.of(others));
      arguments.add(0, piece.getKey());
      total.add(
          space.multiply(piece.getValue(), space.call("int", arguments.toArray(new Value[0]))));
    }
    return total.total();
  }

  private static @Nullable Quotient ofSeries(ExactField space, Quotient f, Kernel x) {
    TaylorAlgebra series = new TaylorAlgebra(space);
    Kernel kernel = series.combine(f, true).asKernel();
    if (kernel != null && kernel.isCallOf(TaylorKernel.OPERATOR)) {
      return series.integral(TaylorKernel.of(kernel), x);
    }
    space.algebra().warn("int converts the Taylor series in its argument to ordinary algebra");
    return space.call("int", series.standard(f), x.value());
  }

  /** An antiderivative, or null if none is found. */
  public @Nullable Quotient of(Quotient f) {
    Partial partial = partial(f);
    return partial.left().isEmpty() ? partial.done() : null;
  }

  /** An antiderivative in a new variable, of a value that must be free of the old one. */
  @Nullable Quotient in(Kernel variable, Quotient f) {
    return substitutions == MOST_SUBSTITUTIONS || space.dependsOn(f, x)
        ? null
        : new Integrator(space, variable, effort, substitutions + 1).of(f);
  }

  /** Whether a kernel changes with x: a rule may make its derivative zero, as for {@code sign}. */
  boolean varies(Kernel kernel) {
    return kernel == x
        || space.dependsOn(kernel, x) && !space.algebra().derivative(kernel.value(), x).isZero();
  }

  /** The outermost kernels other than x that vary. */
  List<Kernel> functionsIn(Quotient f) {
    List<Kernel> functions = new ArrayList<>(List.of(KernelOrder.DEFAULT.sorted(f.kernels())));
    functions.removeIf(kernel -> kernel == x || !varies(kernel));
    return functions;
  }

  public Partial partial(Quotient integrand) {
    List<Kernel> functions = functionsIn(integrand);
    boolean ordered = !x.commutes();
    for (Kernel function : functions) {
      ordered |= !function.commutes();
    }
    if (!integrand.denominator().commutes()) {
      return new Partial(Quotient.ZERO, Map.of(integrand, Quotient.ONE));
    }
    Quotient f = space.lowestTerms(integrand);
    boolean keepOrder = ordered;
    ConstantSplit split =
        ConstantSplit.of(
            f,
            k -> k == x || functions.contains(k) || keepOrder && !k.commutes(),
            space.arithmetic());
    boolean termwise = split.denominator().size() == 1;
    boolean mixed = !termwise && !functionsIn(Quotient.of(split.denominator())).isEmpty();
    Quotient whole = !ordered && (mixed || functions.isEmpty()) ? attempt(f) : null;
    if (whole != null) {
      return new Partial(whole, Map.of());
    }
    Sum done = new Sum(space.arithmetic());
    Map<Quotient, Quotient> left = new LinkedHashMap<>();
    WaveIntegral waves = new WaveIntegral(space, x, split.terms().keySet());
    for (Map.Entry<Monomial, Quotient> term : split.terms().entrySet()) {
      Quotient piece = split.piece(term.getKey(), space.arithmetic());
      Quotient integral = ofDerivative(piece);
      if (integral == null && termwise && piece.numerator().commutes()) {
        integral = waves.of(piece);
        integral = integral != null ? integral : PowersAndLogarithms.integral(space, x, piece);
        integral = integral != null ? integral : attempt(piece);
      }
      if (integral != null) {
        done.add(space.multiply(term.getValue(), integral));
      } else {
        left.put(piece, term.getValue());
      }
    }
    if (!ordered && (left.size() > 1 || !termwise)) {
      left = byGroups(left, done, termwise);
      Quotient together = left.size() > 1 && !mixed ? attempt(sum(left)) : null;
      if (together != null) {
        return new Partial(space.add(done.total(), together), Map.of());
      }
    }
    return new Partial(done.total(), left);
  }

  private Quotient sum(Map<Quotient, Quotient> pieces) {
    Sum total = new Sum(space.arithmetic());
    pieces.forEach((piece, coefficient) -> total.add(space.multiply(coefficient, piece)));
    return total.total();
  }

  /** Tries together the pieces that differ by a power of x, and gives those that are still left. */
  private Map<Quotient, Quotient> byGroups(
      Map<Quotient, Quotient> pieces, Sum done, boolean termwise) {
    Map<Monomial, Map<Quotient, Quotient>> groups = new LinkedHashMap<>();
    pieces.forEach(
        (piece, coefficient) ->
            groups
                .computeIfAbsent(
                    piece.numerator().monomial(0).without(x), key -> new LinkedHashMap<>())
                .put(piece, coefficient));
    Map<Quotient, Quotient> left = new LinkedHashMap<>();
    for (Map<Quotient, Quotient> group : groups.values()) {
      Quotient f = sum(group);
      if (!termwise
          && ConstantSplit.of(f, this::varies, space.arithmetic()).denominator().size() == 1) {
        Partial cancelled = partial(f);
        done.add(cancelled.done());
        cancelled
            .left()
            .forEach((piece, coefficient) -> left.merge(piece, coefficient, space::add));
        continue;
      }
      Quotient integral = termwise && group.size() == 1 ? null : attempt(f);
      if (integral != null) {
        done.add(integral);
        continue;
      }
      boolean separates = effort.open.isEmpty() && functionsIn(f).isEmpty();
      for (Quotient part : separates ? FactorFractions.of(space, f, x).parts() : List.of(f)) {
        integral = part.equals(f) ? null : attempt(part);
        if (integral != null) {
          done.add(integral);
        } else {
          ConstantSplit split = ConstantSplit.of(part, this::varies, space.arithmetic());
          split
              .terms()
              .forEach((key, c) -> left.merge(split.piece(key, space.arithmetic()), c, space::add));
        }
      }
    }
    return left;
  }

  /** The integral of a derivative by x. */
  private @Nullable Quotient ofDerivative(Quotient piece) {
    Kernel kernel = piece.asKernel();
    int place =
        kernel != null && kernel.isCallOf("df") ? kernel.arguments().lastIndexOf(x.value()) : -1;
    if (kernel == null || place < 1) {
      return null;
    }
    List<Value> arguments = new ArrayList<>(kernel.arguments());
    for (Value other : arguments.subList(1, arguments.size())) {
      if (!other.equals(x.value()) && space.dependsOn(other, x)) {
        return null;
      }
    }
    if (place + 1 < arguments.size() && kernel.argument(place + 1).isInt()) {
      arguments.set(place + 1, Quotient.of(kernel.argument(place + 1).intValue() - 1));
    } else {
      arguments.remove(place);
    }
    return arguments.size() == 1
        ? kernel.argument(0)
        : space.call("df", arguments.toArray(new Value[0]));
  }

  /** Tries the methods on an integrand as a whole. */
  private @Nullable Quotient attempt(Quotient f) {
    Interruption.check();
    List<Kernel> functions = functionsIn(f);
    if (effort.open.isEmpty()) {
      effort.attempts = 0;
    }
    if (!functions.isEmpty() && (++effort.attempts > MOST_ATTEMPTS || holdsUnknown(f))
        || effort.open.size() > MOST_DEPTH
        || !effort.open.add(f)) {
      return null;
    }
    try {
      return functions.isEmpty()
          ? new RationalIntegral(space, x).of(f)
          : space.within(MOST_WORK, () -> byMethods(f));
    } catch (Undecided undecided) {
      return null;
    } finally {
      effort.open.remove(f);
    }
  }

  /** As in Reduce, integrals of unknown functions are left to the script's rules. */
  private boolean holdsUnknown(Quotient f) {
    for (Kernel kernel : Kernels.within(f)) {
      if (kernel.isCallOf("int") && space.dependsOn(kernel, x)) {
        return true;
      }
    }
    for (Kernel function : functionsIn(f)) {
      if ((function.isName() || !space.algebra().dependsOn(function, x)) && f.contains(x)) {
        return true;
      }
      for (Kernel kernel : Kernels.within(space.algebra().derivative(function.value(), x))) {
        if (kernel.isCallOf("df") && space.dependsOn(kernel, x)) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Quotient byMethods(Quotient f) {
    Substitutions substitute = new Substitutions(this);
    SpecialIntegrals special = new SpecialIntegrals(this);
    RadicalIntegral radicals = new RadicalIntegral(this);
    IntegrationByParts parts = new IntegrationByParts(this);
    TrigonometricIntegral trigonometric = new TrigonometricIntegral(this);
    List<Function<Quotient, @Nullable Quotient>> methods =
        List.of(
            new Hyperexponential(this)::of,
            trigonometric::ofTangents,
            substitute::innerFunction,
            radicals::ofLinear,
            radicals::ofQuadratic,
            trigonometric::of,
            new BesselIntegral(this)::of,
            special::ofWaveOverLinear,
            special::ofQuadraticPhase,
            special::ofLogarithmOverLinear,
            substitute::exponential,
            substitute::power,
            substitute::reciprocal,
            parts::ofInverse,
            substitute::logarithm,
            parts::ofPolynomialFactor,
            this::ofLogarithmicDerivative,
            this::byFractions);
    for (Function<Quotient, @Nullable Quotient> method : methods) {
      Quotient integral = method.apply(f);
      if (integral != null && substitutions == 0) {
        integral = new BranchCheck(space, x).of(f, integral);
      }
      if (integral != null) {
        return integral;
      }
    }
    return null;
  }

  /** For a constant times the derivative of the denominator, over the denominator. */
  private @Nullable Quotient ofLogarithmicDerivative(Quotient f) {
    if (f.numerator().size() == 1 || f.denominator().size() == 1) {
      return null;
    }
    Quotient below = Quotient.of(f.denominator());
    Quotient slope = space.derivative(below, x);
    Quotient ratio =
        slope.isZero() ? null : space.lowestTerms(space.divide(Quotient.of(f.numerator()), slope));
    return ratio == null || space.dependsOn(ratio, x)
        ? null
        : space.multiply(ratio, space.call("log", below));
  }

  /** Takes apart a sum whose terms were put over a common denominator. */
  private @Nullable Quotient byFractions(Quotient f) {
    List<Kernel> below = functionsIn(Quotient.of(f.denominator()));
    if (below.isEmpty() || f.denominator().size() == 1 || f.numerator().size() == 1) {
      return null;
    }
    List<Quotient> parts = FactorFractions.of(space, f, below.get(0)).parts();
    Quotient total = Quotient.ZERO;
    for (Quotient part : parts) {
      Quotient integral = parts.size() > 1 ? of(part) : null;
      if (integral == null) {
        return null;
      }
      total = space.add(total, integral);
    }
    return total;
  }
}
