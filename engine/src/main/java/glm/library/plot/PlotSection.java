package glm.library.plot;

import glm.eval.Library;
import glm.eval.Section;

/** Reduce's gnuplot package, drawing to picture files. */
public enum PlotSection implements Section {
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
