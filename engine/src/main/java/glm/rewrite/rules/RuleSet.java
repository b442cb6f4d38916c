package glm.rewrite.rules;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rules in the order in which they are tried, at most one for each key. A list that this gives out
 * never changes, since a rule that is being tried may add others.
 */
public final class RuleSet<R extends Rule> {
  /** Up to this many rules, trying each is quicker than an index. */
  private static final int FEW = 24;

  private final HashMap<String, R> byKey = new HashMap<>();
  private @Nullable List<R> ordered = List.of();
  private @Nullable RuleIndex<R> index;

  public List<R> inOrder() {
    List<R> rules = ordered;
    if (rules == null) {
      rules = new ArrayList<>(byKey.values());
      Collections.sort(rules);
      ordered = rules;
    }
    return rules;
  }

  /** In order, at least those operator rules that could match a call. */
  public List<R> candidates(Kernel call) {
    return index == null ? inOrder() : index.find(call.arguments());
  }

  /** In order, at least those product rules that could match some factor of a term. */
  public List<R> candidates(Monomial term) {
    if (index == null) {
      return inOrder();
    }
    List<Value> anchors = new ArrayList<>();
    for (int i = 0; i < term.size(); i++) {
      anchors.add(term.kernel(i).value());
      anchors.add(term.kernel(i).head().value());
    }
    return index.find(anchors);
  }

  public boolean isEmpty() {
    return byKey.isEmpty();
  }

  /** Puts a rule, or none, in place of the one with this key, and gives that one. */
  public @Nullable R replace(String key, @Nullable R rule) {
    R previous = rule == null ? byKey.remove(key) : byKey.put(key, rule);
    ordered = previous == rule ? ordered : null;
    if (index != null) {
      index.replace(previous, rule);
    } else if (byKey.size() > FEW) {
      index = new RuleIndex<>(inOrder());
    }
    return previous;
  }

  public void clear() {
    byKey.clear();
    ordered = List.of();
    index = null;
  }
}
