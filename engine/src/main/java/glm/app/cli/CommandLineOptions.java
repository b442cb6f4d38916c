package glm.app.cli;

import glm.app.run.Input;
import glm.app.run.Settings;
import glm.syntax.Misspelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command line's arguments, parsed by hand because a library would slow every start. */
final class CommandLineOptions {
  static final String USAGE =
      """
      Usage: glm [OPTION]... [FILE]...
      Runs Reduce scripts, one after another in one engine. Of a .tex file it runs the
      reduce environments. With no script it gives a prompt, or runs what is piped in.

        -e STATEMENTS        run these statements, in their turn among the files
        -                    run the standard input, in its turn
        -i                   give a prompt after the scripts
        --check              run nothing; list the syntax errors and what glm lacks
        --keep-going         after an error, go on with the next statement
        --strict             treat warnings as errors
        --profile            report time and size by line, and the busiest rules
        --no-memo            recompute everything: slow, but a check on glm itself
        --timeout SECONDS    stop after this long
        --max-depth N        how deeply procedures and rules may nest
        --max-digits N       the most digits of a number
        --max-terms N        the most terms of an expansion
        --install-kernel     register glm with Jupyter; --prefix FOLDER says where
        --help, --version    print this text, or the version
        --                   take the remaining arguments as files

      The exit status is 0 on success, 1 after an error and 2 for wrong usage.
      GLM_OPTS holds options for Java, such as -Xmx8g for more memory.
      To look up a function: glm -e 'help df;'
      """;

  /** What the user asks for. */
  enum Action {
    RUN,
    CHECK,
    HELP,
    VERSION,
    INSTALL_KERNEL,
    KERNEL
  }

  /** The arguments make no sense. */
  static final class Misuse extends Exception {
    private static final long serialVersionUID = 1;

    Misuse(String message) {
      super(message, null, false, false);
    }
  }

  final Settings settings = new Settings();
  final List<Input> inputs = new ArrayList<>();
  Action action = Action.RUN;
  boolean interactive;
  boolean profiles;
  @Nullable String prefix;

  /** The file by which Jupyter tells a kernel how to connect. */
  String connection = "";

  private final String[] arguments;
  private int next;

  /** The value of an option that is written {@code --name=value}, until it is taken. */
  private @Nullable String attached;

  CommandLineOptions(String... arguments) throws Misuse {
    this.arguments = arguments;
    boolean onlyFiles = false;
    while (next < arguments.length && action != Action.HELP && action != Action.VERSION) {
      String argument = arguments[next++];
      if (onlyFiles || !argument.startsWith("-")) {
        inputs.add(new Input(Input.Kind.FILE, argument));
      } else if (argument.equals("--")) {
        onlyFiles = true;
      } else {
        int equals = argument.startsWith("--") ? argument.indexOf('=') : -1;
        String name = equals < 0 ? argument : argument.substring(0, equals);
        attached = equals < 0 ? null : argument.substring(equals + 1);
        option(name);
        if (attached != null) {
          throw new Misuse(name + " takes no value");
        }
      }
    }
    if (action != Action.HELP && action != Action.VERSION) {
      checkTogether();
    }
  }

  private void option(String name) throws Misuse {
    switch (name) {
      case "-" -> inputs.add(new Input(Input.Kind.STANDARD_INPUT, ""));
      case "-e" -> inputs.add(new Input(Input.Kind.STATEMENTS, value(name, "statements")));
      case "-i" -> interactive = true;
      case "--keep-going" -> settings.keepsGoing = true;
      case "--strict" -> settings.strict = true;
      case "--no-memo" -> settings.remembers = false;
      case "--profile" -> profiles = true;
      case "--timeout" -> settings.timeoutMillis = millis(name);
      case "--max-depth" -> settings.mostDepth = (int) Math.min(count(name), Integer.MAX_VALUE);
      case "--max-digits" -> settings.mostDigits = count(name);
      case "--max-terms" -> settings.mostTerms = count(name);
      case "--prefix" -> prefix = value(name, "a folder");
      case "--check" -> choose(Action.CHECK, name);
      case "--install-kernel" -> choose(Action.INSTALL_KERNEL, name);
      case "--kernel" -> {
        choose(Action.KERNEL, name);
        connection = value(name, "Jupyter's connection file");
      }
      case "-h", "--help" -> action = Action.HELP;
      case "--version" -> action = Action.VERSION;
      default -> {
        List<String> words = List.of(USAGE.split("[ ,\n]+"));
        List<String> known = words.stream().filter(word -> word.startsWith("--")).toList();
        String hint = name.length() > 2 ? Misspelling.suggestion(name, known) : "";
        throw new Misuse("there is no option " + name + hint);
      }
    }
  }

  private void choose(Action chosen, String name) throws Misuse {
    if (action != Action.RUN && action != chosen) {
      throw new Misuse(name + " does not go with an earlier option");
    }
    action = chosen;
  }

  private void checkTogether() throws Misuse {
    if (prefix != null && action != Action.INSTALL_KERNEL) {
      throw new Misuse("--prefix goes only with --install-kernel");
    }
    if ((interactive || profiles) && action != Action.RUN) {
      throw new Misuse((interactive ? "-i" : "--profile") + " goes only with a run of scripts");
    }
    if (!inputs.isEmpty() && action != Action.RUN && action != Action.CHECK) {
      throw new Misuse("the kernel takes no script");
    }
    if (interactive && profiles) {
      throw new Misuse("--profile does not go with -i");
    }
  }

  private String value(String option, String wanted) throws Misuse {
    String value = attached;
    attached = null;
    if (value == null && next == arguments.length) {
      throw new Misuse(option + " needs " + wanted);
    }
    return value != null ? value : arguments[next++];
  }

  private long count(String option) throws Misuse {
    return positive(option, 0, "a positive whole number");
  }

  private long millis(String option) throws Misuse {
    return positive(option, 3, "a positive number of seconds");
  }

  private long positive(String option, int decimals, String wanted) throws Misuse {
    String text = value(option, wanted);
    long number;
    try {
      number = new BigDecimal(text).scaleByPowerOfTen(decimals).longValueExact();
    } catch (NumberFormatException | ArithmeticException malformed) {
      number = 0;
    }
    if (number <= 0) {
      throw new Misuse(option + " needs " + wanted + ", not " + text);
    }
    return number;
  }

  boolean readsStandardInput() {
    return interactive || inputs.contains(new Input(Input.Kind.STANDARD_INPUT, ""));
  }
}
