package glm.output.export;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The spelling of one target language. Each instance writes one function. */
interface Dialect {
  static Set<String> words(String text) {
    return Set.copyOf(List.of(text.split(" ")));
  }

  /** Whether a variable of this name would be refused, or would hide something that is used. */
  boolean reserves(String name);

  /** Whether the function itself may not have this name. */
  default boolean reservesFunction(String name) {
    return reserves(name);
  }

  /** Whether a file with this stem would hide something that the code in it uses. */
  default boolean reservesFile(String stem) {
    return false;
  }

  /** An argument as floating-point, or null where integers cannot overflow. */
  default @Nullable String floating(String argument) {
    return null;
  }

  /** In brackets: 1 if a variable is a negative real number, and otherwise 0. */
  String isNegative(String variable);

  /** The operator for {@code *}, {@code /} or {@code ^}; null if a power is a call of pow. */
  @Nullable String operator(char sign);

  /** What ends a line that continues. */
  default String continuation() {
    return "";
  }

  /** What makes a whole number floating-point. */
  default String point() {
    return ".0";
  }

  String pi();

  String imaginaryUnit();

  /** The name of one of glm's functions; null if there is none. */
  @Nullable String function(String name);

  String comment();

  /** One assignment, whose value may hold line breaks. */
  String statement(String variable, String value, boolean first);

  /** The whole source file. */
  String source(Routine routine);
}
