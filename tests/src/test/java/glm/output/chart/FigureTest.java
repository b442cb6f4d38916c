package glm.output.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options and formats that every command that draws shares. */
class FigureTest {
  private static final String LABELLED =
      "k^2,k^3,k=(1/100 .. 100),xlabel=\"κ <a&b>\",legend={\"Fick\",\"\"},size={8.6,6}";

  @TempDir Path folder;

  private Scripts.Run plot(String arguments, String file) {
    String script = "plot(" + arguments + ",output=\"" + file + "\");";
    return Scripts.run(script, settings -> settings.folder = folder);
  }

  private String svg(String arguments) throws IOException {
    plot(arguments, "f.svg");
    return Files.readString(folder.resolve("f.svg"));
  }

  @Test
  void svgKeepsTextAsTextAtTheSizeAskedFor() throws IOException {
    String svg = svg(LABELLED);
    for (String part : List.of(">κ &lt;a&amp;b&gt;<", ">Fick<", "width=\"243.78pt\"")) {
      assertTrue(svg.contains(part), part);
    }
    assertFalse(svg.contains("k^3") || svg.contains("<image"));
  }

  @Test
  void aPowerIsAStraightLineOnLogarithmicAxes() throws IOException {
    String svg = svg("k^3,k=(1/100 .. 100),logscale=xy,legend=none");
    String longest =
        Pattern.compile(" d=\"([^\"]*)\"")
            .matcher(svg)
            .results()
            .map(found -> found.group(1))
            .reduce("", (a, b) -> a.length() > b.length() ? a : b);
    double[] path =
        Pattern.compile("[ ML]+")
            .splitAsStream(longest.substring(1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    int last = path.length - 2;
    assertTrue(last > 400);
    double slope = (path[last + 1] - path[1]) / (path[last] - path[0]);
    for (int i = 0; i < last; i += 2) {
      assertEquals(path[1] + slope * (path[i] - path[0]), path[i + 1], 0.01);
    }
  }

  @Test
  void aPdfIsReadByAnotherProgram() throws IOException {
    plot(LABELLED, "f.PDF");
    assertTrue(Programs.run(folder, "pdftotext", "f.PDF", "-").contains("κ <a&b>"));
    assertTrue(Programs.run(folder, "pdffonts", "f.PDF").matches("(?s).*Liberation.* yes yes.*"));
    assertTrue(Programs.run(folder, "pdfinfo", "f.PDF").contains("243.78 x 170.08 pts"));
  }

  @Test
  void aPngOfAGivenSizeHas300DotsToTheInch() throws IOException {
    plot("x*y,size={10.16,7.62},points=4,refine=0", "f.png");
    assertEquals(1200, ImageIO.read(folder.resolve("f.png").toFile()).getWidth());
  }

  @Test
  void negativeValuesOnALogarithmicAxisAreNeverDroppedInSilence() throws IOException {
    assertTrue(svg("rate=-x^2,x=(1 .. 9),logscale=y").contains(">−(rate)<"));
    assertTrue(plot("x,logscale", "f.svg").reports().contains("leaves out the negative values"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,logscale=w|x, y or xy",
        "x,size={1,2}|3 to 50 centimetres",
        "x,x^2,legend={\"a\"}|a list of 2 strings",
        "0,logscale=y|every value is 0"
      })
  void refusals(String arguments, String cause) {
    String reports = plot(arguments, "f.svg").reports();
    assertTrue(reports.contains(cause), reports);
    assertFalse(Files.exists(folder.resolve("f.svg")));
  }
}
