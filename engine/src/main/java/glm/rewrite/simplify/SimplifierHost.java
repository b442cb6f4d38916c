package glm.rewrite.simplify;

import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.NumberDomain;
import org.jspecify.annotations.Nullable;

/** What the simplifier needs of whoever runs the script. */
public interface SimplifierHost {
  /** The library's knowledge of an operator, if it has any. */
  @Nullable Operator builtIn(String name);

  /** The domain that the switches choose. */
  NumberDomain numbers(Algebra algebra, int precision);

  boolean isBuiltIn(String name);

  /** Whether a rule, or else an element or property, leaves a name its built-in meaning. */
  boolean isExtended(String name, boolean byRule);

  /** Whether a simplified polynomial is zero by an identity of the functions in it. */
  boolean vanishes(Polynomial value);

  Sign signOf(Quotient value);

  void warn(String message);

  void warnSeparately(String message);

  void stage(String description);
}
