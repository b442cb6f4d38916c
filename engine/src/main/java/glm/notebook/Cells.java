package glm.notebook;

import glm.dialogue.Dialogue;
import glm.error.GlmError;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.print.Output;
import glm.run.Reports;
import glm.run.Settings;
import glm.run.Supervisor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dflib.jjava.jupyter.channels.ReplyEnvironment;
import org.dflib.jjava.jupyter.messages.publish.PublishError;
import org.dflib.jjava.jupyter.messages.publish.PublishExecuteInput;
import org.dflib.jjava.jupyter.messages.reply.ErrorReply;
import org.dflib.jjava.jupyter.messages.reply.ExecuteReply;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;
import org.jspecify.annotations.Nullable;

/** Runs a notebook's cells, and sends their output while they run. */
final class Cells {
  private static final long MILLIS_BETWEEN_SENDS = 100;

  private final CellOutput cell = new CellOutput();
  private final Output output = new Output(cell);
  private final Dialogue dialogue;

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

  void run(ExecuteRequest request, ReplyEnvironment client) {
    int number = dialogue.number();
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
    } else {
      report(error, number, client);
    }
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
    ErrorReply reply = new ErrorReply(name, error.cause(), lines);
    reply.setExecutionCount(number);
    client.replyError(ExecuteReply.MESSAGE_TYPE.error(), reply);
  }
}
