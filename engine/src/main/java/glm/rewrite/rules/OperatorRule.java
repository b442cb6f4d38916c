package glm.rewrite.rules;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule whose left side is one kernel with variables or a condition, such as {@code f(~x,0)}. */
public final class OperatorRule extends Rule {
  private final Pattern.Application pattern;
  private final int partialIndex;

  OperatorRule(Header header, Pattern.Application pattern) {
    super(header);
    this.pattern = pattern;
    this.partialIndex = findPartialIndex(pattern);
  }

  private static int findPartialIndex(Pattern.Application pattern) {
    Kernel head = pattern.head();
    if (head == null
        || !head.name().equals("df")
        || pattern.arguments.length != 2
        || !(pattern.arguments[0] instanceof Pattern.Application function)
        || function.head() == null
        || !(pattern.arguments[1] instanceof Pattern.Variable by)) {
      return -1;
    }
    Set<Integer> seen = new HashSet<>();
    int found = -1;
    for (int i = 0; i < function.arguments.length; i++) {
      if (!(function.arguments[i] instanceof Pattern.Variable slot) || !seen.add(slot.index)) {
        return -1;
      }
      found = slot.index == by.index ? i : found;
    }
    return found;
  }

  /** The literal arguments, all of which a matching call has. */
  @Override
  List<Value> anchors() {
    List<Value> anchors = new ArrayList<>();
    for (Pattern argument : pattern.arguments) {
      if (argument instanceof Pattern.Literal literal) {
        anchors.add(literal.value);
      }
    }
    return anchors;
  }

  /** The operator that this rule rewrites, or null if a variable stands there. */
  public @Nullable Kernel operator() {
    return pattern.head();
  }

  /** The name or operator that the first argument must have, if that is fixed. */
  public @Nullable Kernel firstArgumentHead() {
    return pattern.arguments.length == 0 ? null : pattern.arguments[0].head();
  }

  /** Whether any argument after the first could be this kernel. */
  public boolean mayFollowWith(Kernel kernel) {
    for (int i = 1; i < pattern.arguments.length; i++) {
      if (pattern.arguments[i].mayMatch(kernel.value())) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is like {@code df(f(~n),x,2)}, for a function and a variable that it names. */
  public boolean isHigherDerivative(Kernel function, Kernel variable) {
    return pattern.arguments.length > 2
        && firstArgumentHead() == function.head()
        && pattern.arguments[0].mayMatch(function.value())
        && anchors().contains(variable.value());
  }

  /**
   * For a rule such as {@code df(f(~x,~y),~y)}, which defines a partial derivative and so takes
   * part in the chain rule, the index of that argument; otherwise -1.
   */
  public int partialIndex() {
    return partialIndex;
  }

  /** The bindings under which this rule applies to a kernel, or null. */
  public Value @Nullable [] match(Kernel subject, Match.Context context) {
    if (!pattern.mayMatch(subject.value())) {
      return null;
    }
    Match match = new Match(this, context);
    return pattern.match(subject.value(), match, match.condition()) ? match.values() : null;
  }

  /** Whether this rule has no condition, and matches a kernel. */
  public boolean alwaysMatches(Kernel subject, Match.Context context) {
    return body() instanceof RuleValue rule
        && rule.condition() == null
        && match(subject, context) != null;
  }

  /** The bindings under which this partial derivative applies to a function, or null. */
  public Value @Nullable [] matchFunction(Kernel function, Match.Context context) {
    Match match = new Match(this, context);
    return pattern.arguments[0].match(function.value(), match, match.condition())
        ? match.values()
        : null;
  }
}
