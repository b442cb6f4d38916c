package glm.output.export;

import glm.output.print.FunctionSpellings;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Julia, with nothing beyond its Base. */
final class Julia implements Dialect {
  private static final Set<String> KEYWORDS =
      Dialect.words(
          "abstract baremodule begin break catch ccall cglobal const continue do else elseif end"
              + " export false finally for function global if import in isa let local macro module"
              + " mutable primitive public quote return struct true try type using where while"
              + " pi im ceil float real imag");

  private final FunctionSpellings spellings;

  Julia(FunctionSpellings spellings) {
    this.spellings = spellings;
  }

  @Override
  public boolean reserves(String name) {
    return KEYWORDS.contains(name) || function(name) != null;
  }

  @Override
  public String floating(String argument) {
    return "float(" + argument + ")";
  }

  @Override
  public String isNegative(String variable) {
    return "(imag(" + variable + ") == 0 && real(" + variable + ") < 0)";
  }

  @Override
  public String operator(char sign) {
    return String.valueOf(sign);
  }

  @Override
  public String pi() {
    return "pi";
  }

  @Override
  public String imaginaryUnit() {
    return "im";
  }

  @Override
  public @Nullable String function(String name) {
    return spellings.code(name, "julia");
  }

  @Override
  public String comment() {
    return "# ";
  }

  @Override
  public String statement(String variable, String value, boolean first) {
    return variable + " = " + value;
  }

  @Override
  public String source(Routine routine) {
    String result =
        switch (routine.shape()) {
          case SCALAR -> routine.scalar();
          case LIST -> "[" + routine.table(", ", "") + "]";
          case MATRIX -> "[" + routine.table(" ", ";\n" + Routine.INDENT.repeat(3)) + "]";
        };
    String last = Routine.INDENT + "return " + result;
    return "function " + routine.call() + "\n" + routine.body() + last + "\nend\n";
  }
}
