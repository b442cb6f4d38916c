package glm.rewrite.rules;

import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.rewrite.rules.Match.Goal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled piece of a rule's left side. It sees a value in its plain, expanded form. */
abstract class Pattern {
  /** Tries every way to match, until the goal that follows succeeds. */
  abstract boolean match(Value subject, Match match, Goal next);

  /** The name or operator of every kernel that this can match, or null if that is open. */
  @Nullable Kernel head() {
    return null;
  }

  /** A quick test that is false only if no bindings could make this match. */
  boolean mayMatch(Value subject) {
    return true;
  }

  boolean isOptional() {
    return false;
  }

  static @Nullable Kernel kernelOf(Value subject) {
    return subject instanceof Quotient scalar ? scalar.asKernel() : null;
  }

  static boolean matchInOrder(Pattern[] patterns, List<Value> subjects, Match match, Goal next) {
    Goal goal = next;
    for (int i = patterns.length - 1; i >= 0; i--) {
      goal = match.then(patterns[i], subjects.get(i), goal);
    }
    return goal.solve();
  }

  /** {@code ~x} or {@code ~~x}. */
  static final class Variable extends Pattern {
    final int index;
    private final boolean optional;

    Variable(int index, boolean optional) {
      this.index = index;
      this.optional = optional;
    }

    @Override
    boolean isOptional() {
      return optional;
    }

    @Override
    boolean match(Value subject, Match match, Goal next) {
      Value bound = match.bindings[index];
      if (bound != null) {
        return bound.equals(subject) && next.solve();
      }
      match.bindings[index] = subject;
      if (next.solve()) {
        return true;
      }
      match.bindings[index] = null;
      return false;
    }
  }

  /** A part with no variable in it. */
  static final class Literal extends Pattern {
    final Value value;

    Literal(Value value) {
      this.value = value;
    }

    @Override
    @Nullable Kernel head() {
      Kernel kernel = kernelOf(value);
      return kernel == null ? null : kernel.head();
    }

    @Override
    boolean mayMatch(Value subject) {
      return value.equals(subject);
    }

    @Override
    boolean match(Value subject, Match match, Goal next) {
      return value.equals(subject) && next.solve();
    }
  }

  /** An operator, which may itself be a variable, with arguments. */
  static final class Application extends Pattern {
    private final Pattern operator;
    final Pattern[] arguments;
    private final @Nullable Kernel head;

    Application(Pattern operator, Pattern[] arguments) {
      this.operator = operator;
      this.arguments = arguments;
      this.head = operator.head();
    }

    @Override
    @Nullable Kernel head() {
      return head;
    }

    @Override
    boolean mayMatch(Value subject) {
      Kernel kernel = kernelOf(subject);
      return kernel != null
          && !kernel.isName()
          && kernel.arguments().size() == arguments.length
          && (head == null || head == kernel.head());
    }

    @Override
    boolean match(Value subject, Match match, Goal next) {
      Kernel kernel = kernelOf(subject);
      if (kernel == null || !mayMatch(subject)) {
        return false;
      }
      Goal last = head == null ? match.then(operator, kernel.head().value(), next) : next;
      List<Value> subjects = kernel.arguments();
      if (match.context.isSymmetric(kernel.head())) {
        return matchInAnyOrder(0, subjects, match, last);
      }
      for (int i = 0; i < arguments.length; i++) {
        if (!arguments[i].mayMatch(subjects.get(i))) {
          return false;
        }
      }
      return matchInOrder(arguments, subjects, match, last);
    }

    private boolean matchInAnyOrder(int from, List<Value> unused, Match match, Goal next) {
      if (from == arguments.length) {
        return next.solve();
      }
      for (int i = 0; i < unused.size(); i++) {
        List<Value> others = new ArrayList<>(unused);
        Value chosen = others.remove(i);
        if (arguments[from].match(
            chosen, match, () -> matchInAnyOrder(from + 1, others, match, next))) {
          return true;
        }
      }
      return false;
    }
  }

  /** A list or an equation. */
  static final class Structure extends Pattern {
    private final Class<? extends Compound> type;
    private final Pattern[] parts;

    Structure(Class<? extends Compound> type, Pattern[] parts) {
      this.type = type;
      this.parts = parts;
    }

    @Override
    boolean match(Value subject, Match match, Goal next) {
      return type.isInstance(subject)
          && type.cast(subject).parts().size() == parts.length
          && matchInOrder(parts, type.cast(subject).parts(), match, next);
    }
  }

  /** {@code -p}, which matches one term with a minus sign. */
  static final class Negative extends Pattern {
    private final Pattern operand;

    Negative(Pattern operand) {
      this.operand = operand;
    }

    @Override
    boolean match(Value subject, Match match, Goal next) {
      return subject instanceof Quotient scalar
          && scalar.numerator().size() == 1
          && scalar.numerator().signum(0) < 0
          && operand.match(scalar.negate(), match, next);
    }
  }

  /** {@code p/q}. */
  static final class Fraction extends Pattern {
    private final Pattern top;
    private final Pattern bottom;

    Fraction(Pattern top, Pattern bottom) {
      this.top = top;
      this.bottom = bottom;
    }

    @Override
    boolean match(Value subject, Match match, Goal next) {
      if (!(subject instanceof Quotient scalar) || scalar.isPolynomial() && !bottom.isOptional()) {
        return false;
      }
      Quotient above = Quotient.of(scalar.numerator());
      Quotient below = Quotient.of(scalar.denominator());
      // A denominator that was written as 1-x is stored as x-1.
      return top.match(above, match, match.then(bottom, below, next))
          || scalar.denominator().size() > 1
              && !(bottom instanceof Variable)
              && top.match(above.negate(), match, match.then(bottom, below.negate(), next));
    }
  }

  /** {@code p^q}, which matches a whole power of one base. */
  static final class Power extends Pattern {
    final Pattern base;
    final Pattern exponent;

    Power(Pattern base, Pattern exponent) {
      this.base = base;
      this.exponent = exponent;
    }

    @Override
    boolean match(Value subject, Match match, Goal next) {
      Monomial monomial = subject instanceof Quotient scalar ? scalar.asMonomial() : null;
      if (monomial != null && !monomial.isOne() && matchPower(monomial, match, next)) {
        return true;
      }
      return matchPowerOfSum(subject, match, next)
          || exponent.isOptional() && matchParts(subject, Quotient.ONE, match, next);
    }

    /** {@code (~a-x)^2} must find the sum again, since its power is stored expanded. */
    private boolean matchPowerOfSum(Value subject, Match match, Goal next) {
      if (!(base instanceof Assortment parts && parts.isSum())
          || !(subject instanceof Quotient scalar && scalar.isPolynomial())
          || scalar.numerator().size() < 3
          || !scalar.commutes()) {
        return false;
      }
      Factorisation found = Factorisation.of(scalar.numerator(), KernelOrder.DEFAULT);
      if (found.factors().size() != 1 || found.content().abs().bitLength() != 1) {
        return false;
      }
      Quotient sum = Quotient.of(found.factors().get(0).base());
      int power = found.factors().get(0).multiplicity();
      int sign = found.content().signum();
      return power > 1
          && (sign > 0 && matchParts(sum, Quotient.of(power), match, next)
              || sign > 0 == (power % 2 == 0)
                  && matchParts(sum.negate(), Quotient.of(power), match, next));
    }

    private boolean matchPower(Monomial monomial, Match match, Goal next) {
      Kernel first = monomial.kernel(0);
      if (first.isCallOf("expt") && matchSymbolicPower(monomial, match, next)) {
        return true;
      }
      return monomial.size() == 1
          && monomial.exponent(0) > 1
          && matchParts(first.value(), Quotient.of(monomial.exponent(0)), match, next);
    }

    /** {@code e^(2*x+y)} is stored as a product of powers of two kernels, but matches as one. */
    private boolean matchSymbolicPower(Monomial monomial, Match match, Goal next) {
      Quotient common = monomial.kernel(0).argument(0);
      Quotient total = Quotient.ZERO;
      for (int i = 0; i < monomial.size(); i++) {
        Kernel kernel = monomial.kernel(i);
        if (!kernel.isCallOf("expt") || !kernel.argument(0).equals(common)) {
          return false;
        }
        Quotient times = Quotient.of(monomial.exponent(i));
        Quotient share = match.context.arithmetic().multiply(kernel.argument(1), times);
        total = match.context.arithmetic().add(total, share);
      }
      // To Reduce a square root is an operator, not a power.
      boolean squareRoot =
          total.numerator().isOne() && total.denominator().equals(Polynomial.of(2));
      return !(squareRoot && exponent instanceof Variable)
          && matchParts(common, total, match, next);
    }

    private boolean matchParts(Value below, Value above, Match match, Goal next) {
      return base.match(below, match, match.then(exponent, above, next));
    }
  }
}
