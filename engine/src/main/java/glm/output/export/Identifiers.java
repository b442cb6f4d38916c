package glm.output.export;

import glm.algebra.term.Form;
import glm.output.print.OneLine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hands out distinct identifiers that the target language accepts. */
final class Identifiers {
  /** MATLAB and C heed only 63 characters; this leaves room for a number. */
  private static final int LONGEST = 55;

  private static final int MOST_REPEATS = 8;

  private final Dialect dialect;
  private final Set<String> taken = new HashSet<>();

  Identifiers(Dialect dialect) {
    this.dialect = dialect;
  }

  String variable(String wish) {
    return fresh(wish, false);
  }

  String function(String wish) {
    return fresh(wish, true);
  }

  private String fresh(String wish, boolean function) {
    String stem = legal(wish);
    if (stem.startsWith("M_") || stem.startsWith("FP_") || stem.startsWith("HUGE_")) {
      stem = dialect.reserves(stem) ? "v" + stem : stem;
    }
    String name = stem;
    for (int attempt = 1; isReserved(name, function) || !taken.add(name); attempt++) {
      name = stem + (attempt == 1 ? "_" : "_" + attempt);
    }
    return name;
  }

  private boolean isReserved(String name, boolean function) {
    return function ? dialect.reservesFunction(name) : dialect.reserves(name);
  }

  private static String legal(String wish) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < wish.length() && name.length() < LONGEST; i++) {
      char c = wish.charAt(i);
      if (c < 128 && Character.isLetterOrDigit(c) || c == '_') {
        name.append(c);
      } else if (!name.isEmpty()
          && name.charAt(name.length() - 1) != '_'
          && i + 1 < wish.length()) {
        name.append('_');
      }
    }
    return name.isEmpty() || !Character.isLetter(name.charAt(0)) ? "v" + name : name.toString();
  }

  /** What to call a kernel: u_xxy for df(u,x,2,y), and a_1_m2 for a(1,-2). */
  static String wish(Form kernel) {
    return wish(kernel, false);
  }

  /** In a model {@code h(x)} is {@code h}, since {@code h_x} is its derivative. */
  static String wish(Form kernel, boolean ofModel) {
    if (kernel instanceof Form.Name name) {
      return name.text();
    }
    if (ofModel
        && kernel instanceof Form.Node given
        && !given.head().equals("df")
        && given.arguments().stream().allMatch(Form.Name.class::isInstance)) {
      return given.head();
    }
    if (!(kernel instanceof Form.Node call && call.head().equals("df"))) {
      return OneLine.of(kernel).replace("-", "m");
    }
    List<Form> arguments = call.arguments();
    Form function = arguments.get(0);
    StringBuilder name = new StringBuilder(legal(wish(function, ofModel))).append('_');
    for (int i = 1; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Form.Whole order) {
        int count = order.value().intValue();
        name.append(
            count > 0 && count <= MOST_REPEATS
                ? wish(arguments.get(i - 1)).repeat(count - 1)
                : order.value());
      } else {
        name.append(wish(arguments.get(i)));
      }
    }
    return name.toString();
  }
}
