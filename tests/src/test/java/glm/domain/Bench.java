package glm.domain;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.eval.Interpreter;
import glm.output.print.Output;
import glm.rewrite.simplify.Algebra;
import glm.syntax.SourceLoader;
import java.io.StringWriter;

/** An engine whose values a test can hold. */
public final class Bench {
  private final Interpreter interpreter;

  public Bench() {
    Output output = new Output(new StringWriter());
    interpreter =
        new Settings().newInterpreter(output, new StreamConsole(output, System.err, false));
  }

  public Algebra algebra() {
    return interpreter.algebra();
  }

  public Quotient value(String expression) {
    interpreter.scripts().run(SourceLoader.of("test", expression + "$"));
    return (Quotient) interpreter.lastResult();
  }

  public Kernel name(String name) {
    return algebra().kernels().name(name);
  }
}
