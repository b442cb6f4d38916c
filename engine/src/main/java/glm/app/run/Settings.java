package glm.app.run;

import glm.base.error.Memory;
import glm.eval.Console;
import glm.eval.Interpreter;
import glm.output.print.Output;
import glm.rewrite.simplify.NestingLimits;
import java.nio.file.Path;

/** How an engine is to run. A limit of 0 leaves the engine's own. */
public final class Settings {
  public Path folder = Path.of("");
  public boolean remembers = true;
  public boolean keepsGoing;
  public boolean strict;
  public int mostDepth = NestingLimits.DEFAULT_DEPTH;
  public long mostDigits;
  public long mostTerms;
  public long timeoutMillis;

  /** Whether work stops when the heap is nearly full, which suits a JVM that only runs glm. */
  public boolean watchesHeap = true;

  public Interpreter newInterpreter(Output output, Console console) {
    Interpreter interpreter =
        new Interpreter(Catalogue.groups(), output, console, folder, remembers);
    interpreter.scripts().setKeepsGoing(keepsGoing);
    interpreter.simplifier().limits().setDeepest(mostDepth);
    if (mostDigits > 0) {
      interpreter.simplifier().arithmetic().setMostDigits(mostDigits);
    }
    if (mostTerms > 0) {
      interpreter.simplifier().arithmetic().setMostTerms(mostTerms);
    }
    return interpreter;
  }

  /**
   * The stack that an engine's thread needs. Only what is used takes up memory, but all counts
   * against {@code ulimit -v}.
   */
  public long stackBytes() {
    long most = Memory.addressSpace() > 0 ? Memory.addressSpace() / 12 : 16L << 30;
    return Math.min(most, Math.max(1L << 30, mostDepth * 16_384L));
  }
}
