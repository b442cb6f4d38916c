package glm.eval;

import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.value.NumberDomain;
import glm.domain.field.ZeroTest;
import glm.domain.sign.FixedSigns;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.Operator;
import glm.rewrite.simplify.Sign;
import glm.rewrite.simplify.SimplifierHost;
import org.jspecify.annotations.Nullable;

/** Answers the simplifier's questions from the wings above it: the library and the domain. */
record EngineHost(Interpreter engine, Builtins builtins) implements SimplifierHost {
  @Override
  public @Nullable Operator builtIn(String name) {
    Builtins.Entry entry = builtins.find(name);
    while (entry != null && !entry.isOperator()) {
      entry = entry.hidden();
    }
    return entry == null ? null : builtins.library(entry);
  }

  @Override
  public boolean isBuiltIn(String name) {
    return builtins.find(name) != null;
  }

  @Override
  public boolean isExtended(String name, boolean byRule) {
    Builtins.Entry entry = builtins.find(name);
    // A rule for one of Reduce's special functions adds to what is known of it, as in Reduce.
    return ReduceNames.isExtensible(name)
        || byRule && entry != null && !entry.isFunction() && ReduceNames.isFunction(name);
  }

  @Override
  public boolean vanishes(Polynomial value) {
    return ZeroTest.under(engine.simplifier()).vanishes(value);
  }

  @Override
  public Sign signOf(Quotient value) {
    return FixedSigns.of(value);
  }

  @Override
  public void stage(String description) {
    engine.whereabouts().stage(description);
  }

  @Override
  public NumberDomain numbers(Algebra algebra, int precision) {
    return engine.chooseNumbers(algebra, precision);
  }

  @Override
  public void warn(String message) {
    engine.warn(message);
  }

  @Override
  public void warnSeparately(String message) {
    engine.warnSeparately(message);
  }
}
