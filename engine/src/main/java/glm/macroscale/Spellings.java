package glm.macroscale;

import glm.eval.Call;
import glm.syntax.Children;
import glm.syntax.Expr;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns where a call relies on capitals, which the language does not tell from small letters. */
final class Spellings {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+");

  private final Call call;
  private final Map<String, String> seen = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private Spellings(Call call) {
    this.call = call;
  }

  static void check(Call call) {
    Spellings spellings = new Spellings(call);
    for (int i = 0; i < call.count(); i++) {
      Expr argument = call.written(i);
      boolean option = i > 0 && CallReader.optionName(argument) != null;
      spellings.visit(option ? ((Expr.Binary) argument).right() : argument);
    }
    spellings.warnings.forEach(call.algebra()::warnSeparately);
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Name name) {
      note(name);
    } else if (expr instanceof Expr.Call application
        && application.head() instanceof Expr.Name head) {
      if (call.session().builtins().find(head.text()) == null && !head.text().equals("df")) {
        note(head);
      }
      application.arguments().forEach(this::visit);
    } else {
      Children.of(expr).forEach(this::visit);
    }
  }

  private void note(Expr.Name name) {
    String text = name.place().source().text();
    Matcher word = WORD.matcher(text).region(name.place().offset(), text.length());
    if (!word.lookingAt()) {
      return;
    }
    String spelling = word.group();
    if (spelling.equals("E") && name.text().equals("e")) {
      warnings.add("E is Euler's number, as e is; for a parameter of that name, type !E");
    } else if (spelling.equals("I") && name.text().equals("i")) {
      warnings.add("I is the imaginary unit, as i is; for a parameter of that name, type !I");
    }
    String other = seen.putIfAbsent(name.text(), spelling);
    if (other != null && !other.equals(spelling) && other.equalsIgnoreCase(spelling)) {
      String capital = other.compareTo(spelling) < 0 ? other : spelling;
      warnings.add(
          other
              + " and "
              + spelling
              + " are one name, since case is ignored; to tell them apart, type "
              + capital.replaceAll("\\p{Lu}", "!$0")
              + " for "
              + capital);
    }
  }
}
