package glm.rules;

/** A compiled rule. */
public abstract sealed class Rule permits OperatorRule, ProductRule {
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

  final long priority() {
    return header.priority();
  }

  final int variableCount() {
    return header.variableCount();
  }

  public final Body body() {
    return header.body();
  }
}
