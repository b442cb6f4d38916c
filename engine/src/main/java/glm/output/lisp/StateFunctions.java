package glm.output.lisp;

import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.output.print.Output;
import java.util.ArrayList;
import java.util.List;

/** The functions that read or change something: properties, flags, variables and the output. */
final class StateFunctions implements LispLibrary {
  private final Symbols symbols;
  private final Output output;
  private final long started = System.nanoTime();

  StateFunctions(Symbols symbols, Output output) {
    this.symbols = symbols;
    this.output = output;
  }

  static int arityOf(String function) {
    return switch (function) {
      case "terpri", "posn", "rmsubs", "time", "gctime" -> 0;
      case "prin1", "prin2", "princ", "prin2t", "print", "linelength" -> 1;
      case "fluid", "global", "boundp", "rederr", "on1", "off1" -> 1;
      case "get", "remprop", "deflist", "flag", "remflag", "flagp", "set", "onoff" -> 2;
      case "put" -> 3;
      default -> ABSENT;
    };
  }

  @Override
  public int arity(String function) {
    return arityOf(function);
  }

  @Override
  public Sexp call(String function, List<Sexp> arguments) {
    Sexp a = arguments.isEmpty() ? Sexp.NIL : arguments.get(0);
    Sexp b = arguments.size() < 2 ? Sexp.NIL : arguments.get(1);
    return switch (function) {
      case "terpri" -> endLine(Sexp.NIL);
      case "time" -> Sexp.of((int) ((System.nanoTime() - started) / 1_000_000));
      // Collecting garbage is counted in the time.
      case "gctime" -> Sexp.of(0);
      case "posn" -> Sexp.of(output.column());
      // It asks for stored values to be evaluated again, which glm does whenever that matters.
      case "rmsubs" -> Sexp.NIL;
      case "prin1" -> print(a, true);
      case "prin2", "princ" -> print(a, false);
      case "prin2t" -> endLine(print(a, false));
      case "print" -> endLine(print(a, true));
      case "linelength" -> lineLength(a);
      case "fluid", "global" -> declare(a);
      case "boundp" -> Sexp.of(symbols.find(a.symbolName()) != null);
      case "rederr" -> throw new GlmError(Spelling.plain(a));
      case "get" -> symbols.get(a, b.symbolName());
      case "remprop" -> remove(a, b.symbolName());
      case "deflist" -> putAll(a, b.symbolName());
      case "flag" -> flag(a, b.symbolName(), true);
      case "remflag" -> flag(a, b.symbolName(), false);
      case "flagp" -> Sexp.of(symbols.isFlagged(a, b.symbolName()));
      case "set" -> set(a, b);
      case "on1", "off1" -> setSwitch(a, function.equals("on1"));
      case "onoff" -> setSwitch(a, !b.isNil());
      case "put" -> put(a, b.symbolName(), arguments.get(2));
      default -> throw new IllegalArgumentException(function);
    };
  }

  private Sexp print(Sexp datum, boolean readable) {
    Spelling.print(datum, readable, output);
    return datum;
  }

  private Sexp endLine(Sexp result) {
    output.newline();
    return result;
  }

  private Sexp lineLength(Sexp length) {
    Sexp previous = Sexp.of(output.lineLength());
    if (!length.isNil()) {
      output.setLineLength(length.smallNumber());
    }
    return previous;
  }

  private Sexp declare(Sexp variables) {
    for (Sexp variable : variables.items()) {
      if (symbols.find(variable.symbolName()) == null) {
        set(variable, Sexp.NIL);
      }
    }
    return Sexp.NIL;
  }

  private Sexp set(Sexp variable, Sexp value) {
    symbols.set(variable.symbolName(), value);
    return value;
  }

  private Sexp setSwitch(Sexp name, boolean on) {
    if (Switch.named(name.symbolName()) == null) {
      throw Lisp.unsupported("the switch " + name.symbolName());
    }
    symbols.set("*" + name.symbolName(), Sexp.of(on));
    return Sexp.NIL;
  }

  private Sexp put(Sexp owner, String key, Sexp value) {
    refuseHook(key);
    symbols.put(owner.symbolName(), key, value);
    return value;
  }

  private Sexp remove(Sexp owner, String key) {
    Sexp previous = symbols.get(owner, key);
    put(owner, key, Sexp.NIL);
    return previous;
  }

  private Sexp putAll(Sexp entries, String key) {
    List<Sexp> owners = new ArrayList<>();
    for (Sexp entry : entries.items()) {
      put(entry.car(), key, entry.cdr().car());
      owners.add(entry.car());
    }
    return Sexp.list(owners);
  }

  private Sexp flag(Sexp owners, String flag, boolean on) {
    refuseHook(flag);
    for (Sexp owner : owners.items()) {
      symbols.flag(owner.symbolName(), flag, on);
    }
    return Sexp.NIL;
  }

  private static void refuseHook(String key) {
    if (isHook(key)) {
      throw Lisp.unsupported("the property " + key);
    }
  }

  /** In Reduce these steer the algebra; to store them without effect would change results. */
  static boolean isHook(String key) {
    return switch (key) {
      case "simpfn",
          "psopfn",
          "opfn",
          "polyfn",
          "formfn",
          "stat",
          "newnam",
          "dfn",
          "dfform",
          "avalue",
          "kvalue",
          "opmtch",
          "rtype",
          "noncom",
          "linear",
          "symmetric",
          "antisymmetric",
          "even",
          "odd",
          "prifn",
          "pprifn" ->
          true;
      default -> false;
    };
  }
}
