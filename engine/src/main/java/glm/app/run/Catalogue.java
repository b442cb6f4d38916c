package glm.app.run;

import glm.eval.BuiltinGroup;
import glm.library.calculus.CalculusBuiltins;
import glm.library.core.CoreBuiltins;
import glm.library.elementary.ElementaryBuiltins;
import glm.library.export.ExportBuiltins;
import glm.library.help.HelpBuiltins;
import glm.library.matrices.MatrixBuiltins;
import glm.library.plot.PlotBuiltins;
import glm.library.polynomials.PolynomialBuiltins;
import glm.library.solve.SolveBuiltins;
import glm.library.trigsimp.TrigsimpBuiltins;
import glm.macroscale.MacroscaleBuiltins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every section of the library. */
public final class Catalogue {
  private Catalogue() {}

  public static List<BuiltinGroup> sections() {
    List<BuiltinGroup> sections = new ArrayList<>();
    Collections.addAll(sections, CoreBuiltins.values());
    Collections.addAll(sections, ElementaryBuiltins.values());
    Collections.addAll(sections, PolynomialBuiltins.values());
    Collections.addAll(sections, MatrixBuiltins.values());
    Collections.addAll(sections, SolveBuiltins.values());
    Collections.addAll(sections, CalculusBuiltins.values());
    Collections.addAll(sections, TrigsimpBuiltins.values());
    Collections.addAll(sections, PlotBuiltins.values());
    Collections.addAll(sections, ExportBuiltins.values());
    Collections.addAll(sections, MacroscaleBuiltins.values());
    Collections.addAll(sections, HelpBuiltins.values());
    return sections;
  }
}
