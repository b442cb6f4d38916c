package glm.output.export;

import glm.output.print.FunctionSpellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** C99. A list or a matrix is stored through a last argument. */
final class C99 implements Dialect {
  private static final Set<String> KEYWORDS =
      Dialect.words(
          "alignas alignof asm auto bool break case char complex const constexpr continue default"
              + " do double else enum extern false float for goto if imaginary inline int long"
              + " nullptr register restrict return short signed sizeof static static_assert struct"
              + " switch thread_local true typedef typeof typeof_unqual union unsigned void volatile"
              + " while linux unix math_errhandling I NAN INFINITY MAXFLOAT NULL"
              + " pow fabs ceil tgamma fmax fmin");

  /** What math.h, complex.h and the compiler declare besides; a variable may hide these. */
  private static final Set<String> DECLARED =
      Dialect.words(
          "main abs exit time div index rand printf j0 j1 jn y0 y1 yn gamma lgamma signgam cbrt"
              + " hypot exp2 exp10 expm1 log2 log1p logb ilogb frexp ldexp modf fmod remainder"
              + " remquo drem round lround llround rint lrint llrint nearbyint trunc fdim fma nan"
              + " nextafter nexttoward copysign scalb scalbn scalbln significand finite isnan isinf"
              + " isfinite isnormal signbit fpclassify sincos conj arg real imag proj float_t"
              + " double_t");

  private final boolean complex;
  private final FunctionSpellings spellings;

  C99(boolean complex, FunctionSpellings spellings) {
    this.spellings = spellings;
    this.complex = complex;
  }

  /** A macro of tgmath.h names every variant of its function, so no variable may hide one. */
  @Override
  public boolean reserves(String name) {
    return complex ? reservesFunction(name) : isKeyword(name);
  }

  private boolean isKeyword(String name) {
    boolean macro = name.startsWith("M_") || name.startsWith("FP_") || name.startsWith("HUGE_");
    return macro || KEYWORDS.contains(name) || name.equals(spellings.code(name, "c"));
  }

  /** The library has most functions also with c in front, and with f or l behind. */
  @Override
  public boolean reservesFunction(String name) {
    String bare = name.startsWith("c") ? name.substring(1) : name;
    for (String stem : List.of(name, bare)) {
      boolean sized = stem.length() > 2 && (stem.endsWith("f") || stem.endsWith("l"));
      if (isDeclared(stem) || sized && isDeclared(stem.substring(0, stem.length() - 1))) {
        return true;
      }
    }
    return false;
  }

  private boolean isDeclared(String name) {
    return isKeyword(name) || DECLARED.contains(name);
  }

  @Override
  public String isNegative(String variable) {
    return complex
        ? "(cimag(" + variable + ") == 0 && creal(" + variable + ") < 0)"
        : "(" + variable + " < 0)";
  }

  @Override
  public @Nullable String operator(char sign) {
    return sign == '^' ? null : String.valueOf(sign);
  }

  @Override
  public String pi() {
    return Double.toString(Math.PI);
  }

  @Override
  public String imaginaryUnit() {
    return "I";
  }

  @Override
  public @Nullable String function(String name) {
    return spellings.code(name, complex ? "complex-c" : "c");
  }

  @Override
  public String comment() {
    return "// ";
  }

  private String type() {
    return complex ? "double complex " : "double ";
  }

  @Override
  public String statement(String variable, String value, boolean first) {
    return (first ? type() : "") + variable + " = " + value + ";";
  }

  @Override
  public String source(Routine routine) {
    List<String> parameters = new ArrayList<>();
    for (String argument : routine.arguments()) {
      parameters.add(type() + argument);
    }
    boolean scalar = routine.shape() == Routine.Shape.SCALAR;
    List<List<String>> rows = routine.rows();
    if (!scalar) {
      parameters.add(type() + element(routine, rows.size(), rows.get(0).size()));
    }
    StringBuilder text = new StringBuilder(complex ? "#include <tgmath.h>" : "#include <math.h>");
    text.append("\n\n").append(scalar ? type() : "void ").append(routine.name()).append('(');
    text.append(parameters.isEmpty() ? "void" : String.join(", ", parameters));
    text.append(")\n{\n").append(routine.body());
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        text.append(Routine.INDENT).append(scalar ? "return " : element(routine, i, j) + " = ");
        text.append(rows.get(i).get(j)).append(";\n");
      }
    }
    return text.append("}\n").toString();
  }

  private static String element(Routine routine, int row, int column) {
    String rowIndex = routine.shape() == Routine.Shape.MATRIX ? "[" + row + "]" : "";
    return routine.output() + rowIndex + "[" + column + "]";
  }
}
