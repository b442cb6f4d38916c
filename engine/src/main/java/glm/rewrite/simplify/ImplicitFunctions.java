package glm.rewrite.simplify;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.rewrite.rules.ProductRule;
import glm.rewrite.rules.RuleValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A rule such as {@code p^2=>1-q^2} makes p a function of q, so that {@code df(p,q)} is not 0. As
 * in Reduce, only derivatives heed this: {@code freeof} and linear operators do not.
 */
final class ImplicitFunctions {
  private final Simplifier simplifier;
  private final Map<Kernel, RuleValue> definitions = new HashMap<>();
  private List<ProductRule> rulesSeen = List.of();

  ImplicitFunctions(Simplifier simplifier) {
    this.simplifier = simplifier;
  }

  /** Whether a kernel, or an argument that the chain rule reaches, is a function of a variable. */
  boolean varies(Kernel kernel, Kernel variable) {
    update();
    if (definitions.isEmpty()) {
      return false;
    }
    RuleValue rule = definitions.get(kernel);
    if (rule != null && (mentions(rule.left(), variable) || mentions(rule.right(), variable))) {
      return true;
    }
    if (kernel.isName() || !obeysChainRule(kernel)) {
      return false;
    }
    for (Value argument : kernel.arguments()) {
      for (Kernel inner : argument instanceof Quotient scalar ? scalar.kernels() : new Kernel[0]) {
        if (varies(inner, variable)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean obeysChainRule(Kernel call) {
    return call.isCallOf(Powers.EXPT)
        || call.isCallOf(Kernel.GROUP)
        || call.isCallOf(Derivatives.DF)
        || simplifier.builtIn(call.head()) != null;
  }

  /** A change of the power rules drops every memo, so reading them need not be tracked. */
  private void update() {
    List<ProductRule> rules = simplifier.rewriter().powerRules.inOrder();
    if (rules != rulesSeen) {
      rulesSeen = rules;
      definitions.clear();
      for (ProductRule rule : rules) {
        Kernel base = rule.literalBase();
        if (base != null) {
          definitions.put(base, LeftSide.sourceOf(rule.body()));
        }
      }
    }
  }

  private boolean mentions(Form form, Kernel variable) {
    if (!(form instanceof Form.Node node)) {
      return form instanceof Form.Name name && nameDepends(name.text(), variable);
    }
    for (Form argument : node.arguments()) {
      if (mentions(argument, variable)) {
        return true;
      }
    }
    return nameDepends(node.head(), variable);
  }

  private boolean nameDepends(String name, Kernel variable) {
    return simplifier.dependsOn(simplifier.kernels().name(name), variable);
  }
}
