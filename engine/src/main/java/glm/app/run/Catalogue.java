package glm.app.run;

import glm.eval.Section;
import glm.library.calculus.CalculusSection;
import glm.library.core.CoreSection;
import glm.library.elementary.ElementarySection;
import glm.library.export.ExportSection;
import glm.library.help.HelpSection;
import glm.library.matrices.MatrixSection;
import glm.library.plot.PlotSection;
import glm.library.polynomials.PolynomialSection;
import glm.library.solve.SolveSection;
import glm.library.trigsimp.TrigsimpSection;
import glm.macroscale.MacroscaleSection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every section of the library. */
public final class Catalogue {
  private Catalogue() {}

  public static List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    Collections.addAll(sections, CoreSection.values());
    Collections.addAll(sections, ElementarySection.values());
    Collections.addAll(sections, PolynomialSection.values());
    Collections.addAll(sections, MatrixSection.values());
    Collections.addAll(sections, SolveSection.values());
    Collections.addAll(sections, CalculusSection.values());
    Collections.addAll(sections, TrigsimpSection.values());
    Collections.addAll(sections, PlotSection.values());
    Collections.addAll(sections, ExportSection.values());
    Collections.addAll(sections, MacroscaleSection.values());
    Collections.addAll(sections, HelpSection.values());
    return sections;
  }
}
