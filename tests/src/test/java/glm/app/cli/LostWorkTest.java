package glm.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import glm.Programs;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** However a run ends, what it wrote is kept; and what it could not write is an error. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LostWorkTest {
  private static final String WRITES = "out \"kept\"$ write 6*7; ";
  private static final File FULL_DISK = new File("/dev/full");

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stopWhatStillRuns() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void anErrorKeepsTheFile() throws IOException {
    assertFails(start(glm("-e", WRITES + "1/0;")), "division by zero");
    assertKept();
  }

  @Test
  void aTimeoutKeepsTheFile() throws IOException {
    Process run = start(glm("--timeout", "4", "-e", WRITES + "while 1 do;"));
    assertFails(run, "--timeout");
    assertKept();
  }

  @Test
  void aSignalKeepsTheFile() throws IOException {
    Process run = start(glm("-e", WRITES + "<<undeclared(1); while 1 do>>;"));
    assertTrue(run.getErrorStream().read() >= 0, "the warning tells that the loop is near");
    run.toHandle().destroy();
    assertTrue(errors(run).contains("interrupted"));
    assertKept();
  }

  @Test
  void aFullHeapKeepsTheFile() throws IOException {
    String grows = "l:={}$ for k:=1:10^9 do l:=(x+k).l;";
    ProcessBuilder small = glm("-e", WRITES + grows);
    small.command().add(1, "-Xmx48m");
    assertFails(start(small), ": error: out of memory");
    assertKept();
  }

  @Test
  void aMillionStepsFitInASmallHeap() throws IOException {
    String loop =
        "operator f; let f(~j)=>j*a; a:=x$ for k:=1:10^6 do <<a:=x+k; b:=df(f(2)^2,x)>>; b-8*x;";
    ProcessBuilder small = glm("-e", loop);
    small.command().add(1, "-Xmx32m");
    assertEquals("8000000", output(start(small)));
  }

  @Test
  void memosAndUnusedKernelsGiveWayToMemory() throws IOException {
    String loop =
        "operator f,g,h; let f(~k)=>k*x+1; g(1):=5$ depend g(2),x; kept:=h(3)$"
            + " operator s; let df(s(~n,~v),~v)=>(for k:=1:n sum f(k));"
            + " df(s(300000,y)+y*g(1),y)-45000150000*x+kept-h(3)"
            + "+(if df(g(2),x)=0 then 1 else 0);";
    ProcessBuilder small = glm("-e", loop);
    small.command().add(1, "-Xmx48m");
    assertEquals("300005", output(start(small)));
  }

  @Test
  void whatOutHasWrittenOutlivesAKill() throws Exception {
    for (String mode : List.of("--", "-i")) {
      Files.deleteIfExists(folder.resolve("kept"));
      Process run = start(glm("-e", WRITES + "while 1 do;", mode));
      while (!Files.exists(folder.resolve("kept"))
          || Files.readString(folder.resolve("kept")).isBlank()) {
        Thread.sleep(20);
      }
      run.destroyForcibly().waitFor();
      assertKept();
    }
  }

  @Test
  void pipedStatementsAreAnsweredAsTheyArrive() throws IOException {
    assumeTrue(new File("/dev/stdin").exists());
    for (String input : List.of("-", "/dev/stdin")) {
      Process run = start(glm(input));
      BufferedReader answers = run.inputReader();
      run.outputWriter().append("1+1; <<a:=").flush();
      assertEquals("2", answers.readLine());
      run.outputWriter().append("7; % ;\n a*6>>; a").flush();
      assertEquals("42", answers.readLine() + answers.readLine());
      run.outputWriter().append("/0;").flush();
      assertFails(run, ":2:10: error: division by zero");
    }
  }

  @Test
  void aPromptWhoseReaderHasGoneEndsQuietly() throws IOException {
    Process run = start(glm("-i"));
    assertTrue(run.getInputStream().read() >= 0);
    run.getInputStream().close();
    run.outputWriter().append("1;\n2;\n").close();
    assertEquals("", errors(run));
    assertEquals(141, run.onExit().join().exitValue());
  }

  @Test
  void whatCannotBeWrittenIsAnError() throws IOException {
    assertFails(start(glm("-e", "out \"absent/kept\";")), "no such folder");
    assumeTrue(FULL_DISK.exists());
    assertFails(start(glm("-e", "out \"" + FULL_DISK + "\"$ 1;")), "cannot write");
    assertFails(start(glm("-e", "1;").redirectOutput(FULL_DISK)), "cannot write");
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    Process run = start(glm("-e", WRITES + "out t$ while 1 do write x;"));
    assertTrue(run.getInputStream().read() >= 0);
    run.getInputStream().close();
    assertEquals("", errors(run));
    assertKept();
  }

  /** Turkish folds I to a dotless i, writes decimal commas, and groups digits by points. */
  @Test
  void theLocaleChangesNothing() throws IOException {
    ProcessBuilder turkish = glm("-e", "ON LIST$ OFF LIST$ I^2; ON ROUNDED$ PI; (A+B+C)^99999;");
    turkish.command().addAll(1, List.of("-Duser.language=tr", "-Duser.country=TR"));
    Process run = start(turkish);
    assertEquals("-1 3.14159265359", output(run).replaceAll("\\s+", " "));
    assertFails(run, "5,000,050,000 terms");
  }

  private ProcessBuilder glm(String... arguments) {
    List<String> command = new ArrayList<>(List.of(Programs.java(Main.class.getName())));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private void assertKept() throws IOException {
    assertEquals("42", Files.readString(folder.resolve("kept")).strip());
  }

  private static void assertFails(Process run, String cause) throws IOException {
    String errors = errors(run);
    assertTrue(errors.contains(cause), errors);
    assertFalse(errors.contains("java."), errors);
    assertEquals(1, run.onExit().join().exitValue());
  }

  private static String errors(Process run) throws IOException {
    return new String(run.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private static String output(Process run) throws IOException {
    return new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }
}
