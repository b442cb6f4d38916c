package glm.cli;

import glm.error.GlmError;
import glm.eval.Interpreter;
import glm.eval.Scripts;
import glm.print.Output;
import glm.run.Settings;
import glm.run.StreamConsole;
import glm.syntax.SourceLoader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The command line. */
public final class Main implements Runnable {
  private final Settings settings = new Settings();
  private final List<String> inputs = new ArrayList<>();
  private int status = 1;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Main main = new Main();
    for (int i = 0; i < arguments.length; i++) {
      switch (arguments[i]) {
        case "--keep-going" -> main.settings.keepsGoing = true;
        case "--no-memo" -> main.settings.remembers = false;
        case "--strict" -> main.settings.strict = true;
        case "--version" -> {
          System.out.println("glm " + Main.class.getPackage().getImplementationVersion());
          return;
        }
        default -> main.inputs.add(arguments[i]);
      }
    }
    Thread thread = new Thread(null, main, "glm", main.settings.stackBytes());
    thread.start();
    thread.join();
    Runtime.getRuntime().halt(main.status);
  }

  @Override
  public void run() {
    Output output =
        new Output(
            new BufferedWriter(
                new OutputStreamWriter(
                    new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8)));
    StreamConsole console = new StreamConsole(output, System.err, settings.strict);
    Interpreter interpreter = settings.newInterpreter(output, console);
    try {
      try {
        if (inputs.isEmpty()) {
          interpreter.scripts().run(SourceLoader.decode("<stdin>", System.in.readAllBytes()));
        }
        for (int i = 0; i < inputs.size(); i++) {
          if (inputs.get(i).equals("-e")) {
            interpreter.scripts().run(SourceLoader.of("-e", inputs.get(++i)));
          } else {
            interpreter.scripts().runFile(inputs.get(i));
          }
        }
      } catch (Scripts.Quit quit) {
        output.flush();
      } finally {
        output.close();
      }
    } catch (GlmError error) {
      console.error(error);
    } catch (IOException failure) {
      console.error(new GlmError("cannot read standard input"));
    }
    status = console.failed() ? 1 : 0;
  }
}
