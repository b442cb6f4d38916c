package glm.macroscale;

import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.eval.Interpreter;
import glm.macroscale.result.Model;
import glm.macroscale.result.ModelExpressions;
import glm.macroscale.verification.Candidate;
import glm.output.print.Output;
import glm.syntax.SourceLoader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code verify} passes a true model, and fails it once any one coefficient is changed. */
class VerificationTest {
  private static final Arithmetic EXACT = Arithmetic.exact(KernelOrder.DEFAULT);

  static List<String> problems() {
    return List.of(
        EXCHANGER + ", amplitude={u=p}, order=4",
        "df(c,t) = -y*df(c,x) + df(c,y,2), order=3, " + WALLS,
        "df(c,t,2) = df(layers(x,{1,2},{2,1})*df(c,x),x), space={x}, period={x=3}, order=4",
        "{df(p,t) = sin(q)*p, df(q,t) = -q + p^2}, order=4",
        "{df(p,t) = df(q,x), df(q,t) = exp(p) - q}, space={x}, about={p=u, q=exp(u)}, amplitude={u=p}",
        "df(p,t,2) + p = p^2, amplitude={a=mean(p*exp(-i*t)), b=mean(p*exp(i*t))}");
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyCoefficientMatters(String problem) {
    ModelExpressions model = derived(problem).expansions();
    Candidate right = model.candidate();
    assertTrue(vanish(model.residuals(right)));
    for (List<Quotient> rates : corruptions(right.rates())) {
      Candidate wrong =
          new Candidate(
              right.amplitudes(),
              right.definitions(),
              right.fields(),
              right.timeOrder(),
              rates,
              right.weight());
      assertFalse(vanish(model.residuals(wrong)), rates.toString());
    }
    for (List<Quotient> fields : corruptions(right.fields())) {
      Candidate wrong =
          new Candidate(
              right.amplitudes(),
              right.definitions(),
              fields,
              right.timeOrder(),
              right.rates(),
              right.weight());
      assertFalse(vanish(model.residuals(wrong)), fields.toString());
    }
  }

  private static boolean vanish(List<Quotient> residuals) {
    return residuals.stream().allMatch(Quotient::isZero);
  }

  /** The values with each term in turn doubled. */
  private static List<List<Quotient>> corruptions(List<Quotient> values) {
    List<List<Quotient>> corruptions = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Quotient value = values.get(i);
      for (int term = 0; term < value.numerator().size(); term++) {
        List<Quotient> changed = new ArrayList<>(values);
        changed.set(
            i, EXACT.add(value, EXACT.quotient(value.numerator().term(term), value.denominator())));
        corruptions.add(changed);
      }
    }
    assertFalse(corruptions.isEmpty());
    return corruptions;
  }

  private static Model derived(String problem) {
    Output output = new Output(new StringWriter());
    Interpreter interpreter =
        new Settings()
            .newInterpreter(
                output,
                new StreamConsole(output, new PrintStream(OutputStream.nullOutputStream()), false));
    interpreter.scripts().run(SourceLoader.of("script", LOAD + model(problem)));
    return (Model) interpreter.lastResult();
  }
}
