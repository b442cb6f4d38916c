package glm.output.lisp;

import glm.algebra.term.KernelTable;
import glm.algebra.term.Value;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.base.switches.Switches;
import glm.output.print.Output;
import glm.syntax.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Symbolic mode: the small part of Lisp with which scripts restyle the output. */
public final class Lisp {
  private static final int DEEPEST_CALL = 10_000;

  private final Output output;
  private final KernelTable kernels;
  private final Symbols symbols;
  private final Walker walker;
  private final List<LispLibrary> libraries = new ArrayList<>();
  private final Map<String, Expr.Procedure> procedures = new HashMap<>();
  private int depth;

  public Lisp(Output output, Switches switches, KernelTable kernels) {
    this.output = output;
    this.kernels = kernels;
    symbols = new Symbols(output, switches);
    walker = new Walker(this, symbols);
    libraries.add(new ListFunctions());
    libraries.add(new NumberFunctions());
    libraries.add(new StateFunctions(symbols, output));
  }

  /** Whether a name is one of the built-in Lisp functions. */
  public static boolean isPrimitive(String name) {
    return StateFunctions.arityOf(name) != LispLibrary.ABSENT
        || new ListFunctions().arity(name) != LispLibrary.ABSENT
        || new NumberFunctions().arity(name) != LispLibrary.ABSENT
        || name.equals("apply");
  }

  /**
   * What a symbolic statement uses that glm lacks; nothing is run. The functions of rlfi and the
   * given symbolic procedures count as known.
   */
  public static List<Unsupported> unsupportedIn(Expr statement, Set<String> definedProcedures) {
    Survey survey = new Survey(definedProcedures);
    survey.visit(statement);
    return survey.found;
  }

  /** Runs a statement. Its result is a name, number, string or list, or nothing for nil. */
  public Value evaluate(Expr statement) {
    return Conversion.value(walker.run(statement), kernels);
  }

  /** Runs a statement and prints its result, unless that is nil. */
  public void print(Expr statement) {
    Sexp result = walker.run(statement);
    if (!result.isNil()) {
      output.separate();
      Spelling.print(result, true, output);
      output.newline();
    }
  }

  public Symbols symbols() {
    return symbols;
  }

  /** Adds functions, which replace any procedures of the same names defined so far. */
  public void load(LispLibrary library) {
    libraries.add(library);
    for (String name : new ArrayList<>(procedures.keySet())) {
      if (library.arity(name) != LispLibrary.ABSENT) {
        procedures.remove(name);
      }
    }
  }

  void define(Expr.Procedure procedure) {
    procedures.put(procedure.name(), procedure);
  }

  public Sexp call(String function, Sexp... arguments) {
    return call(function, List.of(arguments));
  }

  Sexp call(String function, List<Sexp> arguments) {
    Expr.Procedure procedure = procedures.get(function);
    if (procedure != null) {
      return call(procedure, arguments);
    }
    if (function.equals("apply")) {
      checkCount(function, 2, arguments);
      return call(arguments.get(0).symbolName(), arguments.get(1).items());
    }
    for (LispLibrary library : libraries) {
      int arity = library.arity(function);
      if (arity != LispLibrary.ABSENT) {
        checkCount(function, arity, arguments);
        return library.call(function, arguments);
      }
    }
    throw unknown(function);
  }

  private Sexp call(Expr.Procedure procedure, List<Sexp> arguments) {
    checkCount(procedure.name(), procedure.parameters().size(), arguments);
    Interruption.check();
    try {
      if (++depth > DEEPEST_CALL) {
        throw endless(procedure);
      }
      return walker.runWith(procedure.parameters(), arguments, procedure.body());
    } catch (StackOverflowError overflow) {
      throw endless(procedure);
    } finally {
      depth--;
    }
  }

  private static GlmError endless(Expr.Procedure procedure) {
    return new GlmError("the symbolic procedure " + procedure.name() + " recurses without end");
  }

  private static void checkCount(String function, int arity, List<Sexp> arguments) {
    if (arity != LispLibrary.ANY && arity != arguments.size()) {
      String wanted = arity == 1 ? "1 argument" : arity + " arguments";
      throw new GlmError(function + " takes " + wanted + ", not " + arguments.size());
    }
  }

  private static GlmError unknown(String function) {
    return switch (function) {
      case "system", "pipe-open", "open", "delete-file", "rename-file", "cd", "chdir", "getenv" ->
          new GlmError(function + " is refused: Lisp in glm has no access to the system");
      default -> unsupported("the Lisp function " + function);
    };
  }

  static GlmError unsupported(String construct) {
    return new GlmError(construct + " is beyond the symbolic mode that glm supports");
  }
}
