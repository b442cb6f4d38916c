package glm.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules in the order in which they are tried, at most one for each key. */
public final class RuleSet<R extends Rule> {
  /** Replaced rather than changed, since a rule that is being tried may add others. */
  private List<R> rules = List.of();

  public List<R> inOrder() {
    return rules;
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Puts a rule, or none, in place of the one with this key, and gives that one. */
  public @Nullable R replace(String key, @Nullable R rule) {
    List<R> changed = new ArrayList<>(rules.size() + 1);
    R previous = null;
    int position = 0;
    for (R existing : rules) {
      if (existing.key().equals(key)) {
        previous = existing;
      } else {
        changed.add(existing);
        position += rule != null && existing.priority() > rule.priority() ? 1 : 0;
      }
    }
    if (rule != null) {
      changed.add(position, rule);
    }
    rules = changed;
    return previous;
  }

  public void clear() {
    rules = List.of();
  }
}
