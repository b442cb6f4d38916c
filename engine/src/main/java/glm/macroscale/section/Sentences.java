package glm.macroscale.section;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Text;
import glm.macroscale.problem.Variables;
import java.util.ArrayList;
import java.util.List;

/** Builds the sentences in which a model describes itself: lists of text and formulas. */
public final class Sentences {
  private Sentences() {}

  /** From strings and values. */
  public static List<Value> sentence(Object... items) {
    List<Value> sentence = new ArrayList<>();
    for (Object item : items) {
      sentence.add(item instanceof Value value ? value : new Text(item.toString()));
    }
    return sentence;
  }

  public static String plural(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The formula {@code lower < variable < upper}. */
  public static Value between(
      Quotient lower, Kernel variable, Quotient upper, Variables variables) {
    return variables.algebra().kernels().call("lessp", lower, variable.value(), upper).value();
  }
}
