package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.ExactDivision;
import glm.algebra.polynomial.Gcd;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelSet;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Split;
import glm.algebra.term.TermTable;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits the first argument of a linear operator, and pulls out what is free of the second. */
final class Linear implements LinearCombination.Image {
  private final Simplifier simplifier;
  private final Arithmetic arithmetic;
  private final Kernel head;
  private final Value[] arguments;
  private final List<Kernel> variables;

  /** The part of the denominator that stays inside. */
  private Polynomial inside = Polynomial.ONE;

  private Linear(Kernel head, List<Value> arguments, Simplifier simplifier) {
    this.simplifier = simplifier;
    this.arithmetic = simplifier.arithmetic();
    this.head = head;
    this.arguments = arguments.toArray(new Value[0]);
    this.variables = variablesOf(head, arguments);
  }

  /** The second argument: a kernel, or a list of them. */
  private static List<Kernel> variablesOf(Kernel head, List<Value> arguments) {
    if (arguments.size() < 2) {
      throw new GlmError(head.name() + " is linear, so it needs a variable as its second argument");
    }
    Value second = arguments.get(1);
    List<Kernel> variables = new ArrayList<>(1);
    for (Value item : second instanceof ListValue list ? list.parts() : List.of(second)) {
      Kernel variable = item instanceof Quotient scalar ? scalar.asKernel() : null;
      if (variable == null) {
        throw new GlmError(
            head.name()
                + " is linear, so its second argument must be a variable, not "
                + OneLine.abridged(item.form()));
      }
      variables.add(variable.isName() ? variable.head() : variable);
    }
    return variables;
  }

  /** The value of a call, or null if its argument cannot be split any further. */
  static @Nullable Quotient split(Kernel head, List<Value> arguments, Simplifier simplifier) {
    if (arguments.isEmpty() || !(arguments.get(0) instanceof Quotient subject)) {
      return null;
    }
    Linear linear = new Linear(head, arguments, simplifier);
    return subject.isZero() ? subject : linear.split(subject);
  }

  private @Nullable Quotient split(Quotient subject) {
    Polynomial top = subject.numerator();
    Polynomial outside = freeFactor(subject.denominator());
    Kernel[] dependent = KernelSet.copy(top.kernels());
    int count = keepDependent(dependent);
    Monomial alone = top.asMonomial();
    if (outside.isOne() && alone != null && count == dependent.length && !leavesWhole(alone)) {
      return null;
    }
    Quotient sum = LinearCombination.map(top, outside, dependent, count, this, arithmetic);
    return sum == null ? null : simplifier.finish(sum);
  }

  /** Moves the kernels that stay inside to the front, and counts them. */
  private int keepDependent(Kernel[] kernels) {
    int count = 0;
    for (Kernel kernel : kernels) {
      if (!kernel.commutes() || depends(kernel)) {
        kernels[count++] = kernel;
      }
    }
    return count;
  }

  private boolean depends(Kernel kernel) {
    for (int i = 0; i < variables.size(); i++) {
      Kernel variable = variables.get(i);
      if (simplifier.dependsOn(kernel, variable)
          || !kernel.isName() && !simplifier.derivative(kernel.value(), variable).isZero()) {
        return true;
      }
    }
    return false;
  }

  /** The greatest factor of a denominator that is free of the variable; sets {@link #inside}. */
  private Polynomial freeFactor(Polynomial denominator) {
    if (denominator.isConstant()) {
      return denominator;
    }
    Kernel[] dependent = KernelSet.copy(denominator.kernels());
    int count = keepDependent(dependent);
    if (count == 0) {
      return denominator;
    }
    Split split = new Split(denominator, dependent, count);
    TermTable[] coefficients = new TermTable[split.partCount()];
    for (int part = 0; part < coefficients.length; part++) {
      coefficients[part] = new TermTable();
    }
    for (int term = 0; term < denominator.size(); term++) {
      coefficients[split.partOf(term)].addTerm(denominator, term, split.rest(term));
    }
    Polynomial free = Polynomial.ZERO;
    for (TermTable coefficient : coefficients) {
      free = Gcd.of(free, coefficient.build(), arithmetic.order());
    }
    Polynomial rest = free.isOne() ? null : ExactDivision.quotient(denominator, free);
    inside = rest == null ? denominator : rest;
    return rest == null ? Polynomial.ONE : free;
  }

  /** Factors that do not commute come out only all together, when none of them depends. */
  private boolean leavesWhole(Monomial part) {
    if (part.commutes()) {
      return false;
    }
    for (int i = 0; i < part.size(); i++) {
      if (depends(part.kernel(i))) {
        return false;
      }
    }
    return inside.commutes();
  }

  @Override
  public Quotient of(Monomial part) {
    if (leavesWhole(part)) {
      return arithmetic.multiply(Quotient.of(part), of(Monomial.ONE));
    }
    arguments[0] =
        inside.isOne() ? Quotient.of(part) : arithmetic.quotient(Polynomial.term(1, part), inside);
    Kernel call = simplifier.kernels().call(head, List.of(arguments));
    return Simplifier.scalarFor(call, simplifier.values().of(call));
  }
}
