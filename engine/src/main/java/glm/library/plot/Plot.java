package glm.library.plot;

import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.eval.Call;
import glm.eval.Figures;
import glm.eval.Library;
import glm.output.chart.Chart;
import glm.output.chart.PictureFormat;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The function {@code plot}. With no window to show or close, its companions have no work. */
final class Plot implements Library {
  private static final String EXTENSION = ".png";

  private final Set<Path> written = new HashSet<>();

  @Override
  public Value call(Call call) {
    if (!call.name().equals("plot")) {
      call.expect(0);
      return Nothing.NOTHING;
    }
    PlotRequest request = new PlotRequest(call);
    Chart chart = new Picture(request, call.algebra()).chart();
    Path file = unusedFile(request.settings().text("output", ""), call);
    Figures.show(call.session(), chart, request.settings().figure(), file);
    written.add(file);
    return Nothing.NOTHING;
  }

  /** The file asked for, or else plot-1.png; numbered on if this run has already written it. */
  private Path unusedFile(String wanted, Call call) {
    int dot = wanted.lastIndexOf('.');
    boolean hasExtension = dot > wanted.lastIndexOf('/') + 1;
    String stem = wanted.isEmpty() ? "plot" : hasExtension ? wanted.substring(0, dot) : wanted;
    boolean known = hasExtension && PictureFormat.named(wanted) != null;
    if (hasExtension && !known) {
      call.algebra()
          .warn("plot writes only PNG, SVG and PDF pictures, so it does not write " + wanted);
    }
    String extension = known ? wanted.substring(dot) : EXTENSION;
    for (int number = 1; ; number++) {
      String suffix = number == 1 && !wanted.isEmpty() ? "" : "-" + number;
      Path file = call.session().file(stem + suffix + extension).normalize();
      if (!written.contains(file)) {
        return file;
      }
    }
  }
}
