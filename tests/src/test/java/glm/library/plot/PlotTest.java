package glm.library.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.output.chart.Axis;
import glm.output.chart.Curve;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotTest {
  private static String plot(String arguments, Path file) {
    return "plot(" + arguments + ",output=\"" + file + "\");";
  }

  /** The pixels that are not grey, as those of the frame and text are. */
  private static int colouredPixels(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    int count = 0;
    for (int rgb :
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth())) {
      count += Math.abs((rgb >> 16 & 255) - (rgb & 255)) > 30 ? 1 : 0;
    }
    return count;
  }

  private static Track track(DoubleUnaryOperator function, double low, double high) {
    return new Track(
        x -> new double[] {x[0], function.applyAsDouble(x[0])}, new PlotRange(low, high, 0), 256);
  }

  private static long gaps(Track track) {
    return track.refined(8).stream().filter(point -> !Curve.isFinite(point)).count();
  }

  @Test
  void drawsEachKindOfShape(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("shape.png");
    for (String arguments :
        List.of(
            "tan x,sin(x)/x,x=(-4 .. 4),title=\"poles\"",
            "x^2+y^2={4,9}",
            "{{0,0},{1,2},{2,1}}",
            "point(cos s,sin s,s),s=(0 .. 2*pi)",
            "sin(x*y),x=(0 .. 2),y=(0 .. 2)/8,refine=0,hidden3d,contour,view=\"50,120\"",
            "x^2+y^2+z^2=50,points=8,refine=0")) {
      assertTrue(Scripts.warnings(plot(arguments, file)).contains("shape.png"), arguments);
      assertTrue(colouredPixels(file) > 1000, arguments);
    }
  }

  @Test
  void aScriptsOwnOperatorDrawsAsTheBuiltInThatItCopies(@TempDir Path folder) throws IOException {
    String rule = "operator own; let own(~x)=>(if x<0 then -x else x) when numberp x; ";
    Path own = folder.resolve("own.png");
    Path builtIn = folder.resolve("abs.png");
    Scripts.output(rule + plot("own(x),nokey", own) + plot("abs(x),nokey", builtIn));
    assertEquals(-1, Files.mismatch(own, builtIn));
  }

  @Test
  void anExpandedPowerKeepsItsDigits(@TempDir Path folder) throws IOException {
    String range = ",x=(0 .. 2),y=(-1 .. 2),nokey";
    Path expanded = folder.resolve("expanded.png");
    Path whole = folder.resolve("whole.png");
    Scripts.output(plot("(x-1)^60" + range, expanded) + plot("abs(x-1)^60" + range, whole));
    assertEquals(colouredPixels(whole), colouredPixels(expanded), 20);
  }

  @Test
  void neverOverwritesAPictureOfTheSameRun(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("wave.png");
    Scripts.output(plot("sin x", file) + plot("cos x", file));
    assertNotEquals(-1, Files.mismatch(file, folder.resolve("wave-2.png")));
  }

  @Test
  void breaksCurvesAtPolesAndJumpsOnly() {
    assertEquals(4, gaps(track(Math::tan, -6, 6)));
    assertEquals(3, gaps(track(Math::floor, 0.3, 3.4)));
    assertEquals(0, gaps(track(x -> Math.tanh(1e5 * x), -1, 1.1)));
    assertEquals(0, gaps(track(Math::exp, -10, 10)));
  }

  @Test
  void limitsAnAxisForAPoleButNotForGrowth() {
    assertEquals(0, verticalAxis(track(Math::tan, -6, 6)).high(), 30);
    assertTrue(Double.isNaN(verticalAxis(track(Math::exp, -10, 10)).high()));
  }

  private static Axis verticalAxis(Track track) {
    Extent extent = new Extent(2);
    extent.add(track.evenPoints(), track.refined(8));
    return extent.withoutPoles(Axis.of(""), 1);
  }

  @Test
  void findsACircleButNotAPole() {
    PlotRange side = new PlotRange(-2, 2, 0);
    List<double[]> circle = new Levels(p -> p[0] * p[0] + p[1] * p[1] - 1).curve(side, side, 40);
    double length = 0;
    for (int i = 0; i < circle.size(); i += 3) {
      length +=
          Math.hypot(
              circle.get(i)[0] - circle.get(i + 1)[0], circle.get(i)[1] - circle.get(i + 1)[1]);
    }
    assertEquals(2 * Math.PI, length, 0.01);
    assertEquals(List.of(), new Levels(p -> 1 / (p[0] - p[1] - 0.03)).curve(side, side, 40));
  }

  @Test
  void saysWhatIsWrong(@TempDir Path folder) {
    assertTrue(Scripts.error("plot(a*b*x,x=(0 .. 1));").contains("no value or range for a, b"));
    assertTrue(Scripts.error("plot(x,x=(0 .. b));").contains("b has no numerical value"));
    assertTrue(Scripts.error("plot(sqrt(-1-x^2));").contains("has no real value"));
    assertTrue(Scripts.error("plot(x,points=0);").contains("points must be an integer"));
    assertTrue(Scripts.error(plot("x", folder.resolve("no/a.png"))).contains("no such folder"));
  }
}
