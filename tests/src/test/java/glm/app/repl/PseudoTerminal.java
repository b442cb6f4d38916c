package glm.app.repl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import glm.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A glm on a pseudo-terminal, which Python provides, with keys to press and a screen to read. */
final class PseudoTerminal implements AutoCloseable {
  static final int COLUMNS = 50;

  /** A test that is started in the background would pass on an ignored SIGINT. */
  private static final String RELAY =
      """
      import os, pty, signal, sys
      signal.signal(signal.SIGINT, signal.SIG_DFL)
      sys.exit(os.WEXITSTATUS(pty.spawn(sys.argv[1:])))
      """;

  /** The editor asks the terminal to bracket pasted text when it begins to read. */
  private static final String READING = "\033[?2004h";

  private static final long PATIENCE_SECONDS = 90;

  private final Process relay;
  private final StringBuilder unread = new StringBuilder();

  PseudoTerminal(Path folder, String... arguments) {
    List<String> command = new ArrayList<>(List.of("python3", "-c", RELAY, "sh", "-c"));
    command.addAll(List.of("stty rows 60 cols " + COLUMNS + "; exec \"$@\"", "sh"));
    command.addAll(List.of(Programs.java("-Xmx400m", "glm.app.cli.Main")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("TERM", "xterm");
    builder.environment().put("XDG_STATE_HOME", folder.resolve("state").toString());
    try {
      relay = builder.redirectErrorStream(true).start();
    } catch (IOException absent) {
      abort("python3 is not installed");
      throw new AssertionError(absent);
    }
  }

  void press(String keys) throws IOException {
    relay.getOutputStream().write(keys.getBytes(ISO_8859_1));
    relay.getOutputStream().flush();
  }

  /** Types a line, and gives what shows up to the next prompt. */
  String enter(String keys) throws IOException, InterruptedException {
    press(keys + "\r");
    return awaitPrompt();
  }

  String awaitPrompt() throws IOException, InterruptedException {
    return await(READING);
  }

  /** Waits for some text, and gives all that has shown up to its end, less control sequences. */
  String await(String text) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (unread.indexOf(text) < 0) {
      boolean running = relay.isAlive();
      int count = relay.getInputStream().available();
      if (count == 0 && !running || System.nanoTime() > deadline) {
        fail("never saw " + plain(text) + " in:\n" + plain(unread.toString()));
      }
      unread.append(new String(relay.getInputStream().readNBytes(count), ISO_8859_1));
      Thread.sleep(5);
    }
    int end = unread.indexOf(text) + text.length();
    String shown = unread.substring(0, end);
    unread.delete(0, end);
    return plain(shown);
  }

  int status() {
    return relay.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join().exitValue();
  }

  private static String plain(String shown) {
    return shown.replaceAll("\033(\\[[0-9;?]*[a-zA-Z]|[=>]|\\(B)|\r", "");
  }

  @Override
  public void close() {
    relay.descendants().forEach(ProcessHandle::destroyForcibly);
    relay.destroyForcibly();
  }
}
