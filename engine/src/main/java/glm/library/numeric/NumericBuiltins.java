package glm.library.numeric;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** Reduce's numeric package, which like Reduce's needs no loading. */
public enum NumericBuiltins implements BuiltinGroup {
  NUMERIC;

  @Override
  public String functions() {
    return "num_solve num_min num_int num_odesolve num_fit bounds"
        + " chebyshev_fit chebyshev_eval chebyshev_df chebyshev_int";
  }

  @Override
  public Library load() {
    return new NumericLibrary();
  }
}
