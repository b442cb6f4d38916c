package glm.library.polynomials;

import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Seeded random expressions, as a script would write them. */
public final class RandomText {
  private final Random random;

  public RandomText(long seed) {
    random = new Random(seed);
  }

  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** A small integer, which is often zero. */
  public String number() {
    return "(" + between(-3, 3) + ")";
  }

  /** A polynomial of exactly the given degree in the first name, and linear in the others. */
  public String polynomial(int degree, String... names) {
    StringJoiner terms = new StringJoiner("+", "(", ")");
    terms.add(between(1, 3) + "*" + names[0] + "^" + degree);
    for (int power = 0; power < degree; power++) {
      terms.add(linear(names) + (power == 0 ? "" : "*" + names[0] + "^" + power));
    }
    return terms.toString();
  }

  private String linear(String[] names) {
    StringJoiner terms = new StringJoiner("+", "(", ")").add(number());
    for (int k = 1; k < names.length; k++) {
      terms.add(number() + "*" + names[k]);
    }
    return terms.toString();
  }

  public static String matrix(int rows, int columns, Supplier<String> entry) {
    return "mat(" + joined(rows, ",", () -> "(" + joined(columns, ",", entry) + ")") + ")";
  }

  public static String joined(int count, String separator, Supplier<String> item) {
    StringJoiner items = new StringJoiner(separator);
    for (int k = 0; k < count; k++) {
      items.add(item.get());
    }
    return items.toString();
  }
}
