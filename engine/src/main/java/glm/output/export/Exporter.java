package glm.output.export;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.Exportable;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import glm.output.print.FunctionSpellings;
import glm.output.print.OneLine;
import glm.output.print.Shaper;
import glm.output.print.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one value as a floating-point function in another language. */
public final class Exporter {
  private final Routine.Shape shape;
  private final List<List<Value>> rows = new ArrayList<>();
  private final List<Kernel> arguments;
  private final Dialect dialect;
  private final FunctionSpellings spellings;
  private final Identifiers identifiers;
  private final boolean ofModel;
  private final String language;
  private final String name;

  /** Without {@code order}, the arguments are whatever the value depends on, alphabetically. */
  public Exporter(
      Value value,
      Language target,
      String wishedName,
      @Nullable List<Kernel> order,
      FunctionSpellings spellings) {
    this.spellings = spellings;
    ofModel = value instanceof Exportable;
    shape = arrange(value);
    List<Quotient> scalars = new ArrayList<>();
    for (List<Value> row : rows) {
      for (Value entry : row) {
        scalars.add(scalar(entry));
      }
    }
    RoutineInputs inputs =
        new RoutineInputs(scalars, order == null ? List.of() : order, ofModel, spellings);
    if (order != null && !inputs.undeclared().isEmpty()) {
      String missing = OneLine.abridged(inputs.undeclared().get(0).form());
      throw new GlmError("the value to export depends on " + missing + ", which args leaves out");
    }
    arguments = order == null ? inputs.undeclared() : order;
    dialect = target.dialect(inputs.isComplex(), spellings);
    language = target.word() + (inputs.isComplex() ? " with complex numbers" : "");
    identifiers = new Identifiers(dialect);
    name = identifiers.function(wishedName);
  }

  /** The function's name: the one wished for, unless the language does not allow it. */
  public String name() {
    return name;
  }

  /** Whether a file with this stem would hide something that the code uses. */
  public boolean reservesFile(String stem) {
    return dialect.reservesFile(stem);
  }

  private Routine.Shape arrange(Value value) {
    if (value instanceof Exportable model) {
      List<Equation> equations = model.equations();
      return arrange(equations.size() == 1 ? equations.get(0) : ListValue.of(equations));
    }
    if (value instanceof Matrix matrix) {
      List<Value> entries = matrix.parts();
      for (int at = 0; at < entries.size(); at += matrix.columns()) {
        rows.add(entries.subList(at, at + matrix.columns()));
      }
      return Routine.Shape.MATRIX;
    }
    if (!(value instanceof ListValue list)) {
      rows.add(List.of(value));
      return Routine.Shape.SCALAR;
    }
    if (list.size() == 0) {
      throw new GlmError("cannot export an empty list");
    }
    if (!(list.get(0) instanceof ListValue first)) {
      rows.add(list.parts());
      return Routine.Shape.LIST;
    }
    for (Value row : list.parts()) {
      if (!(row instanceof ListValue entries)
          || entries.size() != first.size()
          || first.size() == 0) {
        throw new GlmError("cannot export a list of lists unless they have one length, above 0");
      }
      rows.add(entries.parts());
    }
    return Routine.Shape.MATRIX;
  }

  private static Quotient scalar(Value entry) {
    Value value = entry instanceof Equation equation ? equation.right() : entry;
    if (!(value instanceof Quotient scalar)) {
      throw new GlmError(
          "cannot export " + value.kind() + " as a number: " + OneLine.abridged(value.form()));
    }
    if (!scalar.numerator().commutes() || !scalar.denominator().commutes()) {
      throw new GlmError("cannot export non-commuting factors: " + OneLine.abridged(value.form()));
    }
    return scalar;
  }

  public String source() {
    List<String> variables = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    CodeWriter expressions = new CodeWriter(dialect, spellings, language, identifiers);
    for (Kernel argument : arguments) {
      String variable = variableFor(argument.form(), comments);
      variables.add(variable);
      expressions.bind(argument, variable);
    }
    Shaper shaper = termByTerm();
    List<List<String>> results = new ArrayList<>();
    for (List<Value> row : rows) {
      List<String> names = new ArrayList<>();
      for (Value entry : row) {
        Quotient scalar = scalar(entry);
        Form form = shaper.shape(scalar);
        if (!(entry instanceof Equation) && scalar.isInteger() && scalar.signum() >= 0) {
          names.add(expressions.of(form));
          continue;
        }
        String variable =
            entry instanceof Equation equation
                ? variableFor(label(equation), comments)
                : identifiers.variable(unlabelled(results.size() + 1, names.size() + 1));
        expressions.assign(variable, form);
        names.add(variable);
      }
      results.add(names);
    }
    String output = identifiers.variable("out");
    return dialect.source(
        new Routine(name, variables, comments, expressions.statements(), output, shape, results));
  }

  /** Each term has its own fraction, so a huge common denominator cannot overflow. */
  private static Shaper termByTerm() {
    Switches switches = new Switches();
    switches.set(Switch.DIV, true);
    switches.set(Switch.ALLFAC, false);
    return new Shaper(new Style(switches));
  }

  private static Form label(Equation equation) {
    if (equation.left() instanceof Quotient left && left.asKernel() != null) {
      return left.form();
    }
    String left = OneLine.abridged(equation.left().form());
    throw new GlmError(
        "to export an equation, its left side must be a name or a derivative, not " + left);
  }

  private String unlabelled(int row, int column) {
    return switch (shape) {
      case SCALAR -> "result";
      case LIST -> "r" + column;
      case MATRIX -> "r" + row + "_" + column;
    };
  }

  /** A variable, with a comment if it is not spelt as the kernel is. */
  private String variableFor(Form kernel, List<String> comments) {
    String variable = identifiers.variable(Identifiers.wish(kernel, ofModel));
    String meaning = kernel instanceof Form.Name plain ? plain.text() : OneLine.abridged(kernel);
    if (!variable.equals(meaning)) {
      // A line break would end the comment; in C a backslash or a trigraph would extend it.
      comments.add(
          dialect.comment() + variable + " is " + meaning.replaceAll("[^ -~]|[\\\\?]", "_"));
    }
    return variable;
  }
}
