package glm.syntax;

/** The binary operators of {@link Expr.Binary}. */
public enum Infix {
  /** {@code left => right}; a condition is a {@link #WHEN} on the right. */
  RULE("=>"),
  WHEN("when"),
  OR("or"),
  AND("and"),
  MEMBER("member"),
  MEMQ("memq"),
  EQUAL("="),
  NOT_EQUAL("neq"),
  EQ("eq"),
  GREATER_OR_EQUAL(">="),
  GREATER(">"),
  LESS_OR_EQUAL("<="),
  LESS("<"),
  FREEOF("freeof"),
  RANGE(".."),
  TIMES("*"),
  DIVIDE("/"),
  POWER("^"),
  CONS(".");

  private final String spelling;

  Infix(String spelling) {
    this.spelling = spelling;
  }

  public String spelling() {
    return spelling;
  }
}
