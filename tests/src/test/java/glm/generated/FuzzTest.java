package glm.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.app.run.Settings;
import glm.app.run.StreamConsole;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.eval.Scripts;
import glm.output.print.Output;
import glm.syntax.SourceLoader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every spoilt script gives a result or a placed error, and one that runs for long stops when it is
 * interrupted. The properties {@code glm.inputs} and {@code glm.seed} set how many are run and the
 * first seed.
 */
class FuzzTest {
  private static final long FIRST_SEED = Long.getLong("glm.seed", 0);
  private static final int COUNT = Integer.getInteger("glm.inputs", 3000);

  /** Processor time, which a busy machine does not stretch. */
  private static final long NANOS_BEFORE_INTERRUPTING = 1_000_000_000L;

  private static final long NANOS_BEFORE_A_HANG = 20_000_000_000L;

  private final Settings settings = new Settings();

  /** An input for each kind of fault. */
  private final Map<String, String> faults = new ConcurrentSkipListMap<>();

  private final List<String> interrupted = new ArrayList<>();
  private volatile long seed = FIRST_SEED;
  private int sound;

  @Test
  void everyInputGivesAResultOrAPlacedError(@TempDir Path folder)
      throws IOException, InterruptedException {
    Mutator mutator = new Mutator(Path.of("src/test/resources/scripts"), Path.of("../docs"));
    settings.folder = folder;
    settings.keepsGoing = true;
    settings.mostDepth = 100;
    settings.mostDigits = 2000;
    settings.mostTerms = 2000;
    Runnable work =
        () -> {
          for (long next = FIRST_SEED; next < FIRST_SEED + COUNT; next++) {
            seed = next;
            run(mutator.input(next));
          }
        };
    Thread worker = new Thread(null, work, "fuzz", settings.stackBytes());
    worker.setDaemon(true);
    worker.start();
    watch(worker, mutator);
    System.out.println(COUNT + " inputs, " + sound + " without error, interrupted: " + interrupted);
    assertEquals(Map.of(), faults);
    assertTrue(sound > COUNT / 20, "the edits should leave some scripts sound");
  }

  private void watch(Thread worker, Mutator mutator) throws InterruptedException {
    long watched = -1;
    long since = 0;
    while (worker.isAlive()) {
      long now = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
      if (seed != watched) {
        watched = seed;
        since = now;
      } else if (now - since > NANOS_BEFORE_A_HANG) {
        faults.put("a hang at " + List.of(worker.getStackTrace()), mutator.input(watched));
        return;
      } else if (now - since > NANOS_BEFORE_INTERRUPTING) {
        worker.interrupt();
      }
      worker.join(50);
    }
  }

  private void run(String input) {
    ByteArrayOutputStream reports = new ByteArrayOutputStream();
    Output output = new Output(Writer.nullWriter());
    StreamConsole console =
        new StreamConsole(output, new PrintStream(reports, false, StandardCharsets.UTF_8), false);
    Thread.interrupted();
    try {
      settings.newInterpreter(output, console).scripts().run(SourceLoader.of("input", input));
      sound += console.failed() ? 0 : 1;
    } catch (Scripts.Quit quit) {
      sound++;
    } catch (Interruption stop) {
      interrupted.add("\n" + input);
    } catch (RuntimeException | Error crash) {
      StackTraceElement[] trace = crash.getStackTrace();
      String where = List.of(trace).subList(0, Math.min(4, trace.length)).toString();
      faults.putIfAbsent(
          "\n" + (crash instanceof GlmError ? crash : crash.getClass()) + where, "\n" + input);
    }
    if (reports.toString(StandardCharsets.UTF_8).contains("glm: error")) {
      faults.putIfAbsent("an error without a place", input);
    }
  }
}
