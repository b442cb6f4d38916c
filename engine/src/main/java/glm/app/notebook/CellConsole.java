package glm.app.notebook;

import glm.app.run.Reports;
import glm.base.error.GlmError;
import glm.eval.Console;
import glm.output.chart.PictureFormat;
import glm.syntax.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;

/** Shows warnings, notes and pictures under the cell that is running. */
final class CellConsole implements Console {
  private final CellOutput cell;
  private final boolean strict;

  CellConsole(CellOutput cell, boolean strict) {
    this.cell = cell;
    this.strict = strict;
  }

  @Override
  public void warning(Place place, String message) {
    if (strict) {
      throw new GlmError(place, message);
    }
    cell.warn(Reports.of(place, "warning", message));
  }

  @Override
  public void note(String message) {
    char[] line = (message + "\n").toCharArray();
    cell.write(line, 0, line.length);
  }

  @Override
  public void picture(Path file) {
    DisplayData data = new DisplayData("the picture " + file);
    try {
      PictureFormat format = PictureFormat.named(file.toString());
      if (format == PictureFormat.SVG) {
        data.putData("image/svg+xml", Files.readString(file));
      } else {
        String type = format == PictureFormat.PDF ? "application/pdf" : "image/png";
        data.putData(type, Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
      }
    } catch (IOException failure) {
      throw new GlmError("cannot read the picture " + file);
    }
    cell.display(data);
  }

  @Override
  public void error(GlmError error) {
    cell.warn(Reports.of(error));
  }
}
