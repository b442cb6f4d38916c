package glm.domain.function;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every mathematical function that glm knows, by name. */
public final class FunctionTable {
  private static final Map<String, MathFunction> ROWS =
      byName(
          PowerFunction.values(),
          Logarithm.values(),
          Trig.values(),
          InverseTrig.values(),
          Degrees.values(),
          AngleUnit.values(),
          Piecewise.values(),
          GammaFunction.values(),
          ErrorFunction.values(),
          ExponentialIntegral.values(),
          Bessel.values(),
          Airy.values(),
          LogarithmKin.values(),
          IncompleteFunction.values());

  private FunctionTable() {}

  private static Map<String, MathFunction> byName(MathFunction[]... families) {
    Map<String, MathFunction> rows = new LinkedHashMap<>();
    for (MathFunction[] family : families) {
      for (MathFunction row : family) {
        rows.put(row.traits().name(), row);
      }
    }
    return rows;
  }

  public static Collection<MathFunction> rows() {
    return Collections.unmodifiableCollection(ROWS.values());
  }

  public static @Nullable MathFunction named(String name) {
    return ROWS.get(name);
  }

  /** The row of a well-formed call, unless the script has taken the name; otherwise null. */
  public static @Nullable MathFunction of(Kernel call) {
    MathFunction row = call.isName() || call.isTaken() ? null : ROWS.get(call.name());
    if (row == null) {
      return null;
    }
    for (Value argument : call.arguments()) {
      if (!(argument instanceof Quotient)) {
        return null;
      }
    }
    int arity = row.traits().arity();
    int given = call.arguments().size();
    return arity == given || arity == Traits.ANY && given > 0 ? row : null;
  }
}
