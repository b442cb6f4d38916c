package glm.app.notebook;

import glm.app.dialogue.Dialogue;
import glm.app.run.Reports;
import glm.app.run.Settings;
import glm.app.run.Supervisor;
import glm.base.error.GlmError;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.output.print.Output;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dflib.jjava.jupyter.channels.ReplyEnvironment;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.messages.publish.PublishError;
import org.dflib.jjava.jupyter.messages.publish.PublishExecuteInput;
import org.dflib.jjava.jupyter.messages.reply.ErrorReply;
import org.dflib.jjava.jupyter.messages.reply.ExecuteReply;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;
import org.jspecify.annotations.Nullable;
import org.zeromq.ZMQ;

/** Runs a notebook's cells, and sends their output while they run. */
final class Cells {
  private static final long MILLIS_BETWEEN_SENDS = 100;

  /** Requests that were waiting are read in quicker succession than this. */
  private static final Duration QUEUE_GAP = Duration.ofMillis(500);

  private final CellOutput cell = new CellOutput();
  private final Output output = new Output(cell);
  private final Dialogue dialogue;
  private Instant skipsUntil = Instant.MIN;

  Cells(Settings settings) {
    CellConsole console = new CellConsole(cell, settings.strict);
    dialogue = new Dialogue(settings, output, console, Dialogue.Numbering.EACH_INPUT);
    Interpreter interpreter = dialogue.interpreter();
    interpreter.setPrinter(
        new TypesetPrinter(interpreter.style(), output, cell, dialogue.plainPrinter()));
  }

  Interpreter interpreter() {
    return dialogue.interpreter();
  }

  void run(ExecuteRequest request, ShellReplyEnvironment client) {
    int number = dialogue.number();
    if (Instant.now().isBefore(skipsUntil)) {
      skipQueuedCells(client);
      refuse(new ErrorReply("skipped", "an earlier cell failed", List.of()), number - 1, client);
      return;
    }
    if (request.getCode().isBlank()) {
      // A console asks so for the count.
      client.reply(new ExecuteReply(number - 1, Map.of()));
      return;
    }
    client.publish(new PublishExecuteInput(request.getCode(), number));
    cell.beginCell();
    CompletableFuture<@Nullable GlmError> done =
        CompletableFuture.supplyAsync(
            () -> enter(request.getCode()), work -> new Thread(work).start());
    do {
      done.copy().completeOnTimeout(null, MILLIS_BETWEEN_SENDS, TimeUnit.MILLISECONDS).join();
      cell.sendTo(client);
    } while (!done.isDone());
    cell.sendTo(client);
    GlmError error = done.join();
    if (error == null) {
      client.reply(new ExecuteReply(number, Map.of()));
      return;
    }
    if (request.shouldStopOnError()) {
      skipQueuedCells(client);
    }
    report(error, number, client);
  }

  /** The cells that wait behind a failed one would run without its definitions. */
  private void skipQueuedCells(ShellReplyEnvironment client) {
    boolean waiting = (client.getShell().getEvents() & ZMQ.Poller.POLLIN) != 0;
    skipsUntil = waiting ? Instant.now().plus(QUEUE_GAP) : Instant.MIN;
  }

  /** Stops the cell that is running, if any. Any thread may call this. */
  void interrupt() {
    dialogue.supervisor().stop("interrupted");
  }

  private @Nullable GlmError enter(String code) {
    try {
      dialogue.enter(code);
    } catch (Scripts.Quit quit) {
      // A listing that ends in bye ends only its cell.
    } catch (GlmError error) {
      return error;
    } catch (RuntimeException | Error thrown) {
      return Supervisor.unexpected(thrown);
    }
    return null;
  }

  private static void report(GlmError error, int number, ReplyEnvironment client) {
    String name = error instanceof Supervisor.Stopped ? "stopped" : "error";
    List<String> lines = Reports.of(error).lines().toList();
    client.publish(new PublishError(name, error.cause(), lines));
    refuse(new ErrorReply(name, error.cause(), lines), number, client);
  }

  private static void refuse(ErrorReply reply, int number, ReplyEnvironment client) {
    reply.setExecutionCount(number);
    client.replyError(ExecuteReply.MESSAGE_TYPE.error(), reply);
  }
}
