package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Request;
import glm.macroscale.result.Findings.Result;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A model as the named lists of expressions that {@code store} writes; see docs/files.md. */
public final class ModelFormat {
  private final Map<String, Value> fields;

  private ModelFormat(Map<String, Value> fields) {
    this.fields = fields;
  }

  static Map<String, Value> fields(Findings findings, Map<Kernel, Value> smallValues) {
    Request request = findings.request;
    Map<String, Value> fields = new LinkedHashMap<>();
    fields.put("written", ListValue.of(request.written()));
    List<Value> options = new ArrayList<>();
    request.options().values().forEach((k, v) -> options.add(ListValue.of(new Text(k), v)));
    fields.put("options", ListValue.of(options));
    fields.put("equations", ListValue.of(request.equations()));
    fields.put("amplitudes", ListValue.of(request.amplitudes()));
    fields.put("tables", ListValue.of(request.tables()));
    fields.put("warnings", ListValue.of(request.warnings().stream().map(Text::new).toList()));
    List<Value> values = new ArrayList<>();
    smallValues.forEach((name, value) -> values.add(new Equation(name.value(), value)));
    fields.put("values", ListValue.of(values));
    for (Result result : Result.values()) {
      fields.put(nameOf(result), findings.get(result));
    }
    List<Value> declared = new ArrayList<>();
    for (Kernel kernel : Kernels.within(ListValue.of(new ArrayList<>(fields.values())))) {
      Quotient name = kernel.head().value();
      if (findings.declarations.names().contains(kernel.head()) && !declared.contains(name)) {
        declared.add(name);
      }
    }
    fields.put("declared", ListValue.of(declared));
    return fields;
  }

  private static String nameOf(Result result) {
    return result.name().toLowerCase(Locale.ROOT);
  }

  /** The model that some fields describe. Nothing is derived. */
  public static Model read(
      Map<String, Value> fields, Algebra algebra, ModelDependencies declarations) {
    return new ModelFormat(fields).model(algebra, declarations);
  }

  private Model model(Algebra algebra, ModelDependencies declarations) {
    Map<Result, ListValue> results = new EnumMap<>(Result.class);
    for (Result result : Result.values()) {
      results.put(result, ListValue.of(checked(result)));
    }
    Map<Kernel, Value> smallValues = new LinkedHashMap<>();
    for (Equation value : equations("values")) {
      smallValues.put(kernel(value.left(), "values"), value.right());
    }
    for (Quotient name : list("declared", Quotient.class)) {
      declarations.adopt(kernel(name, "declared"));
    }
    return new Model(new Findings(request(), algebra, declarations, results), smallValues);
  }

  private List<? extends Value> checked(Result result) {
    String name = nameOf(result);
    return switch (result) {
      case PARAMETERS, SMALL, SERIES, UNKNOWNS ->
          list(name, Quotient.class).stream().map(item -> kernel(item, name).value()).toList();
      case EVOLUTION, SOLVED, SUBSPACE -> equations(name);
      case GAP -> list(name, Equation.class);
      case SUMMARY -> list(name, ListValue.class);
    };
  }

  private Request request() {
    Map<String, Value> options = new LinkedHashMap<>();
    for (ListValue pair : list("options", ListValue.class)) {
      if (pair.size() != 2 || !(pair.get(0) instanceof Text name)) {
        throw damaged("options");
      }
      options.put(name.text(), pair.get(1));
    }
    return new Request(
        equations("written"),
        list("equations", Quotient.class),
        list("amplitudes", Quotient.class),
        equations("tables"),
        list("warnings", Text.class).stream().map(Text::text).toList(),
        new NamedArguments(options));
  }

  private List<Equation> equations(String field) {
    List<Equation> equations = list(field, Equation.class);
    for (Equation equation : equations) {
      if (!(equation.left() instanceof Quotient && equation.right() instanceof Quotient)) {
        throw damaged(field);
      }
    }
    return equations;
  }

  private <T extends Value> List<T> list(String field, Class<T> type) {
    if (fields.get(field) instanceof ListValue list
        && list.parts().stream().allMatch(type::isInstance)) {
      return list.parts().stream().map(type::cast).toList();
    }
    throw damaged(field);
  }

  private static Kernel kernel(Value value, String field) {
    Kernel kernel = value instanceof Quotient scalar ? scalar.asKernel() : null;
    if (kernel == null) {
      throw damaged(field);
    }
    return kernel;
  }

  private static GlmError damaged(String field) {
    return new GlmError(
        "this stored model is damaged: its list of " + field + " is missing or wrong");
  }
}
