package glm.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows syntax trees in prefix form: calls as {@code f(a b)}, commands as {@code [let a b]}. */
final class Trees {
  private Trees() {}

  static String show(@Nullable Object node) {
    if (node instanceof Expr.Name name) {
      return name.text();
    } else if (node instanceof Expr.Numeral number) {
      return number.digits() + (number.decimal() ? "e" + number.exponent() : "");
    } else if (node instanceof Expr.Text text) {
      return "<" + text.text() + ">";
    } else if (node instanceof Expr.Tilde tilde) {
      return (tilde.optional() ? "~~" : "~") + tilde.name();
    } else if (node instanceof Expr.Call call) {
      return show(call.head()) + "(" + show(call.arguments()) + ")";
    } else if (node instanceof Expr.Command command) {
      return "[" + (command.word() + " " + show(command.arguments())).strip() + "]";
    } else if (node instanceof Expr.Empty) {
      return "_";
    } else if (node instanceof Datum.Atom atom) {
      return atom.name();
    } else if (node instanceof Infix infix) {
      return infix.spelling();
    } else if (node instanceof List<?> list) {
      return String.join(" ", list.stream().map(Trees::show).toList());
    }
    return node instanceof Record record ? components(record) : String.valueOf(node);
  }

  private static String components(Record record) {
    List<String> parts = new ArrayList<>();
    String kind = record.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    parts.add(
        switch (kind) {
          case "binary" -> "";
          case "sum" -> "+";
          case "negation" -> "-";
          case "assignment" -> ":=";
          default -> kind;
        });
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        Object value = component.getAccessor().invoke(record);
        boolean placing = Set.of("place", "source", "offset").contains(component.getName());
        parts.add(value == null || placing ? "" : show(value));
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    }
    parts.removeIf(String::isEmpty);
    return "(" + String.join(" ", parts) + ")";
  }
}
