package glm.eval;

import glm.output.chart.Chart;
import glm.output.chart.FigureOptions;
import java.nio.file.Path;

/** The last step of every command that draws. */
public final class Figures {
  private Figures() {}

  /** Writes a chart, warns of what it lacks, and tells the user where it is. */
  public static void show(Session session, Chart chart, FigureOptions options, Path file) {
    for (String warning : chart.write(file, options)) {
      session.algebra().warnSeparately(warning);
    }
    session.showPicture(file);
  }
}
