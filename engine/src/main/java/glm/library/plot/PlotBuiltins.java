package glm.library.plot;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** Reduce's gnuplot package, drawing to picture files. */
public enum PlotBuiltins implements BuiltinGroup {
  PLOT;

  @Override
  public String functions() {
    return "plot plotreset plotshow";
  }

  @Override
  public String operators() {
    return "point";
  }

  @Override
  public Library load() {
    return new Plot();
  }
}
