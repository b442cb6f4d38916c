package glm.output.export;

import glm.output.print.FunctionSpellings;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Python 3, with its functions from one module: math, cmath or numpy. */
final class Python implements Dialect {
  private static final Set<String> RESERVED =
      Dialect.words(
          "False None True and as assert async await break class continue def del elif else except"
              + " exec finally for from global if import in is lambda nonlocal not or pass print"
              + " raise return try while with yield abs max min math cmath numpy");

  private final String module;
  private final FunctionSpellings spellings;
  private boolean imports;

  Python(String module, FunctionSpellings spellings) {
    this.spellings = spellings;
    this.module = module;
  }

  @Override
  public boolean reserves(String name) {
    return RESERVED.contains(name);
  }

  @Override
  public boolean reservesFile(String stem) {
    return stem.equals("numpy") && module.equals(stem);
  }

  @Override
  public @Nullable String floating(String argument) {
    return module.equals("numpy") ? imported("asarray") + "(" + argument + ") + 0.0" : null;
  }

  @Override
  public String isNegative(String variable) {
    return "((" + variable + ".imag == 0) & (" + variable + ".real < 0))";
  }

  @Override
  public String operator(char sign) {
    return sign == '^' ? "**" : String.valueOf(sign);
  }

  @Override
  public String pi() {
    return imported("pi");
  }

  @Override
  public String imaginaryUnit() {
    return "1j";
  }

  @Override
  public @Nullable String function(String name) {
    String spelling = spellings.code(name, module.equals("math") ? "python" : module);
    // The built-in functions are among the reserved words, and need no module.
    return spelling == null || RESERVED.contains(spelling) ? spelling : imported(spelling);
  }

  private String imported(String name) {
    imports = true;
    return module + "." + name;
  }

  @Override
  public String comment() {
    return "# ";
  }

  @Override
  public String statement(String variable, String value, boolean first) {
    return variable + " = " + (value.contains("\n") ? "(" + value + ")" : value);
  }

  @Override
  public String source(Routine routine) {
    String result =
        switch (routine.shape()) {
          case SCALAR -> routine.scalar();
          case LIST -> "[" + routine.table(", ", "") + "]";
          case MATRIX -> "[[" + routine.table(", ", "],\n" + Routine.INDENT.repeat(3) + "[") + "]]";
        };
    String head = (imports ? "import " + module + "\n\n\n" : "") + "def " + routine.call() + ":\n";
    return head + routine.body() + Routine.INDENT + "return " + result + "\n";
  }
}
