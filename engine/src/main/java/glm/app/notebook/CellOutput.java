package glm.app.notebook;

import glm.base.error.Interruption;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dflib.jjava.jupyter.channels.ReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.publish.PublishDisplayData;
import org.dflib.jjava.jupyter.messages.publish.PublishStream;
import org.dflib.jjava.jupyter.messages.publish.PublishStream.StreamType;

/**
 * What a cell has shown and the notebook has yet to get. The engine's thread only adds to it, since
 * an interrupt must never reach a thread that is using a socket.
 */
final class CellOutput extends Writer {
  /**
   * Jupyter's server discards output beyond a thousand messages a second. On a busy machine
   * nbclient reads little more than half that, and gives up on what it has not read soon after the
   * reply.
   */
  private static final int MOST_MESSAGES_A_SEND = 60;

  private final StringBuilder text = new StringBuilder();
  private final List<Consumer<ReplyEnvironment>> pending = new ArrayList<>();
  private boolean afterText;

  @Override
  public synchronized void write(char[] characters, int from, int length) {
    // The notebook sets each output apart, so it needs no blank line first.
    boolean separates = !afterText && length == 1 && characters[from] == '\n';
    if (!separates) {
      text.append(characters, from, length);
      afterText = true;
    }
  }

  synchronized void display(DisplayData data) {
    add(client -> client.publish(new PublishDisplayData(data)));
  }

  synchronized void warn(String report) {
    add(client -> client.publish(new PublishStream(StreamType.ERR, report)));
  }

  synchronized void beginCell() {
    afterText = false;
  }

  /** Sends all that is waiting. */
  void sendTo(ReplyEnvironment client) {
    take().forEach(message -> message.accept(client));
  }

  /** Drops all that is waiting. */
  void discard() {
    take();
  }

  private synchronized List<Consumer<ReplyEnvironment>> take() {
    endText();
    List<Consumer<ReplyEnvironment>> taken = List.copyOf(pending);
    pending.clear();
    notifyAll();
    return taken;
  }

  private void add(Consumer<ReplyEnvironment> message) {
    while (pending.size() >= MOST_MESSAGES_A_SEND) {
      try {
        wait();
      } catch (InterruptedException request) {
        throw new Interruption();
      }
    }
    endText();
    pending.add(message);
    afterText = false;
  }

  private void endText() {
    if (!text.isEmpty()) {
      PublishStream stream = new PublishStream(StreamType.OUT, text.toString());
      pending.add(client -> client.publish(stream));
      text.setLength(0);
    }
  }

  @Override
  public void flush() {
    // The kernel sends what is waiting several times a second.
  }

  @Override
  public void close() {
    // The sockets are the kernel's.
  }
}
