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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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
    interpreter.setPrinter(new TypesetPrinter(interpreter, output, cell, dialogue.plainPrinter()));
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
    // A console asks for the count with a blank cell.
    boolean counted =
        request.shouldStoreHistory() && !request.isSilent() && !request.getCode().isBlank();
    int count = counted ? number : number - 1;
    if (!request.isSilent() && !request.getCode().isBlank()) {
      client.publish(new PublishExecuteInput(request.getCode(), count));
    }
    Consumer<String> entry = counted ? dialogue::enter : dialogue::enterAside;
    GlmError error =
        attempt(
            () -> entry.accept(request.getCode()),
            request.isSilent() ? cell::discard : () -> cell.sendTo(client));
    if (error == null) {
      client.reply(new CellSucceeded(count, evaluate(request.getUserExpr())));
      return;
    }
    if (request.shouldStopOnError() && !request.isSilent()) {
      skipQueuedCells(client);
    }
    List<String> lines = Reports.of(error).lines().toList();
    if (!request.isSilent()) {
      client.publish(new PublishError(nameOf(error), error.cause(), lines));
    }
    refuse(new ErrorReply(nameOf(error), error.cause(), lines), count, client);
  }

  /** Does some work on another thread, and meanwhile passes on its output. */
  private @Nullable GlmError attempt(Runnable work, Runnable passOn) {
    cell.beginCell();
    CompletableFuture<@Nullable GlmError> done =
        CompletableFuture.supplyAsync(() -> failureOf(work), task -> new Thread(task).start());
    do {
      done.copy().completeOnTimeout(null, MILLIS_BETWEEN_SENDS, TimeUnit.MILLISECONDS).join();
      passOn.run();
    } while (!done.isDone());
    passOn.run();
    return done.join();
  }

  /** The values that a client asks for along with a cell. */
  private Map<String, Map<String, Object>> evaluate(@Nullable Map<String, String> expressions) {
    Map<String, Map<String, Object>> values = new LinkedHashMap<>();
    for (var asked : Objects.requireNonNullElse(expressions, Map.<String, String>of()).entrySet()) {
      StringBuilder text = new StringBuilder();
      GlmError error =
          attempt(() -> text.append(dialogue.describe(asked.getValue())), cell::discard);
      values.put(
          asked.getKey(),
          error == null
              ? CellSucceeded.value(text.toString())
              : CellSucceeded.error(
                  nameOf(error), error.cause(), Reports.of(error).lines().toList()));
    }
    return values;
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

  private static @Nullable GlmError failureOf(Runnable work) {
    try {
      work.run();
    } catch (Scripts.Quit quit) {
      // A listing that ends in bye ends only its cell.
    } catch (GlmError error) {
      return error;
    } catch (RuntimeException | Error thrown) {
      return Supervisor.unexpected(thrown);
    }
    return null;
  }

  private static String nameOf(GlmError error) {
    return error instanceof Supervisor.Stopped ? "stopped" : "error";
  }

  private static void refuse(ErrorReply reply, int number, ReplyEnvironment client) {
    reply.setExecutionCount(number);
    client.replyError(ExecuteReply.MESSAGE_TYPE.error(), reply);
  }
}
