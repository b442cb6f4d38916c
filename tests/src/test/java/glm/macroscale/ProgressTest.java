package glm.macroscale;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.algebra.term.Value;
import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.eval.Interpreter;
import glm.eval.Observer;
import glm.output.print.Output;
import glm.syntax.Place;
import glm.syntax.SourceLoader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the progress line has to show of a derivation or a simulation. */
class ProgressTest {
  /** What was on show as the statements of a script gave their values, without repeats. */
  private static List<List<String>> shown(String script) {
    Set<List<String>> shown = new LinkedHashSet<>();
    Output output = new Output(new StringWriter());
    PrintStream reports =
        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
    Interpreter interpreter =
        new Settings().newInterpreter(output, new StreamConsole(output, reports, false));
    interpreter
        .whereabouts()
        .setFollower(
            new Observer() {
              @Override
              public void result(Place place, Value value) {
                shown.add(interpreter.whereabouts().loopValues());
              }
            });
    interpreter.scripts().run(SourceLoader.of("script", Models.LOAD + script));
    return List.copyOf(shown);
  }

  @Test
  void aLinearDerivationShowsItsOrderUntilTheNextStatement() {
    assertEquals(
        List.of(List.of("order 5 of the profiles"), List.of()),
        shown(Models.model(Models.EXCHANGER + ", order=5") + "a := 1$"));
  }

  @Test
  void aNonlinearOneShowsItsWeightAfterAnyLoop() {
    String model = Models.model("{df(p,t) = -p*q, df(q,t) = p^2-q}, amplitude={u=p}, order=n");
    assertEquals(
        List.of(List.of("n = 2", "weight 3 of 3"), List.of("n = 3", "weight 4 of 4")),
        shown("for n := 2:3 do " + model));
  }

  @Test
  void aSimulationShowsItsTime() {
    assertEquals(
        List.of("t = 0.5 of 0.5"),
        shown(Simulations.script("df(p,t) = -p^2", "initial={p=1}, duration=1/2")).get(1));
  }
}
