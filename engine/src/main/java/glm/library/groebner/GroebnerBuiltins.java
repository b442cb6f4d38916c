package glm.library.groebner;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** The built-ins of the package {@code groebner}. */
public enum GroebnerBuiltins implements BuiltinGroup {
  GROEBNER;

  @Override
  public String functions() {
    return "torder gvars groebner groebnerf groebnert groesolve groepostproc glexconvert"
        + " groebner_walk preduce preducet greduce idealquotient saturation gzerodim? gdimension"
        + " gindependent_sets hilbertpolynomial gsort gsplit gspoly"
        + " dd_groebner greduce_orders torder_compile";
  }

  @Override
  public String requiredPackage() {
    return "groebner";
  }

  @Override
  public Library load() {
    return new GroebnerFunctions();
  }
}
