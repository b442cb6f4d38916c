package glm.rewrite.simplify;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.memo.Tracker;
import glm.output.print.OneLine;
import glm.rewrite.rules.Body;
import glm.rewrite.rules.Match;
import glm.rewrite.rules.OperatorRule;
import glm.rewrite.rules.ProductRule;
import glm.rewrite.rules.Rule;
import glm.rewrite.rules.RuleSet;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.Definition.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts rules in force and withdraws them, filing each where it will be looked for. */
public final class RuleBook implements Match.Context {
  /** Puts back whatever some rules displaced. */
  public final class Undo {
    private final List<Displaced> displaced = new ArrayList<>();

    /** Warns of the earlier rules that these hide, for when these are to stay in force. */
    public void warnOfHidden() {
      for (Displaced place : displaced) {
        if (place.side.pattern instanceof OperatorRule rule && rule.operator() != null) {
          for (Kernel element : simplifier.definition(rule.operator()).elements) {
            if (simplifier.store().slotOf(element).rule != null
                && rule.alwaysMatches(element, RuleBook.this)) {
              warnIfHidden(element);
            }
          }
        }
      }
    }

    public void run() {
      for (int i = displaced.size() - 1; i >= 0; i--) {
        restore(displaced.get(i));
      }
    }
  }

  /** The state of one place for a rule: a kernel's slot, an operator's rule or a product's. */
  private static final class Displaced {
    final LeftSide side;
    Slot.@Nullable Content content;
    @Nullable OperatorRule operatorRule;
    @Nullable ProductRule productRule;
    Truncations.@Nullable Limit limit;

    Displaced(LeftSide side) {
      this.side = side;
    }
  }

  private final Simplifier simplifier;
  private final Tracker tracker;
  private final Truncations truncations;
  private final RuleSet<OperatorRule> forAnyOperator = new RuleSet<>();
  private long priority;

  RuleBook(Simplifier simplifier) {
    this.simplifier = simplifier;
    this.tracker = simplifier.tracker();
    this.truncations = new Truncations(simplifier);
  }

  public Truncations truncations() {
    return truncations;
  }

  /** The rules that have a variable in place of the operator. */
  List<OperatorRule> rulesForAnyOperator() {
    return forAnyOperator.inOrder();
  }

  boolean hasRulesForAnyOperator() {
    return !forAnyOperator.isEmpty();
  }

  /** Puts rules in force, ahead of all others; among them the first is tried first. */
  public Undo add(List<RuleValue> rules, boolean exactPowers) {
    priority += rules.size();
    List<LeftSide> sides = new ArrayList<>();
    for (RuleValue rule : rules) {
      LeftSide side = new LeftSide(rule, exactPowers, priority - sides.size(), simplifier);
      checkOperator(side);
      sides.add(side);
    }
    Undo undo = new Undo();
    for (int i = sides.size() - 1; i >= 0; i--) {
      undo.displaced.add(put(sides.get(i), true));
    }
    for (LeftSide side : sides) {
      warnIfHidden(side.literal);
    }
    return undo;
  }

  private void checkOperator(LeftSide side) {
    Kernel head = side.pattern instanceof OperatorRule rule ? rule.operator() : null;
    if (side.literal != null && !side.literal.isName()) {
      head = side.literal.head();
    }
    if (head == null) {
      return;
    }
    Definition.Callable callable = simplifier.definition(head).callable;
    if (callable != null) {
      String kind = callable instanceof ArrayVariable ? "an array" : "a procedure";
      throw new GlmError(head.name() + " is " + kind + ", so a rule cannot rewrite it");
    }
    simplifier.declarations().describe(head, true);
  }

  /** Warns if a pattern keeps a kernel's own rule or value from ever being used. */
  public void warnIfHidden(@Nullable Kernel literal) {
    if (literal == null || literal.isName()) {
      return;
    }
    for (OperatorRule rule : simplifier.definition(literal.head()).rules.candidates(literal)) {
      if (rule.alwaysMatches(literal, this)) {
        simplifier.warn(
            "what is given for "
                + OneLine.of(literal.value())
                + " is hidden by a pattern rule for "
                + literal.name()
                + ", which is always tried first; guard that one with when");
      }
    }
  }

  /** Withdraws the rule with the same left side and condition, and says whether there was one. */
  public boolean remove(RuleValue rule) {
    LeftSide side = new LeftSide(rule, false, 0, simplifier);
    if (side.literal != null && simplifier.store().slotOf(side.literal).isEmpty()) {
      return false;
    }
    if (withdraws(side) || withdraws(new LeftSide(rule, true, 0, simplifier))) {
      return true;
    }
    return side.key.equals("power of i") && simplifier.rewriter().setImaginary(false);
  }

  private boolean withdraws(LeftSide side) {
    Displaced before = put(side, false);
    // A rule on another power of the same kernel has this key, but stays.
    if (side.power > 0
        && (before.limit != null && before.limit.most() + 1 != side.power
            || before.productRule != null && before.productRule.power() != side.power)) {
      restore(before);
      return false;
    }
    return before.content != null
        || before.operatorRule != null
        || before.productRule != null
        || before.limit != null;
  }

  private Displaced put(LeftSide side, boolean present) {
    tracker.moveVersion();
    Displaced before = new Displaced(side);
    if (side.literal != null) {
      before.content = simplifier.store().bind(side.literal, present ? side.body : null);
    } else if (side.pattern instanceof OperatorRule rule) {
      before.operatorRule = replace(rule, present ? rule : null);
    } else {
      ProductRule rule = present ? (ProductRule) side.pattern : null;
      before.productRule = productRules(side).replace(side.key, rule);
      Kernel truncated = present ? side.truncated : null;
      before.limit =
          truncations.replace(
              side.key,
              truncated == null
                  ? null
                  : new Truncations.Limit(truncated, side.power - 1, side.body));
      simplifier.rewriter().rulesChanged();
    }
    return before;
  }

  private void restore(Displaced before) {
    tracker.moveVersion();
    LeftSide side = before.side;
    if (side.literal != null && before.content != null) {
      simplifier.store().replace(side.literal, before.content);
    } else if (side.pattern instanceof OperatorRule rule) {
      replace(rule, before.operatorRule);
    } else {
      productRules(side).replace(side.key, before.productRule);
      truncations.replace(side.key, before.limit);
      simplifier.rewriter().rulesChanged();
    }
  }

  private RuleSet<ProductRule> productRules(LeftSide side) {
    Rewriter rewriter = simplifier.rewriter();
    return side.pattern instanceof ProductRule rule && !rule.isPower()
        ? rewriter.productRules
        : rewriter.powerRules;
  }

  private @Nullable OperatorRule replace(OperatorRule like, @Nullable OperatorRule rule) {
    Kernel head = like.operator();
    if (head == null) {
      tracker.flush();
      return forAnyOperator.replace(like.key(), rule);
    }
    Definition definition = simplifier.definition(head);
    Kernel function = head.name().equals(Derivatives.DF) ? like.firstArgumentHead() : null;
    if (function == null) {
      tracker.write(definition);
    } else {
      tracker.write(simplifier.definition(function).derivativeRules);
      tracker.write(definition.derivativeRules);
    }
    return definition.rules.replace(like.key(), rule);
  }

  /** Every rule in force: by operator, then those on powers and products, then the truncations. */
  public List<RuleValue> inForce() {
    List<Body> bodies = new ArrayList<>();
    List<Rule> patterns = new ArrayList<>(forAnyOperator.inOrder());
    for (Kernel name : simplifier.namesInUse()) {
      Definition definition = simplifier.definition(name);
      patterns.addAll(definition.rules.inOrder());
      List<Kernel> owners = new ArrayList<>(definition.elements);
      owners.add(0, name);
      for (Kernel owner : owners) {
        Body own = simplifier.store().slotOf(owner).rule;
        if (own != null) {
          bodies.add(own);
        }
      }
    }
    patterns.addAll(simplifier.rewriter().powerRules.inOrder());
    patterns.addAll(simplifier.rewriter().productRules.inOrder());
    for (Rule pattern : patterns) {
      bodies.add(pattern.body());
    }
    bodies.addAll(truncations.rules());
    List<RuleValue> rules = new ArrayList<>();
    for (Body body : bodies) {
      rules.add(LeftSide.sourceOf(body));
    }
    return rules;
  }

  /** Withdraws every rule for an operator, its elements and its products. */
  void removeAll(Kernel operator) {
    Definition definition = simplifier.definition(operator);
    definition.rules.clear();
    for (Kernel element : definition.elements) {
      simplifier.store().clear(element);
    }
    definition.elements.clear();
    Rewriter rewriter = simplifier.rewriter();
    for (RuleSet<ProductRule> set : List.of(rewriter.powerRules, rewriter.productRules)) {
      for (ProductRule rule : set.inOrder()) {
        if (rule.mentions(operator)) {
          set.replace(rule.key(), null);
          rewriter.rulesChanged();
        }
      }
    }
  }

  /** Computes with {@code i} as an ordinary name. */
  public Value withPlainI(Supplier<Value> computation) {
    boolean before = simplifier.rewriter().setImaginary(false);
    try {
      return computation.get();
    } finally {
      simplifier.rewriter().setImaginary(before);
    }
  }

  @Override
  public Arithmetic arithmetic() {
    return simplifier.arithmetic();
  }

  @Override
  public boolean isSymmetric(Kernel operator) {
    return simplifier.definition(operator).is(Property.SYMMETRIC);
  }
}
