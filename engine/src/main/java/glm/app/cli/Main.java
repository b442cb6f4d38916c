package glm.app.cli;

import glm.app.notebook.JupyterKernel;
import glm.app.notebook.KernelSpec;
import glm.app.repl.Repl;
import glm.app.run.Check;
import glm.app.run.Input;
import glm.app.run.Reports;
import glm.app.run.Sizes;
import glm.app.run.Supervisor;
import glm.app.run.Version;
import glm.base.error.GlmError;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The command line. */
public final class Main {
  static final int FAILURE = 1;
  private static final int MISUSE = 2;

  /** What a shell reports for a program that dies of a closed pipe. */
  static final int CLOSED_PIPE = 141;

  /** In place of a status, when Java is already exiting with one. */
  private static final int SIGNALLED = -1;

  private Main() {}

  public static void main(String[] arguments) {
    new ParserLoader().start();
    PrintStream errors = utf8(new FileOutputStream(FileDescriptor.err));
    int status = FAILURE;
    try {
      status = run(new CommandLineOptions(arguments), errors);
    } catch (CommandLineOptions.Misuse misuse) {
      errors.print("glm: " + misuse.getMessage() + "\nglm --help lists the options.\n");
      status = MISUSE;
    } catch (GlmError error) {
      errors.print(Reports.of(error));
    } catch (RuntimeException | Error thrown) {
      errors.print(Reports.of(Supervisor.unexpected(thrown)));
    }
    if (status != SIGNALLED) {
      // All is written, and an orderly exit would wait for the compiler's threads.
      Runtime.getRuntime().halt(status);
    }
  }

  private static int run(CommandLineOptions options, PrintStream errors)
      throws CommandLineOptions.Misuse {
    CommandLineOptions.Action action = options.action;
    if (action == CommandLineOptions.Action.HELP) {
      return print(CommandLineOptions.USAGE);
    } else if (action == CommandLineOptions.Action.VERSION) {
      return print("glm " + Version.number() + "\n");
    }
    if (action == CommandLineOptions.Action.INSTALL_KERNEL) {
      return print("Installed the kernel in " + KernelSpec.install(options.prefix) + "\n");
    } else if (action == CommandLineOptions.Action.KERNEL) {
      JupyterKernel.serve(options.connection, options.settings);
      return 0;
    }
    if (Terminals.lacksInput() && (options.inputs.isEmpty() || options.readsStandardInput())) {
      throw new GlmError("there is no input: the standard input is closed");
    }
    boolean awaitsUser = options.inputs.isEmpty() && Terminals.isInput();
    if (options.interactive
        || awaitsUser && action == CommandLineOptions.Action.RUN && !options.profiles) {
      return converse(options, errors);
    }
    if (options.inputs.isEmpty()) {
      if (awaitsUser) {
        throw new CommandLineOptions.Misuse("there is no script to read");
      }
      options.inputs.add(new Input(Input.Kind.STANDARD_INPUT, ""));
    }
    if (action == CommandLineOptions.Action.CHECK) {
      return check(options);
    }
    Batch batch = new Batch(options, errors);
    int status = batch.status();
    return batch.wasSignalled() ? SIGNALLED : status;
  }

  private static int converse(CommandLineOptions options, PrintStream errors) {
    StandardOutput output = new StandardOutput();
    try {
      new Repl(options.settings, output, errors, Terminals.showsProgress())
          .run(options.inputs, Terminals.isInput());
    } catch (GlmError error) {
      if (!output.lostItsReader()) {
        throw error;
      }
    }
    return output.lostItsReader() ? CLOSED_PIPE : 0;
  }

  private static int check(CommandLineOptions options) {
    List<GlmError> faults = Check.faultsOf(options.inputs, options.settings);
    if (faults.isEmpty()) {
      return 0;
    }
    StringBuilder text = new StringBuilder();
    for (GlmError fault : faults) {
      text.append(Reports.of(fault));
    }
    print(text + Sizes.count(faults.size(), "problem") + " found\n");
    return FAILURE;
  }

  private static int print(String text) {
    StandardOutput output = new StandardOutput();
    utf8(output).print(text);
    if (output.failure() != null && !output.lostItsReader()) {
      throw new GlmError("cannot write the output: " + output.failure());
    }
    return 0;
  }

  static PrintStream utf8(OutputStream stream) {
    return new PrintStream(stream, true, StandardCharsets.UTF_8);
  }
}
