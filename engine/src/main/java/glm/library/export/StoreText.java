package glm.library.export;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.algebra.value.Storable;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.eval.Session;
import glm.output.print.Names;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.ArrayVariable;
import glm.rewrite.simplify.Definition.Property;
import glm.rewrite.simplify.Simplifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A script that assigns some values, after the declarations without which they would change. */
final class StoreText {
  static final int VERSION = 1;
  static final String LAST_LINE = "end$ % of what was stored";

  /** A list that is longer than this has an item on each line. */
  private static final int LINE = 80;

  private static final int MOST_ELEMENTS = 1_000_000;

  private final Session session;
  private final Simplifier simplifier;
  private final List<String> names = new ArrayList<>();
  private final List<String> assignments = new ArrayList<>();
  private final Set<Kernel> seen = new HashSet<>();
  private final Set<String> packages = new TreeSet<>();
  private final Set<String> operators = new TreeSet<>();
  private final Set<String> declarations = new LinkedHashSet<>();

  StoreText(Session session) {
    this.session = session;
    this.simplifier = session.simplifier();
  }

  void add(String name, Value value) {
    names.add(name);
    assignments.add(Names.escaped(name) + " := " + text(value, "") + "$");
  }

  /** Elements that are 0 are left out. */
  void add(String name, ArrayVariable array) {
    List<Integer> sizes =
        array.sizes().parts().stream().map(size -> ((Quotient) size).intValue()).toList();
    int count = sizes.stream().reduce(1, (a, b) -> a * b);
    if (count > MOST_ELEMENTS) {
      throw new GlmError(
          "the array " + name + " has more elements than store takes, " + MOST_ELEMENTS);
    }
    assignments.add(
        "array " + element(name, sizes.stream().map(n -> Quotient.of(n - 1)).toList()) + "$");
    for (int position = 0; position < count; position++) {
      Interruption.check();
      List<Value> subscripts = new ArrayList<>();
      for (int i = sizes.size() - 1, rest = position; i >= 0; rest /= sizes.get(i--)) {
        subscripts.add(0, Quotient.of(rest % sizes.get(i)));
      }
      Value value = array.call(subscripts);
      if (!value.equals(Quotient.ZERO)) {
        assignments.add(element(name, subscripts) + " := " + text(value, "") + "$");
      }
    }
  }

  private static String element(String name, List<? extends Value> subscripts) {
    return subscripts.stream()
        .map(OneLine::of)
        .collect(Collectors.joining(",", Names.escaped(name) + "(", ")"));
  }

  String script() {
    for (String name : names) {
      if (seen.contains(simplifier.kernels().name(name))) {
        throw new GlmError(
            "cannot store a value as " + name + ", since what is stored has that as an unknown");
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add("storeformat(" + VERSION + ")$ % Written by glm's store. Read it with: in \"file\"$");
    packages.forEach(name -> lines.add("load_package " + name + "$"));
    if (!operators.isEmpty()) {
      lines.add("operator " + String.join(",", operators) + "$");
    }
    lines.addAll(declarations);
    lines.addAll(assignments);
    lines.add(LAST_LINE);
    return String.join("\n", lines) + "\n";
  }

  private String text(Value value, String indent) {
    String inner = indent + "  ";
    if (value instanceof Storable storable) {
      needFunction(storable.restorer());
      return storable.fields().entrySet().stream()
          .map(field -> inner + field.getKey() + " = " + text(field.getValue(), inner))
          .collect(Collectors.joining(",\n", storable.restorer() + "(\n", ")"));
    }
    if (value instanceof ListValue list) {
      List<String> items = list.parts().stream().map(item -> text(item, inner)).toList();
      return items.stream().mapToInt(String::length).sum() <= LINE
          ? "{" + String.join(", ", items) + "}"
          : "{\n" + inner + String.join(",\n" + inner, items) + "}";
    }
    if (value instanceof Equation equation) {
      return side(equation.left(), indent) + " = " + side(equation.right(), indent);
    }
    if (value == Nothing.NOTHING) {
      throw new GlmError("a statement with no value cannot be stored");
    }
    declareFor(value);
    return OneLine.of(value);
  }

  private String side(Value value, String indent) {
    return value instanceof Equation ? "(" + text(value, indent) + ")" : text(value, indent);
  }

  private void declareFor(Value value) {
    if (value instanceof Quotient scalar) {
      List<Kernel> kernels = new ArrayList<>(List.of(scalar.kernels()));
      kernels.sort(simplifier.arithmetic().order());
      kernels.forEach(this::declareFor);
    } else if (value instanceof Compound compound && !(value instanceof RuleValue)) {
      if (value.form() instanceof Form.Node node) {
        needFunction(node.head());
      }
      compound.parts().forEach(this::declareFor);
    } else {
      declareFor(value.form());
    }
  }

  private void declareFor(Form form) {
    if (form instanceof Form.Node node) {
      declareOperator(simplifier.kernels().name(node.head()));
      node.arguments().forEach(this::declareFor);
    } else if (form instanceof Form.Name name) {
      declareFor(simplifier.kernels().name(name.text()));
    }
  }

  private void declareFor(Kernel kernel) {
    if (!seen.add(kernel)) {
      return;
    }
    if (!kernel.isName()) {
      declareOperator(kernel.head());
      declareFor(kernel.head());
      kernel.arguments().forEach(this::declareFor);
    } else if (simplifier.kernels().isNoncommuting(kernel.head())) {
      declarations.add("noncom " + OneLine.of(kernel.value()) + "$");
    }
    List<Kernel> variables = new ArrayList<>(simplifier.declarations().dependence(kernel));
    if (!kernel.isName()) {
      variables.removeAll(simplifier.declarations().dependence(kernel.head()));
    }
    variables.forEach(this::declareFor);
    if (!variables.isEmpty()) {
      variables.add(0, kernel);
      declarations.add(
          variables.stream()
              .map(each -> OneLine.of(each.value()))
              .collect(Collectors.joining(",", "depend ", "$")));
    }
  }

  private void declareOperator(Kernel name) {
    boolean builtIn = session.builtins().find(name.name()) != null;
    if (name.isTaken() || !builtIn && simplifier.definition(name).is(Property.OPERATOR)) {
      operators.add(Names.escaped(name.name()));
    } else {
      needFunction(name.name());
    }
  }

  private void needFunction(String name) {
    String needed = session.builtins().packageOf(name);
    if (needed != null) {
      packages.add(needed);
    }
  }
}
