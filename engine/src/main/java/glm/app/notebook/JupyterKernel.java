package glm.app.notebook;

import glm.app.dialogue.Editing;
import glm.app.run.Settings;
import glm.app.run.Version;
import glm.base.error.GlmError;
import glm.library.help.PlainText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.kernel.LanguageInfo;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.ContentType;
import org.dflib.jjava.jupyter.messages.Header;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.reply.CommInfoReply;
import org.dflib.jjava.jupyter.messages.reply.CompleteReply;
import org.dflib.jjava.jupyter.messages.reply.HistoryReply;
import org.dflib.jjava.jupyter.messages.reply.InspectReply;
import org.dflib.jjava.jupyter.messages.reply.InterruptReply;
import org.dflib.jjava.jupyter.messages.reply.IsCompleteReply;
import org.dflib.jjava.jupyter.messages.reply.KernelInfoReply;
import org.dflib.jjava.jupyter.messages.reply.ShutdownReply;
import org.dflib.jjava.jupyter.messages.request.CompleteRequest;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;
import org.dflib.jjava.jupyter.messages.request.InspectRequest;
import org.dflib.jjava.jupyter.messages.request.IsCompleteRequest;
import org.dflib.jjava.jupyter.messages.request.ShutdownRequest;
import org.zeromq.ZMQException;

/** The Jupyter kernel: the answer to each kind of request. A library speaks the protocol. */
public final class JupyterKernel {
  private static final int HELP_WIDTH = 80;

  /** The library sends in the background, and Java halts as soon as the kernel returns. */
  private static final long MILLIS_FOR_LAST_REPLY = 200;

  private final JupyterConnection connection;
  private final Cells cells;
  private final Editing editing;
  private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

  private JupyterKernel(JupyterConnection connection, Settings settings) {
    this.connection = connection;
    this.cells = new Cells(settings);
    this.editing = new Editing(cells.interpreter());
  }

  /** Serves the client that a connection file describes, until it asks for a shutdown or dies. */
  public static void serve(String connectionFile, Settings settings) {
    // Otherwise the library's logging warns that it has nowhere to log.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    JupyterKernel kernel = new JupyterKernel(open(connectionFile), settings);
    kernel.listen();
    String parent = System.getenv().getOrDefault("JPY_PARENT_PID", "");
    if (parent.matches("\\d{1,18}") && !System.getProperty("os.name").startsWith("Windows")) {
      ProcessHandle.of(Long.parseLong(parent))
          .ifPresent(client -> client.onExit().thenRun(() -> kernel.finished.complete(true)));
    }
    kernel.finished.join();
  }

  private static JupyterConnection open(String file) {
    try {
      return new JupyterConnection(
          KernelConnectionProperties.parse(Files.readString(Path.of(file))));
    } catch (IOException | GeneralSecurityException | RuntimeException failure) {
      throw new GlmError("cannot read " + file + " as a connection file of Jupyter");
    }
  }

  private void listen() {
    connection.setHandler(MessageType.EXECUTE_REQUEST, this::execute);
    connection.setHandler(MessageType.SHUTDOWN_REQUEST, this::shutDown);
    answer(MessageType.KERNEL_INFO_REQUEST, request -> information());
    answer(MessageType.COMPLETE_REQUEST, this::complete);
    answer(MessageType.INSPECT_REQUEST, this::inspect);
    answer(MessageType.IS_COMPLETE_REQUEST, JupyterKernel::isComplete);
    answer(MessageType.INTERRUPT_REQUEST, request -> interrupt());
    answer(MessageType.HISTORY_REQUEST, request -> new HistoryReply(List.of()));
    answer(MessageType.COMM_INFO_REQUEST, request -> new CommInfoReply(Map.of()));
    // At its usual limit the socket drops what a slow client has yet to read.
    connection.getIOPub().setSndHWM(0);
    try {
      connection.connect();
    } catch (ZMQException failure) {
      throw new GlmError("cannot open the kernel's ports: " + failure.getMessage());
    }
  }

  private <Q, A extends ContentType<A>> void answer(MessageType<Q> type, Function<Q, A> answer) {
    connection.setHandler(
        type,
        (client, request) -> {
          client.setBusyDeferIdle();
          client.reply(answer.apply(request.getContent()));
        });
  }

  private void execute(ShellReplyEnvironment client, Message<ExecuteRequest> request) {
    client.setBusyDeferIdle();
    cells.run(request.getContent(), client);
  }

  private InterruptReply interrupt() {
    cells.interrupt();
    return new InterruptReply();
  }

  private void shutDown(ShellReplyEnvironment client, Message<ShutdownRequest> request) {
    boolean restarts = request.getContent().isRestart();
    client.reply(restarts ? ShutdownReply.SHUTDOWN_AND_RESTART : ShutdownReply.SHUTDOWN);
    finished.completeOnTimeout(true, MILLIS_FOR_LAST_REPLY, TimeUnit.MILLISECONDS);
  }

  private static KernelInfoReply information() {
    String version = Version.number();
    LanguageInfo language =
        new LanguageInfo.Builder("reduce")
            .version(version)
            .mimetype("text/x-reduce")
            .fileExtension(".glm")
            .pygments("text")
            .codemirror("text/plain")
            .build();
    String banner = "glm " + version + ". For help: help df; or :help";
    return new KernelInfoReply(
        Header.PROTOCOL_VERISON, "glm", version, language, banner, List.of());
  }

  private CompleteReply complete(CompleteRequest request) {
    String code = request.getCode();
    int cursor = offset(code, request.getCursorPos());
    Editing.Completions found = editing.complete(code.substring(0, cursor));
    int start = code.codePointCount(0, found.start());
    return new CompleteReply(found.candidates(), start, request.getCursorPos(), Map.of());
  }

  private InspectReply inspect(InspectRequest request) {
    String code = request.getCode();
    String markdown = editing.describe(code, offset(code, request.getCursorPos()));
    if (markdown.isEmpty()) {
      return new InspectReply(false, DisplayData.EMPTY);
    }
    DisplayData data = new DisplayData(PlainText.of(markdown, HELP_WIDTH));
    data.putMarkdown(markdown);
    return new InspectReply(true, data);
  }

  private static IsCompleteReply isComplete(IsCompleteRequest request) {
    return Editing.isComplete(request.getCode())
        ? IsCompleteReply.VALID_CODE
        : IsCompleteReply.getIncompleteReplyWithIndent("");
  }

  /** Jupyter counts in code points. */
  private static int offset(String code, int position) {
    return code.offsetByCodePoints(0, Math.min(position, code.codePointCount(0, code.length())));
  }
}
