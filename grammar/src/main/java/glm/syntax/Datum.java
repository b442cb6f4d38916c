package glm.syntax;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Quoted Lisp data. */
public sealed interface Datum {
  /** An identifier. */
  record Atom(String name) implements Datum {}

  /** An integer. */
  record Whole(BigInteger value) implements Datum {}

  /** A string. */
  record Text(String text) implements Datum {}

  /** {@code (a b)}, or {@code (a b . tail)}. */
  record Items(List<Datum> items, @Nullable Datum tail) implements Datum {}
}
