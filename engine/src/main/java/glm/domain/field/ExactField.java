package glm.domain.field;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Pivots;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.kernel.KernelMap;
import glm.domain.kernel.Kernels;
import glm.domain.sign.Assumptions;
import glm.rewrite.simplify.Algebra;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of one computation. It keeps quotients in lowest terms and knows the powers of
 * {@code i} and of roots, but neither truncates nor applies the script's product rules: those would
 * spoil intermediate results, so they act only on the answer.
 */
public final class ExactField implements Coefficients<Quotient> {
  /** Starts the names of dummies; no script can write it, and it sorts before every letter. */
  private static final String DUMMY = "\u0001";

  private static final Switch[] NEEDED_ON = {Switch.EXP, Switch.MCD};
  private static final Switch[] NEEDED_OFF = {Switch.FACTOR};

  private final Algebra algebra;
  private final Arithmetic exact;
  private final Assumptions signs;
  private @Nullable ZeroTest zeros;
  private int dummies;
  private long allowance = Long.MAX_VALUE;

  private ExactField(Algebra algebra, Value input) {
    this.algebra = algebra;
    this.signs = new Assumptions(algebra);
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    // The input may come from an enclosing computation, whose dummies must stay distinct.
    for (Kernel kernel : Kernels.within(input)) {
      if (kernel.name().startsWith(DUMMY)) {
        dummies = Math.max(dummies, Integer.parseInt(kernel.name().substring(1)) + 1);
      }
    }
  }

  /** The field for a computation on some value, under the switches as they are. */
  public static ExactField of(Algebra algebra, Value input) {
    return new ExactField(algebra, input);
  }

  /** A computation on exact and expanded arguments; it gives null if it has no answer. */
  public interface Task {
    @Nullable Quotient run(ExactField space, ListValue arguments);
  }

  /** The simplified answer of a task, whatever switches are set, or null if it is undecided. */
  public static @Nullable Quotient compute(Algebra algebra, List<Value> arguments, Task task) {
    List<Quotient> answer = exactly(algebra, new ListValue(arguments), false, task);
    return answer.isEmpty() ? null : algebra.simplify(answer.get(0));
  }

  private static List<Quotient> exactly(
      Algebra algebra, ListValue arguments, boolean switched, Task task) {
    if (!algebra.numbers().isExact()) {
      ListValue unrounded = (ListValue) algebra.numbers().exact(arguments);
      return algebra.exactly(() -> exactly(algebra, unrounded, true, task));
    }
    for (Switch which : NEEDED_ON) {
      if (!algebra.isOn(which)) {
        return algebra.with(which, true, () -> exactly(algebra, arguments, true, task));
      }
    }
    for (Switch which : NEEDED_OFF) {
      if (algebra.isOn(which)) {
        return algebra.with(which, false, () -> exactly(algebra, arguments, true, task));
      }
    }
    ListValue expanded = switched ? (ListValue) algebra.simplify(arguments) : arguments;
    try {
      Quotient answer = task.run(new ExactField(algebra, expanded), expanded);
      return answer == null ? List.of() : List.of(answer);
    } catch (Undecided undecided) {
      return List.of();
    }
  }

  public Algebra algebra() {
    return algebra;
  }

  @Override
  public Arithmetic arithmetic() {
    return exact;
  }

  @Override
  public KernelTable kernels() {
    return algebra.kernels();
  }

  @Override
  public Quotient of(Quotient value) {
    return reduce(value);
  }

  @Override
  public Quotient value(Quotient element) {
    return element;
  }

  @Override
  public Quotient invert(Quotient value) {
    return Surds.reciprocal(this, value);
  }

  /** Linear algebra over this field. */
  public Matrices matrices() {
    return new Matrices(
        exact,
        new Pivots() {
          @Override
          public Quotient simplify(Quotient raw) {
            return reduce(raw);
          }

          @Override
          public boolean vanishes(Polynomial pivot) {
            Quotient value = Quotient.of(pivot);
            charge(value, value);
            return isZero(value);
          }
        });
  }

  /** A variable that occurs nowhere else. */
  public Kernel dummy() {
    return algebra.kernels().name(DUMMY + dummies++);
  }

  public Quotient name(String name) {
    return algebra.kernels().name(name).value();
  }

  public Quotient call(String function, Value... arguments) {
    return algebra.call(function, arguments);
  }

  public Quotient exp(Quotient exponent) {
    return algebra.power(name("e"), exponent);
  }

  /** Runs a search that is {@link Undecided} once it has done some amount of arithmetic. */
  public @Nullable Quotient within(long work, Supplier<@Nullable Quotient> search) {
    long before = allowance;
    allowance = Math.min(before, work);
    long granted = allowance;
    try {
      return search.get();
    } finally {
      allowance = before - (granted - allowance);
    }
  }

  /** Counts roughly the products of machine words in an operation; gcds cost far more. */
  private void charge(Quotient a, Quotient b) {
    boolean gcds = a.denominator().size() > 1 || b.denominator().size() > 1;
    allowance -= weight(a) * weight(b) * (gcds ? 8 : 1);
    if (allowance < 0) {
      throw new Undecided("it takes too much work");
    }
  }

  private static long weight(Quotient value) {
    Polynomial top = value.numerator();
    long words = top.isSmall() ? 1 : 1 + top.coefficient(0).bitLength() / 256;
    return (top.size() + value.denominator().size()) * words;
  }

  @Override
  public Quotient add(Quotient a, Quotient b) {
    charge(a, b);
    return reduce(exact.add(a, b));
  }

  public Quotient subtract(Quotient a, Quotient b) {
    return add(a, b.negate());
  }

  @Override
  public Quotient multiply(Quotient a, Quotient b) {
    charge(a, b);
    return reduce(exact.multiply(a, b));
  }

  public Quotient multiply(Quotient a, long b) {
    return exact.multiply(a, Quotient.of(b));
  }

  public Quotient divide(Quotient a, Quotient b) {
    charge(a, b);
    return reduce(exact.divide(a, b));
  }

  public Quotient divide(Quotient a, long b) {
    return exact.divide(a, Quotient.of(b));
  }

  public Quotient power(Quotient base, int exponent) {
    return exponent == 0 ? Quotient.ONE : reduce(exact.power(base, exponent));
  }

  /**
   * Whether a value is identically zero.
   *
   * @throws Undecided if it seems so numerically, by an identity that is not known here
   */
  @Override
  public boolean isZero(Quotient value) {
    if (zeros == null) {
      zeros = new ZeroTest(signs);
    }
    ZeroTest.Verdict verdict = zeros.of(value.numerator());
    if (verdict != ZeroTest.Verdict.ZERO && verdict != ZeroTest.Verdict.NONZERO) {
      throw new Undecided("it is not known whether a coefficient is zero");
    }
    return verdict == ZeroTest.Verdict.ZERO;
  }

  /** 1 or -1 if a value has that sign for all real parameters that do not make it zero; else 0. */
  public int sign(Quotient value) {
    return signs.of(value);
  }

  /** The sign if it is known, otherwise that of the leading term, which picks a formula's form. */
  public int apparentSign(Quotient value) {
    int sign = sign(value);
    if (sign != 0 || value.isZero()) {
      return sign;
    }
    return exact.order().isNegative(value.numerator()) ? -1 : 1;
  }

  public Quotient lowestTerms(Quotient value) {
    return exact.lowestTerms(value);
  }

  private Quotient reduce(Quotient value) {
    if (value.isNumber()) {
      return value;
    }
    for (Kernel kernel : value.kernels()) {
      int index = Relation.degreeOf(kernel);
      Relation relation =
          index > 1 && degree(value, kernel) >= index ? Relation.of(kernel, algebra) : null;
      if (relation != null) {
        return replacePower(value, kernel, index, relation.value());
      }
    }
    return value;
  }

  private static int degree(Quotient value, Kernel kernel) {
    return Math.max(value.numerator().degree(kernel), value.denominator().degree(kernel));
  }

  /** Rewrites {@code kernel^index} as a value, in all higher powers too. */
  public Quotient replacePower(Quotient value, Kernel kernel, int index, Quotient replacement) {
    Quotient top = KernelMap.power(value.numerator(), kernel, index, replacement, exact);
    return divide(top, KernelMap.power(value.denominator(), kernel, index, replacement, exact));
  }

  public boolean dependsOn(Value value, Kernel variable) {
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : scalar.kernels()) {
        if (dependsOn(kernel, variable)) {
          return true;
        }
      }
      return false;
    }
    return algebra.dependsOn(value, variable);
  }

  public boolean dependsOn(Kernel kernel, Kernel variable) {
    return Kernels.dependsOn(algebra, kernel, variable);
  }

  /** Whether a value is a quotient of polynomials in the variable, with coefficients free of it. */
  public boolean isRational(Quotient value, Kernel variable) {
    for (Kernel kernel : value.kernels()) {
      if (kernel != variable && dependsOn(kernel, variable)) {
        return false;
      }
    }
    return true;
  }

  /** The slope of a value that is linear in the variable, or null. */
  public @Nullable Quotient slope(Quotient value, Kernel variable) {
    if (!isRational(value, variable)
        || value.denominator().contains(variable)
        || value.numerator().degree(variable) != 1) {
      return null;
    }
    return exact.quotient(value.numerator().coefficientOf(variable, 1), value.denominator());
  }

  public Quotient derivative(Quotient value, Kernel variable) {
    Quotient top = derivative(value.numerator(), variable);
    Quotient bottom = derivative(value.denominator(), variable);
    return divide(subtract(top, multiply(value, bottom)), Quotient.of(value.denominator()));
  }

  private Quotient derivative(Polynomial value, Kernel variable) {
    Quotient total = Quotient.ZERO;
    for (Kernel kernel : value.kernels()) {
      if (dependsOn(kernel, variable)) {
        TermTable partial = new TermTable();
        for (int i = 0; i < value.size(); i++) {
          Monomial lower = value.monomial(i).over(Monomial.of(kernel, 1));
          if (lower != null) {
            BigInteger exponent = BigInteger.valueOf(value.monomial(i).degree(kernel));
            partial.addTerm(value.coefficient(i).multiply(exponent), lower);
          }
        }
        Quotient inner =
            kernel == variable ? Quotient.ONE : algebra.derivative(kernel.value(), variable);
        total = add(total, multiply(Quotient.of(partial.build()), lowestTerms(inner)));
      }
    }
    return total;
  }

  public Quotient replace(Quotient value, Kernel kernel, Quotient replacement) {
    return replace(value, Map.of(kernel, replacement));
  }

  /** Replaces kernels at once and at any depth. */
  public Quotient replace(Quotient value, Map<Kernel, Quotient> replacements) {
    Map<Kernel, Value> inside = new LinkedHashMap<>(replacements);
    return map(
        value,
        kernel -> {
          Quotient replacement = replacements.get(kernel);
          if (replacement != null) {
            return replacement;
          }
          return Collections.disjoint(Kernels.within(kernel.value()), inside.keySet())
              ? kernel.value()
              : lowestTerms((Quotient) algebra.substitute(kernel.value(), inside));
        });
  }

  /** Rewrites kernels from the inside out; the function gives null for those that stay. */
  public Quotient rewrite(Quotient value, Function<Kernel, @Nullable Quotient> function) {
    Set<Kernel> seen = new HashSet<>();
    Quotient current = value;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Kernel kernel : Kernels.within(current)) {
        Quotient replacement = seen.add(kernel) ? function.apply(kernel) : null;
        if (replacement != null) {
          current = replace(current, kernel, replacement);
          changed = true;
          break;
        }
      }
    }
    return current;
  }

  /** Replaces each outermost kernel by its image. */
  public Quotient map(Quotient value, Function<Kernel, Quotient> image) {
    Quotient mapped = KernelMap.outermost(value, image, exact);
    return mapped == value ? value : reduce(mapped);
  }

  /** The value at a point, or null if it is undefined there. */
  public @Nullable Quotient at(Quotient value, Kernel variable, Quotient point) {
    try {
      return replace(value, variable, point);
    } catch (GlmError undefined) {
      return null;
    }
  }

  public Factorisation factorise(Polynomial value) {
    return Factorisation.of(value, exact.order());
  }

  /** What this computation knows of signs; whatever is required of it holds from then on. */
  public Assumptions assumptions() {
    return signs;
  }
}
