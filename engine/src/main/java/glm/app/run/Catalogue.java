package glm.app.run;

import glm.eval.BuiltinGroup;
import glm.library.calculus.CalculusBuiltins;
import glm.library.core.CoreBuiltins;
import glm.library.elementary.ElementaryBuiltins;
import glm.library.export.ExportBuiltins;
import glm.library.groebner.GroebnerBuiltins;
import glm.library.help.HelpBuiltins;
import glm.library.matrices.MatrixBuiltins;
import glm.library.numeric.NumericBuiltins;
import glm.library.plot.PlotBuiltins;
import glm.library.polynomials.PolynomialBuiltins;
import glm.library.roots.RootsBuiltins;
import glm.library.solve.SolveBuiltins;
import glm.library.trigsimp.TrigsimpBuiltins;
import glm.library.vectors.VectorBuiltins;
import glm.macroscale.MacroscaleBuiltins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every group of the library. */
public final class Catalogue {
  private Catalogue() {}

  public static List<BuiltinGroup> groups() {
    List<BuiltinGroup> groups = new ArrayList<>();
    Collections.addAll(groups, CoreBuiltins.values());
    Collections.addAll(groups, ElementaryBuiltins.values());
    Collections.addAll(groups, PolynomialBuiltins.values());
    Collections.addAll(groups, MatrixBuiltins.values());
    Collections.addAll(groups, GroebnerBuiltins.values());
    Collections.addAll(groups, VectorBuiltins.values());
    Collections.addAll(groups, SolveBuiltins.values());
    Collections.addAll(groups, CalculusBuiltins.values());
    Collections.addAll(groups, NumericBuiltins.values());
    Collections.addAll(groups, RootsBuiltins.values());
    Collections.addAll(groups, TrigsimpBuiltins.values());
    Collections.addAll(groups, PlotBuiltins.values());
    Collections.addAll(groups, ExportBuiltins.values());
    Collections.addAll(groups, MacroscaleBuiltins.values());
    Collections.addAll(groups, HelpBuiltins.values());
    return groups;
  }
}
