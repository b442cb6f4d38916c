package glm.api;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An exact value. It is immutable and independent of the engine that found it, and equal values are
 * {@code equals}. Its {@code toString} is one line of glm's language.
 */
public sealed interface Expression {
  /** A number in lowest terms, with a positive denominator. */
  record Fraction(BigInteger numerator, BigInteger denominator) implements Expression {
    @Override
    public String toString() {
      return numerator + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }
  }

  /** Any other scalar: a quotient of two sums of terms, which {@code text} writes out. */
  record Formula(List<Term> numerator, List<Term> denominator, String text) implements Expression {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A whole number times some powers. Those that do not commute come last, in their order. */
  record Term(BigInteger coefficient, List<Power> powers) {}

  /** A positive power of a name or a call, such as {@code x}, {@code i} or {@code df(u,x)}. */
  record Power(String base, int exponent) {}

  /** A list. A macroscale model is the list of its equations. */
  record Items(List<Expression> items) implements Expression {
    @Override
    public String toString() {
      return joined(items, "{", "}");
    }
  }

  /** A matrix, by rows. */
  record Matrix(List<List<Expression>> rows) implements Expression {
    @Override
    public String toString() {
      return joined(rows.stream().map(row -> joined(row, "(", ")")).toList(), "mat(", ")");
    }
  }

  /** An equation. */
  record Equation(Expression left, Expression right) implements Expression {
    @Override
    public String toString() {
      return left + "=" + right;
    }
  }

  /** A string. */
  record Text(String text) implements Expression {
    @Override
    public String toString() {
      return '"' + text.replace("\"", "\"\"") + '"';
    }
  }

  /** A value with no parts to read, such as a rule. */
  record Other(String text) implements Expression {
    @Override
    public String toString() {
      return text;
    }
  }

  private static String joined(List<?> parts, String open, String close) {
    return parts.stream().map(Object::toString).collect(Collectors.joining(",", open, close));
  }
}
