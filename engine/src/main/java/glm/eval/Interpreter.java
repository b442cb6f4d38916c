package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.error.Memory;
import glm.base.error.Unwinding;
import glm.base.memo.Tracker;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import glm.domain.number.NumberDomains;
import glm.domain.numeric.TableSpellings;
import glm.output.latex.Lexicon;
import glm.output.latex.Rlfi;
import glm.output.lisp.Lisp;
import glm.output.print.Item;
import glm.output.print.Output;
import glm.output.print.Printer;
import glm.output.print.ReducePrinter;
import glm.output.print.Style;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.ArrayVariable;
import glm.rewrite.simplify.Definition;
import glm.rewrite.simplify.Operations;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Misspelling;
import glm.syntax.Place;
import glm.syntax.Statement;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One engine: its state, and the running of top-level statements. It is for one thread at a time,
 * which needs a very large stack.
 */
public final class Interpreter implements Session {
  /** The heap ran out. The statement's work is given up, and all definitions are kept. */
  public static final class OutOfMemory extends GlmError {
    private static final long serialVersionUID = 1;

    OutOfMemory() {
      super(Memory.exhausted());
    }
  }

  /** Each looks at every name, which a script that declares nothing could not afford. */
  private static final int MOST_SUGGESTIONS = 100;

  private final Switches switches = new Switches();
  private final Style style = new Style(switches);
  private @Nullable Appearance appearance;
  private final Simplifier simplifier;
  private final Operations operations;
  private final Builtins builtins;
  private final Compiler compiler;
  private final Scripts scripts;
  private final Output output;
  private final Console console;
  private final Set<String> warned = new HashSet<>();
  private final Set<String> sharedNames = new HashSet<>();
  private final Results results;
  private Printer printer;
  private @Nullable Lisp lisp;
  private @Nullable Rlfi rlfi;
  private @Nullable Lexicon lexicon;
  private final Whereabouts whereabouts = new Whereabouts();
  private Place place = Place.NOWHERE;
  private boolean symbolic;
  private boolean prints;
  private BigInteger modulus = BigInteger.ONE;
  private boolean modular;
  private boolean rounded;
  private int arbitraries;
  private long timeShown = System.nanoTime();

  /**
   * Makes an engine whose scripts name files relative to a folder.
   *
   * @param remembers false for the slow reference mode without memos
   */
  public Interpreter(
      List<BuiltinGroup> groups, Output output, Console console, Path folder, boolean remembers) {
    this.output = output;
    this.console = console;
    builtins = new Builtins(groups);
    simplifier = new Simplifier(new EngineHost(this, builtins), switches, remembers);
    operations = new Operations(simplifier);
    results = new Results(this);
    compiler = new Compiler(this);
    scripts = new Scripts(this, new ScriptFiles(folder));
    printer = new ReducePrinter(style, output);
    style.setVariables(
        new Style.Variables() {
          @Override
          public @Nullable Value valueOf(String name) {
            return simplifier.store().slotOf(simplifier.kernels().name(name)).assigned();
          }
        });
  }

  /** Runs one top-level statement, prints its result if it asks for that, and gives the value. */
  public Value execute(Statement statement) {
    Expr expr = statement.expr();
    Place outer = place;
    try {
      beginStatement(expr.place());
      checkLimits();
      terminatorRead(statement.prints());
      Value value = changesMode(expr) ? Nothing.NOTHING : run(expr);
      if (switches.isOn(Switch.TIME)) {
        showTime();
      }
      return value;
    } catch (Unwinding error) {
      throw error.at(expr.place());
    } catch (StackOverflowError overflow) {
      throw new GlmError(place, "this nests too deeply for the stack").at(expr.place());
    } catch (OutOfMemoryError exhausted) {
      simplifier.forgetAll();
      throw new OutOfMemory().at(place);
    } finally {
      resumeAt(outer);
    }
  }

  private boolean changesMode(Expr expr) {
    boolean toSymbolic = expr instanceof Expr.Symbolic mode && mode.body() instanceof Expr.Empty;
    boolean toAlgebraic = expr instanceof Expr.Algebraic mode && mode.body() instanceof Expr.Empty;
    symbolic = toSymbolic || symbolic && !toAlgebraic;
    return toSymbolic || toAlgebraic;
  }

  /**
   * As in Reduce, the last terminator read decides whether a result prints, even one in a file that
   * the statement itself read.
   */
  void terminatorRead(boolean semicolon) {
    prints = semicolon;
  }

  private boolean shows() {
    return prints && switches.isOn(Switch.OUTPUT);
  }

  private Value run(Expr expr) {
    if (expr instanceof Expr.Symbolic
        || symbolic && !(expr instanceof Expr.Algebraic || expr instanceof Expr.Command)) {
      Expr body = expr instanceof Expr.Symbolic inLisp ? inLisp.body() : expr;
      if (shows()) {
        lisp().print(body);
      } else {
        lisp().evaluate(body);
      }
      return Nothing.NOTHING;
    }
    Scope scope = Scope.ofNewFrame(null);
    Node node = compiler.value(expr, scope);
    long version = simplifier.tracker().version();
    Item item = node.item(new Frame(scope.frameSize()));
    Value value = item.value();
    if (value instanceof RuleValue && expr instanceof Expr.Binary rule) {
      String hint =
          rule.left() instanceof Expr.Call call
              ? Misspelling.suggestion(Quoting.headName(call), List.of("let"))
              : "";
      warn(expr.place(), "a rule does nothing without let or where" + hint);
    }
    if (value != Nothing.NOTHING) {
      keep(0, value, version);
      whereabouts.result(expr.place(), value);
      if (shows()) {
        results.show(item);
      }
    }
    return value;
  }

  /** Keeps a value as {@code ws(number)}, or with 0 as {@code ws}. */
  public void keep(int number, Value value, long version) {
    results.keep(number, value, version);
  }

  /** The last value of a top-level statement, as it then was. */
  public Value lastResult() {
    return results.last();
  }

  @Override
  public Value workspace(int number) {
    return results.current(number);
  }

  Results results() {
    return results;
  }

  /** Heeds an interrupt, and a shortage of memory. Whatever repeats calls this. */
  void checkLimits() {
    Interruption.check();
    simplifier.giveWayToMemory();
  }

  void beginStatement(Place at) {
    resumeAt(at);
    simplifier.values().nextStatement();
  }

  void resumeAt(Place at) {
    if (at != place) {
      place = at;
      whereabouts.statement(at);
    }
  }

  /** The statement that is running. */
  Place place() {
    return place;
  }

  /** Assigns to a global name or other kernel a value that was simplified at some version. */
  void assign(Kernel target, Value value, long version) {
    if (target.isName()) {
      String name = target.name();
      if (name.equals("e") || name.equals("i") || name.equals("pi") || name.equals("nil")) {
        throw new GlmError(name + " is a constant, so it cannot be assigned");
      }
      if (simplifier.definition(target).callable() instanceof ArrayVariable) {
        throw new GlmError(name + " is an array; assign to its elements, or clear it first");
      }
    }
    simplifier.values().nextStatement();
    simplifier.store().assign(target.isName() ? target.head() : target, value, version);
  }

  @Override
  public void assign(Kernel target, Value value) {
    assign(target, value, simplifier.tracker().version());
  }

  @Override
  public void assign(String name, Value value) {
    assign(simplifier.kernels().name(name), value, Tracker.NEVER);
  }

  void showTime() {
    long now = System.nanoTime();
    simplifier.tracker().sideEffect();
    output.separate();
    output.line("Time: " + (now - timeShown) / 1_000_000 + " ms");
    timeShown = now;
  }

  /** Warns of a likely mistake, once for each place. */
  void warn(Place at, String message) {
    warn(at, "", message);
  }

  private void warn(Place at, String topic, String message) {
    // A file that is read twice is two sources, and two inputs at a prompt may share a name.
    String source = at.source().name() + ":" + at.source().text().hashCode();
    if (warned.add(source + ":" + at.offset() + ":" + topic)) {
      console.warning(at, message);
    }
  }

  /** Warns of what Reduce too would mention, unless {@code off msg} silences that. */
  void remark(Place at, String message) {
    if (switches.isOn(Switch.MSG)) {
      warn(at, message);
    }
  }

  public void warn(String message) {
    warn(place, message);
  }

  void warnSeparately(String message) {
    warn(place, message, message);
  }

  /** Takes up the domain that the switches and the modulus choose. */
  NumberDomain chooseNumbers(Algebra algebra, int precision) {
    NumberDomain numbers = NumberDomains.of(algebra, precision, modulus);
    modular = numbers.residues() != null;
    rounded = numbers.isRounded();
    style.setNumbers(numbers);
    return numbers;
  }

  @Override
  public BigInteger setModulus(BigInteger wanted) {
    BigInteger before = modulus;
    modulus = wanted;
    simplifier.chooseNumbers(simplifier.precision());
    return before;
  }

  boolean isRounded() {
    return rounded;
  }

  boolean isModular() {
    return modular;
  }

  /** Integers are stored as they are, and reduced where they are used as coefficients. */
  Value residue(Value value) {
    return modular ? reduced(value) : value;
  }

  private Value reduced(Value value) {
    return value instanceof Quotient scalar ? simplifier.finish(scalar) : value;
  }

  /** Text that offers the operator, array, procedure or command that was perhaps meant. */
  String suggestOperator(String called) {
    if (warned.size() > MOST_SUGGESTIONS) {
      return "";
    }
    List<String> names = new ArrayList<>();
    for (Kernel name : simplifier.namesInUse()) {
      Definition definition = simplifier.definition(name);
      if (definition.is(Definition.Property.OPERATOR) || definition.callable() != null) {
        names.add(name.name());
      }
    }
    if (called.length() > 3) {
      names.addAll(builtins.names());
      names.addAll(Misspelling.COMMANDS);
    }
    return Misspelling.suggestion(called, names);
  }

  @Override
  public Appearance appearance() {
    if (appearance == null) {
      appearance = new Appearance(simplifier, style);
    }
    return appearance;
  }

  @Override
  public Lexicon lexicon() {
    if (lexicon == null) {
      lexicon = new Lexicon(TableSpellings.TABLE);
    }
    return lexicon;
  }

  Lisp lisp() {
    // Lisp may set the printing switches.
    simplifier.styleChanged();
    if (lisp == null) {
      lisp = new Lisp(output, switches, simplifier.kernels());
    }
    return lisp;
  }

  Rlfi rlfi() {
    if (rlfi == null) {
      rlfi = new Rlfi(style, output, lisp());
    }
    return rlfi;
  }

  /** The names given to {@code share}: as loop variables, stored values and rules see them too. */
  Set<String> sharedNames() {
    return sharedNames;
  }

  Compiler compiler() {
    return compiler;
  }

  Operations operations() {
    return operations;
  }

  Console console() {
    return console;
  }

  public Whereabouts whereabouts() {
    return whereabouts;
  }

  /** Replaces the printer that is used unless {@code on latex}. */
  public void setPrinter(Printer printer) {
    this.printer = printer;
  }

  public Scripts scripts() {
    return scripts;
  }

  @Override
  public Builtins builtins() {
    return builtins;
  }

  @Override
  public Simplifier simplifier() {
    return simplifier;
  }

  @Override
  public Algebra algebra() {
    return simplifier;
  }

  @Override
  public Style style() {
    return style;
  }

  @Override
  public Output output() {
    simplifier.tracker().sideEffect();
    return output;
  }

  @Override
  public Printer printer() {
    simplifier.tracker().sideEffect();
    return switches.isOn(Switch.LATEX) ? rlfi() : printer;
  }

  @Override
  public void note(String message) {
    console.note(message);
  }

  @Override
  public Path file(String name) {
    simplifier.tracker().sideEffect();
    Path file = scripts.files().toWrite(name);
    if (output.isOpen(file)) {
      throw new GlmError("cannot write " + name + ": out has it open; shut it first");
    }
    return file;
  }

  /** Passes on what {@code out} has written. Any thread may call this. */
  public void keepFileCurrent() {
    output.keepFileCurrent();
  }

  @Override
  public void showPicture(Path file) {
    console.picture(file);
  }

  @Override
  public int nextArbitrary() {
    simplifier.tracker().sideEffect();
    return ++arbitraries;
  }
}
