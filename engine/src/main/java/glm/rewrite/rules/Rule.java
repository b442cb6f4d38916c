package glm.rewrite.rules;

import glm.algebra.term.Value;
import java.util.List;

/** A compiled rule. Rules sort in the order in which they are tried. */
public abstract sealed class Rule implements Comparable<Rule> permits OperatorRule, ProductRule {
  /**
   * What every rule has beside its pattern.
   *
   * @param key equal for two rules exactly when the later replaces the earlier
   * @param priority rules with a higher one are tried first
   */
  public record Header(String key, long priority, int variableCount, Body body) {}

  private final Header header;

  Rule(Header header) {
    this.header = header;
  }

  public final String key() {
    return header.key();
  }

  @Override
  public final int compareTo(Rule other) {
    return Long.compare(other.header.priority(), header.priority());
  }

  /** Values by which a {@link RuleIndex} can find this rule; none if it must always be tried. */
  abstract List<Value> anchors();

  final int variableCount() {
    return header.variableCount();
  }

  public final Body body() {
    return header.body();
  }
}
