package glm.app.dialogue;

import glm.algebra.term.Compound;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.app.run.Sizes;
import glm.eval.Interpreter;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.ArrayVariable;
import glm.rewrite.simplify.Definition;
import glm.rewrite.simplify.Definition.Property;
import glm.rewrite.simplify.Simplifier;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the user has defined, in words. Looking evaluates nothing. */
final class Inventory {
  private static final int MOST_TERMS_SHOWN = 20;
  private static final int MOST_BITS_SHOWN = 200;

  private final Interpreter interpreter;
  private final Simplifier simplifier;

  Inventory(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.simplifier = interpreter.simplifier();
  }

  /** Each name with a value or a declaration, and what it is. */
  SortedMap<String, String> names() {
    SortedMap<String, String> names = new TreeMap<>();
    for (Kernel name : simplifier.namesInUse()) {
      String meaning = meaning(name);
      if (!meaning.isEmpty()) {
        names.put(name.name(), meaning);
      }
    }
    return names;
  }

  /** The rules in force whose left sides mention a name, or with null all. */
  List<String> rules(@Nullable String name) {
    return simplifier.rules().inForce().stream()
        .filter(rule -> mentions(rule.left(), name))
        .map(RuleValue::form)
        .map(OneLine::of)
        .toList();
  }

  private String meaning(Kernel name) {
    StringJoiner meaning = new StringJoiner("; ");
    Definition definition = simplifier.definition(name);
    if (definition.callable() instanceof ArrayVariable array) {
      meaning.add("array with sizes " + OneLine.of(array.sizes()));
    } else if (definition.callable() != null) {
      meaning.add("procedure");
    } else if (definition.is(Property.OWN)
        || definition.is(Property.OPERATOR) && interpreter.builtins().find(name.name()) == null) {
      meaning.add(operator(definition));
    }
    Value value = simplifier.store().slotOf(name).assigned();
    if (value != null) {
      meaning.add(":= " + brief(value));
    }
    return meaning.toString();
  }

  private static String operator(Definition definition) {
    StringBuilder text = new StringBuilder();
    for (Property property : Property.values()) {
      if (definition.is(property) && property != Property.OPERATOR && property != Property.OWN) {
        text.append(property.name().toLowerCase(Locale.ROOT)).append(' ');
      }
    }
    return text + "operator";
  }

  /** The start of a small value, or the size of a large one. */
  static String brief(Value value) {
    return isSmall(value) ? OneLine.abridged(value.form()) : "(" + Sizes.describe(value) + ")";
  }

  private static boolean isSmall(Value value) {
    if (Sizes.terms(value) > MOST_TERMS_SHOWN) {
      return false;
    }
    if (value instanceof Quotient scalar) {
      return scalar.numerator().coefficientBits() <= MOST_BITS_SHOWN
          && scalar.denominator().coefficientBits() <= MOST_BITS_SHOWN;
    }
    return !(value instanceof Compound whole)
        || whole.parts().stream().allMatch(Inventory::isSmall);
  }

  /** Whether a form has a name in it; every form has null. */
  static boolean mentions(Form form, @Nullable String name) {
    if (name == null || form instanceof Form.Name leaf && leaf.text().equals(name)) {
      return true;
    }
    return form instanceof Form.Node node
        && (node.head().equals(name) || node.arguments().stream().anyMatch(a -> mentions(a, name)));
  }
}
