package glm.app.run;

import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.file.WholeFile;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import glm.eval.Builtins;
import glm.eval.Complaints;
import glm.eval.ReduceNames;
import glm.eval.ScriptFiles;
import glm.output.lisp.Lisp;
import glm.output.lisp.Unsupported;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import glm.syntax.Source;
import glm.syntax.SourceLoader;
import glm.syntax.Statement;
import glm.syntax.SyntaxError;
import glm.syntax.TexPaper;
import glm.syntax.parser.Notation;
import glm.syntax.parser.ReaderHost;
import glm.syntax.parser.StatementReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads scripts without running them, and lists their syntax errors and all that they need of
 * Reduce and glm lacks. Names are judged at the end, since a script may declare them after use.
 */
public final class Check implements ReaderHost, Uses.Commands {
  /** The commands that glm reads but cannot run. */
  private static final Set<String> LACKING_COMMANDS =
      Set.of(
          "vector",
          "index",
          "mass",
          "mshell",
          "remind",
          "nospur",
          "listargp",
          "print_indexed",
          "selfconjugate",
          "complex_conjugates",
          "unset",
          "resetreduce");

  private record Unread(String name, Place from, String why) {}

  private final Settings settings;
  private final Builtins builtins = new Builtins(Catalogue.groups());
  private final Notation notation = new Notation();
  private final Switches switches = new Switches();
  private final Uses uses = new Uses(this);
  private final List<GlmError> faults = new ArrayList<>();
  private final List<Unread> unread = new ArrayList<>();
  private final Set<String> written = new HashSet<>();
  private final Set<Path> seen = new HashSet<>();
  private final ScriptFiles files;
  private final Map<Source, Integer> ranks = new HashMap<>();

  private Check(Settings settings) {
    this.settings = settings;
    files = new ScriptFiles(settings.folder);
  }

  /** The faults of scripts that would run one after another, by file and then by position. */
  public static List<GlmError> faultsOf(List<Input> inputs, Settings settings) {
    Check check = new Check(settings);
    new Supervisor(settings).run(() -> check.readAll(inputs));
    return check.faults;
  }

  private void readAll(List<Input> inputs) {
    for (Input input : inputs) {
      if (input.kind() == Input.Kind.FILE) {
        include(input.text(), TexPaper.isNamedAsOne(input.text()), Place.NOWHERE);
      } else {
        read(input.source());
      }
    }
    judge();
  }

  private void read(Source source) {
    ranks.put(source, ranks.size());
    StatementReader reader = new StatementReader(source, this);
    while (true) {
      Interruption.check();
      try {
        Statement statement = reader.next();
        if (statement == null) {
          return;
        }
        uses.statement(statement.expr());
      } catch (SyntaxError error) {
        fault(error.place(), String.valueOf(error.getMessage()));
      }
    }
  }

  private void include(String name, boolean latex, Place from) {
    if (written.contains(name)) {
      return;
    }
    Path file;
    Source source;
    try {
      file = files.toRead(name);
      if (!Files.exists(file)) {
        unread.add(new Unread(name, from, "there is no such file"));
        return;
      }
      source = SourceLoader.read(file, name);
    } catch (IOException | GlmError failure) {
      unread.add(new Unread(name, from, "it is not a readable file"));
      return;
    }
    if (!isSeen(file)) {
      seen.add(file);
      files.enter(file, name);
      if (latex) {
        readPaper(file, source);
      } else {
        read(source);
      }
      files.leave();
    }
  }

  private boolean isSeen(Path file) {
    return seen.stream().anyMatch(other -> WholeFile.isSame(other, file));
  }

  private void readPaper(Path file, Source source) {
    try {
      TexPaper paper = TexPaper.read(file, source);
      paper.warnings().forEach(this::warn);
      paper.passages().forEach(passage -> read(passage.source()));
    } catch (SyntaxError error) {
      fault(error.place(), String.valueOf(error.getMessage()));
    }
  }

  @Override
  public void command(Expr.Command command, List<Expr> arguments, boolean runsNow) {
    String word = command.word();
    if (LACKING_COMMANDS.contains(word)) {
      fault(command.place(), Complaints.ofCommand(word));
    }
    for (Expr argument : arguments) {
      String name = spelling(argument);
      if (name == null) {
        continue;
      }
      switch (word) {
        case "on", "off" -> setSwitch(argument.place(), name, word.equals("on"), runsNow);
        case "load", "load_package" -> {
          if (!builtins.load(name)) {
            fault(argument.place(), Complaints.ofPackage(name, builtins));
          }
          notation().load(name);
        }
        case "out" -> written.add(name);
        case "in", "in_tex" -> {
          if (!(argument instanceof Expr.Name && uses.isVariable(name))) {
            include(name, word.equals("in_tex"), argument.place());
          }
        }
        default -> {}
      }
    }
  }

  private void setSwitch(Place place, String name, boolean on, boolean runsNow) {
    Switch which = Switch.named(name);
    if (which == null && !ReduceNames.isDefaultSetting(name, on)) {
      fault(place, Complaints.ofSwitch(name));
    } else if (which != null && runsNow) {
      switches.set(which, on);
    }
  }

  /** A string, a name or a name such as {@code data.red}; null for what is computed. */
  private static @Nullable String spelling(Expr expr) {
    if (expr instanceof Expr.Binary dotted && dotted.operator() == Infix.CONS) {
      String stem = spelling(dotted.left());
      String extension = spelling(dotted.right());
      return stem == null || extension == null ? null : stem + "." + extension;
    }
    if (expr instanceof Expr.Text text) {
      return text.text();
    }
    return expr instanceof Expr.Name name ? name.text() : null;
  }

  private void judge() {
    for (Unread file : unread) {
      if (!written.contains(file.name())) {
        fault(file.from(), "cannot read " + file.name() + ": " + file.why());
      }
    }
    for (Expr.Name function : uses.functionsNotItsOwn()) {
      String complaint = Complaints.ofFunction(function.text());
      if (complaint != null && builtins.find(function.text()) == null) {
        fault(function.place(), complaint);
      }
    }
    for (Expr lisp : uses.lisp(builtins)) {
      for (Unsupported use : Lisp.unsupportedIn(lisp, uses.lispProcedures())) {
        fault(use.place(), use.name() + " is beyond the symbolic mode that glm supports");
      }
    }
    faults.sort(
        Comparator.comparing(
            (GlmError fault) -> fault.place() == null ? Place.NOWHERE : fault.place(),
            Comparator.comparingInt((Place place) -> ranks.getOrDefault(place.source(), -1))
                .thenComparingInt(Place::offset)));
  }

  @Override
  public void fault(Place place, String cause) {
    faults.add(new GlmError(place, cause));
  }

  @Override
  public boolean foldsCase() {
    return switches.isOn(Switch.LOWER) || switches.isOn(Switch.RAISE);
  }

  @Override
  public Notation notation() {
    return notation;
  }

  @Override
  public void warn(Place place, String message) {
    if (settings.strict) {
      fault(place, message);
    }
  }
}
