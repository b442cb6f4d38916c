package glm.rewrite.simplify;

import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.base.memo.Tracker;
import glm.base.switches.Switch;
import glm.rewrite.rules.OperatorRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivative of one kernel. The script's rules are tried before dependence is asked, since a
 * rule on {@code df(u,t)} fires even without a {@code depend}.
 */
final class KernelDerivatives {
  private final Simplifier simplifier;
  private final Tracker tracker;
  private final Definition df;
  private final ImplicitFunctions implicit;

  KernelDerivatives(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.tracker = simplifier.tracker();
    this.implicit = new ImplicitFunctions(simplifier);
    this.df = simplifier.definition(simplifier.kernels().name(Derivatives.DF));
  }

  /** Whether a kernel is free of a variable, and no rule could say otherwise. */
  boolean isPlainlyConstant(Kernel kernel, Kernel variable) {
    Kernel function = Derivatives.functionOf(kernel);
    Kernel head = (function == null ? kernel : function).head();
    Definition definition = simplifier.definition(head);
    tracker.read(df);
    tracker.read(definition.derivativeRules);
    List<OperatorRule> rules = df.rules.inOrder();
    for (int i = 0; i < rules.size(); i++) {
      Kernel wanted = rules.get(i).firstArgumentHead();
      if ((wanted == null || wanted == head) && rules.get(i).mayFollowWith(variable)) {
        return false;
      }
    }
    return !definition.boundVariables.contains(variable) && !varies(kernel, variable);
  }

  private boolean varies(Kernel kernel, Kernel variable) {
    return simplifier.dependsOn(kernel, variable)
        || implicit.varies(kernel, variable)
        || mayBeRuled(variable) && changesByRule(kernel.arguments(), variable);
  }

  /**
   * False if dependence alone decides what is constant. That spares a search of each kernel when df
   * only picks out the coefficient of some call.
   */
  boolean mayBeRuled(Kernel variable) {
    if (variable.isName() || !simplifier.rewriter().powerRules.isEmpty()) {
      return true;
    }
    tracker.read(df);
    tracker.read(df.derivativeRules);
    List<OperatorRule> rules = df.rules.inOrder();
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).mayFollowWith(variable)) {
        return true;
      }
    }
    return df.boundVariables.contains(variable);
  }

  /** A rule on {@code df(u,x,2)} says that u is a function of x, as a {@code depend} would. */
  private boolean hasHigherRule(Kernel function, Kernel variable) {
    Definition definition = simplifier.definition(function.head());
    tracker.read(df);
    tracker.read(definition.derivativeRules);
    boolean named = definition.boundVariables.contains(variable);
    for (Kernel bound : named ? simplifier.facts(function).boundDerivatives : List.<Kernel>of()) {
      Orders orders = Orders.of(bound.arguments());
      if (orders.total() > 1 && orders.countOf(variable) > 0) {
        Slot slot = simplifier.store().slotOf(bound);
        tracker.read(slot);
        if (!slot.isEmpty()) {
          return true;
        }
      }
    }
    List<OperatorRule> rules = df.rules.inOrder();
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).isHigherDerivative(function, variable)) {
        return true;
      }
    }
    return false;
  }

  /** Whether arguments hold a kernel that has a derivative by a rule, without a {@code depend}. */
  private boolean changesByRule(List<Value> arguments, Kernel variable) {
    for (Value argument : arguments) {
      if (argument instanceof Quotient scalar && !scalar.isNumber()) {
        for (Kernel inner : scalar.kernels()) {
          if (!simplifier.dependsOn(inner, variable)
              && !isPlainlyConstant(inner, variable)
              && !simplifier.derivative(inner.value(), variable).isZero()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  Quotient compute(Kernel kernel, Kernel variable) {
    if (kernel.isCallOf(Kernel.GROUP)) {
      // Were its terms multiplied out, repeated derivatives of nested sums would grow
      // exponentially.
      return (Quotient)
          Groups.regrouped(simplifier.derivative(kernel.argument(0), variable), simplifier);
    }
    Kernel inner = Derivatives.functionOf(kernel);
    if (inner != null && hasGeneralRule(variable)) {
      // A change of variable need not commute with the derivatives already taken, so it comes last.
      Kernel nested = simplifier.kernels().call(Derivatives.DF, kernel.value(), variable.value());
      Value changed = simplifier.values().byRules(nested, df);
      if (changed != null) {
        return Simplifier.scalarFor(nested, changed);
      }
    }
    Quotient expanded = inner == null ? null : throughDeclared(inner, kernel, variable);
    if (expanded != null) {
      return expanded;
    }
    Kernel function = inner == null ? kernel : inner;
    Orders orders =
        inner == null
            ? Orders.single(variable)
            : Orders.of(kernel.arguments()).plus(variable, 1, function);
    Kernel derivative = orders.kernel(function, simplifier.kernels());
    // As in Reduce, a pattern on df(u(~k),t) misses df(u(1),x,t) until that is next evaluated.
    if (inner != null && lastOf(orders) != variable && isLeftAsItIs(derivative, function, orders)) {
      tracker.distrustVersions();
      return derivative.value();
    }
    return Simplifier.scalarFor(derivative, simplifier.values().of(derivative));
  }

  /** Whether a rule such as {@code df(~a,x)} takes every derivative by a variable. */
  private boolean hasGeneralRule(Kernel variable) {
    tracker.read(df);
    for (OperatorRule rule : df.rules.inOrder()) {
      if (rule.firstArgumentHead() == null && rule.mayFollowWith(variable)) {
        return true;
      }
    }
    return false;
  }

  private boolean isLeftAsItIs(Kernel derivative, Kernel function, Orders orders) {
    if (df.rules.isEmpty()) {
      return false;
    }
    Kernel lower = orders.plus(lastOf(orders), -1, function).kernel(function, simplifier.kernels());
    tracker.read(df);
    tracker.read(simplifier.definition(function.head()).derivativeRules);
    for (OperatorRule rule : df.rules.inOrder()) {
      if (rule.match(derivative, simplifier.rules()) != null) {
        return false;
      }
    }
    return simplifier.facts(function).boundDerivatives.isEmpty()
        && dependsOnAll(function, orders)
        && simplifier.values().of(lower) != lower.value();
  }

  private static Kernel lastOf(Orders orders) {
    return orders.variables[orders.variables.length - 1];
  }

  /** What a kernel {@code df(...)} with up-to-date arguments evaluates to, or null if it stays. */
  @Nullable Value value(Kernel derivative) {
    Kernel function = Derivatives.functionOf(derivative);
    if (function == null || Derivatives.functionOf(function) != null) {
      return simplifier.derivatives().of(derivative.arguments());
    }
    Orders orders = Orders.of(derivative.arguments());
    if (orders.sorted(function).kernel(function, simplifier.kernels()) != derivative
        || orders.variables[0] == function) {
      return simplifier.derivatives().of(derivative.arguments());
    }
    Value value = byRules(derivative, function, orders);
    if (value != null) {
      return value;
    }
    Kernel last = lastOf(orders);
    if (orders.total() > 1) {
      Kernel lower = orders.plus(last, -1, function).kernel(function, simplifier.kernels());
      Quotient below = Simplifier.scalarFor(lower, simplifier.values().of(lower));
      if (below != lower.value()) {
        return simplifier.derivative(below, last);
      }
    }
    if (!varies(function, last) && !hasHigherRule(function, last)) {
      return Quotient.ZERO;
    }
    return orders.total() == 1 ? firstDerivative(function, last) : null;
  }

  private boolean dependsOnAll(Kernel function, Orders orders) {
    for (Kernel variable : orders.variables) {
      if (!simplifier.dependsOn(function, variable)) {
        return false;
      }
    }
    return true;
  }

  /** A rule or value for this very derivative, or for a lower one that it can be reached from. */
  private @Nullable Value byRules(Kernel derivative, Kernel function, Orders orders) {
    Definition definition = simplifier.definition(function.head());
    tracker.read(df);
    tracker.read(definition.derivativeRules);
    Value value = simplifier.values().byRules(derivative, df);
    List<Kernel> bound = simplifier.facts(function).boundDerivatives;
    for (int i = bound.size() - 1; value == null && i >= 0; i--) {
      Kernel lower = bound.get(i);
      Orders rest = lower == derivative ? null : remaining(orders, lower, function);
      Value known = rest == null ? null : simplifier.values().ownValue(lower);
      if (known != null && rest != null) {
        value = simplifier.derivatives().of(Simplifier.scalarFor(lower, known), rest);
      }
    }
    return value;
  }

  private static @Nullable Orders remaining(Orders orders, Kernel lower, Kernel function) {
    Orders taken = Orders.of(lower.arguments());
    Orders rest = orders;
    for (int i = 0; i < taken.variables.length; i++) {
      if (rest.countOf(taken.variables[i]) < taken.counts[i]) {
        return null;
      }
      rest = rest.plus(taken.variables[i], -taken.counts[i], function);
    }
    return rest;
  }

  private @Nullable Quotient firstDerivative(Kernel function, Kernel variable) {
    if (function.isName()) {
      return throughDeclared(function, function, variable);
    }
    Quotient value = byPartialRules(function, variable);
    if (value != null) {
      return value;
    }
    if (function.name().equals(Powers.EXPT)) {
      return Powers.derivative(function, variable, simplifier);
    }
    if (function.name().equals("sub")) {
      return WaitingSubstitution.derivative(function, variable, simplifier);
    }
    Operator operator = simplifier.builtIn(function.head());
    // The chain rule holds only for arguments that commute with their derivatives.
    value =
        operator == null || !function.commutes()
            ? null
            : operator.derivative(function, variable, simplifier);
    return value != null ? value : throughDeclared(function, function, variable);
  }

  /** The chain rule, if rules like {@code df(f(~x),~x)} give each partial derivative needed. */
  private @Nullable Quotient byPartialRules(Kernel function, Kernel variable) {
    Sum sum = new Sum(simplifier.arithmetic());
    boolean any = false;
    for (int i = 0; i < function.arguments().size(); i++) {
      if (function.arguments().get(i) instanceof Quotient argument
          && (simplifier.dependsOn(argument, variable)
              || changesByRule(List.of(argument), variable))) {
        Quotient partial = partial(function, i);
        if (partial == null) {
          return null;
        }
        sum.add(
            simplifier.arithmetic().multiply(partial, simplifier.derivative(argument, variable)));
        any = true;
      }
    }
    return any ? simplifier.finish(sum.total()) : null;
  }

  private @Nullable Quotient partial(Kernel function, int index) {
    for (OperatorRule rule : df.rules.inOrder()) {
      Value[] bindings =
          rule.partialIndex() == index ? rule.matchFunction(function, simplifier.rules()) : null;
      if (bindings != null) {
        return Simplifier.scalarFor(function, rule.body().result(bindings));
      }
    }
    return null;
  }

  /**
   * Under {@code on expanddf}, the chain rule through the variables that {@code depend} named.
   *
   * @param subject the function itself, or a derivative of it
   */
  private @Nullable Quotient throughDeclared(Kernel function, Kernel subject, Kernel variable) {
    if (!simplifier.isOn(Switch.EXPANDDF)) {
      return null;
    }
    List<Kernel> declared = simplifier.dependence().declared(function);
    for (Value argument : function.arguments()) {
      Kernel inner = argument instanceof Quotient scalar ? scalar.asKernel() : null;
      if (inner == null && simplifier.dependsOn(argument, variable)) {
        return null;
      }
      if (inner != null && !declared.contains(inner)) {
        declared.add(inner);
      }
    }
    if (declared.contains(variable) || function.head() == variable) {
      return null;
    }
    Sum sum = new Sum(simplifier.arithmetic());
    for (Kernel through : declared) {
      Quotient inner = simplifier.derivative(through.value(), variable);
      if (!inner.isZero()) {
        sum.add(simplifier.multiply(simplifier.derivative(subject.value(), through), inner));
      }
    }
    return simplifier.finish(sum.total());
  }
}
