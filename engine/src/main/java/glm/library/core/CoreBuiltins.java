package glm.library.core;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** The functions that are part of the language itself. */
public enum CoreBuiltins implements BuiltinGroup {
  LISTS("list first second third rest last cons append reverse length lhs rhs mat"),
  PARTS("part part:= arglength"),
  MAPPING("map select"),
  PREDICATES("numberp fixp evenp ordp idp listp stringp"),
  NAMES(
      "sub mkid set ws rederr linelength precision print_precision setmod showrules plus times difference minus quotient");

  private final String functions;

  CoreBuiltins(String functions) {
    this.functions = functions;
  }

  @Override
  public String functions() {
    return functions;
  }

  /** The simplifier itself knows what these mean. */
  @Override
  public String operators() {
    return this == NAMES ? "df sqrt exp *interval* //" : "";
  }

  @Override
  public Library load() {
    return switch (this) {
      case LISTS -> new Lists();
      case PARTS -> new PartFunctions();
      case MAPPING -> new Mapping();
      case PREDICATES -> new Predicates();
      case NAMES -> new CoreFunctions();
    };
  }
}
