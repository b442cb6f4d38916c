package glm.output.export;

import glm.output.print.FunctionSpellings;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MATLAB and Octave. Operators act element by element, and a list is a column. */
final class Matlab implements Dialect {
  private static final Set<String> KEYWORDS =
      Dialect.words(
          "break case catch classdef continue do else elseif end end_try_catch end_unwind_protect"
              + " endfor endfunction endif endswitch endwhile for function global if otherwise"
              + " parfor persistent return spmd switch try until unwind_protect while arguments"
              + " varargin varargout nargin nargout pi ceil double real imag"
              + " endparfor endspmd endarguments endclassdef endenumeration endevents endmethods"
              + " endproperties unwind_protect_cleanup");

  private final FunctionSpellings spellings;

  Matlab(FunctionSpellings spellings) {
    this.spellings = spellings;
  }

  @Override
  public boolean reserves(String name) {
    return KEYWORDS.contains(name) || function(name) != null;
  }

  @Override
  public boolean reservesFile(String stem) {
    return reserves(stem);
  }

  @Override
  public String floating(String argument) {
    return "double(" + argument + ")";
  }

  @Override
  public String isNegative(String variable) {
    return "(imag(" + variable + ") == 0 & real(" + variable + ") < 0)";
  }

  @Override
  public String operator(char sign) {
    return "." + sign;
  }

  @Override
  public String continuation() {
    return " ...";
  }

  @Override
  public String point() {
    return "";
  }

  @Override
  public String pi() {
    return "pi";
  }

  @Override
  public String imaginaryUnit() {
    return "1i";
  }

  @Override
  public @Nullable String function(String name) {
    return spellings.code(name, "matlab");
  }

  @Override
  public String comment() {
    return "% ";
  }

  @Override
  public String statement(String variable, String value, boolean first) {
    return variable + " = " + value + ";";
  }

  @Override
  public String source(Routine routine) {
    if (routine.shape() == Routine.Shape.SCALAR && !routine.statements().isEmpty()) {
      return head(routine, routine.scalar()) + "end\n";
    }
    String result =
        switch (routine.shape()) {
          case SCALAR -> routine.scalar();
          case LIST -> "[" + routine.table("; ", "") + "]";
          case MATRIX -> "[" + routine.table(", ", ";\n" + Routine.INDENT.repeat(2)) + "]";
        };
    String last = Routine.INDENT + statement(routine.output(), result, true);
    return head(routine, routine.output()) + last + "\nend\n";
  }

  private static String head(Routine routine, String output) {
    return "function " + output + " = " + routine.call() + "\n" + routine.body();
  }
}
