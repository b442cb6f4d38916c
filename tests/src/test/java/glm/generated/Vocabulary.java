package glm.generated;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Random expressions. Every symbol has a rank, and what defines a symbol uses only those of lower
 * rank, so that most sets of rules and assignments come to an end.
 */
final class Vocabulary {
  static final String DECLARATIONS =
      "operator f,g,h,l,s,n; linear l; symmetric s; noncom n; array w(2); depend u,x,z; depend v,x; depend g,z;"
          + " matrix m(2,2); o:={}$"
          + " p:=q:=r:=1$ procedure once(k); k$ procedure twice(j,k); j+k$";

  /** The symbols, lowest rank first. */
  enum Symbol {
    Z,
    Y,
    X,
    D,
    H,
    C,
    G,
    B,
    S,
    F,
    A,
    V,
    L,
    N,
    U,
    W,
    ONCE,
    TWICE,
    STORED,
    NONE
  }

  private final Random random;

  /** The symbols that this script favours, so that its statements bear on each other. */
  private final Symbol[] favourites = new Symbol[5];

  private final boolean divides;

  /** Rules on powers make x a function of y and z, which Reduce's chain rule then overlooks. */
  final boolean rewritesPowers;

  Vocabulary(Random random) {
    this.random = random;
    for (int i = 0; i < favourites.length; i++) {
      favourites[i] = Symbol.values()[random.nextInt(Symbol.NONE.ordinal())];
    }
    divides = random.nextInt(3) == 0;
    rewritesPowers = random.nextBoolean();
  }

  /** A symbol of lower rank than some other. */
  Symbol symbol(Symbol above) {
    for (int tries = 0; tries < 2; tries++) {
      Symbol favourite = favourites[random.nextInt(favourites.length)];
      if (favourite.compareTo(above) < 0 && random.nextInt(5) > 0) {
        return favourite;
      }
    }
    return Symbol.values()[random.nextInt(above.ordinal())];
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** An expression in the symbols below one, and in some local names. */
  Phrase expression(Symbol above, int depth, String... locals) {
    return new Context(above, List.of(locals), divides).expression(depth);
  }

  private final class Context {
    private final Symbol above;
    private final List<String> locals;
    private final boolean mayDivide;

    Context(Symbol above, List<String> locals, boolean mayDivide) {
      this.above = above;
      this.locals = locals;
      this.mayDivide = mayDivide;
    }

    Phrase expression(int depth) {
      if (depth <= 0) {
        return atom(0);
      }
      int less = depth - 1 - random.nextInt(2);
      return switch (random.nextInt(16)) {
        case 0, 1, 2 -> Phrase.of("(#+#)", expression(depth - 1), expression(less));
        case 3 -> Phrase.of("(#-#)", expression(less), expression(depth - 1));
        case 4, 5, 6 -> Phrase.of("(#*#)", expression(depth - 1), expression(less));
        case 7, 8 -> Phrase.of(pick("(#^2)", "(#^2)", "(#^3)"), expression(depth - 1));
        case 9 -> quotient(depth);
        case 10 -> derivative(depth);
        case 11 -> substitution(depth);
        case 12 -> elementary(depth);
        default -> atom(depth);
      };
    }

    /** Denominators hold nothing that is truncated or noncommuting: there Reduce is unsound. */
    private Phrase quotient(int depth) {
      String divisor =
          mayDivide
              ? pick("y", "z", "(y+1)", "(y-z)", "(y^2-1)", "(2*z+2)", "(y*z)", "3")
              : pick("2", "3", "(-2)");
      return Phrase.of("(#/" + divisor + ")", expression(depth - 1));
    }

    private Phrase elementary(int depth) {
      return above.compareTo(Symbol.D) < 0
          ? atom(depth)
          : Phrase.of(
              pick(
                  "sin(x)",
                  "cos(x)",
                  "cos(2*z)",
                  "sin(x-z)",
                  "exp(z)",
                  "exp(-2*z)",
                  "sqrt(2)",
                  "i"));
    }

    private Phrase derivative(int depth) {
      return Phrase.of(
          "df(#," + (rewritesPowers ? pick("x", "x,2") : pick("x", "z", "y", "x,2", "x,z")) + ")",
          expression(depth - 1));
    }

    /** A name is never replaced by itself, after which Reduce leaves its result unsimplified. */
    private Phrase substitution(int depth) {
      if (above.compareTo(Symbol.STORED) < 0) {
        return atom(depth);
      }
      Context low = new Context(Symbol.D, locals, mayDivide);
      return Phrase.of(
          "sub(" + pick("x=2*#", "x=#+1", "y=#+1", "v=#", "y=x,x=2*#", "h(x)=#") + ",#)",
          low.expression(1),
          expression(depth - 1));
    }

    private Phrase atom(int depth) {
      if (!locals.isEmpty() && random.nextInt(5) < 2) {
        return Phrase.of(locals.get(random.nextInt(locals.size())));
      }
      if (above == Symbol.Z || random.nextInt(7) == 0) {
        return Phrase.of(pick("1", "2", "3", "(-1)", "(1/2)", "0", "2"));
      }
      Symbol symbol = symbol(above);
      String name = symbol.name().toLowerCase(Locale.ROOT);
      return switch (symbol) {
        case F, G, H, ONCE -> Phrase.of(name + "(#)", argument(depth));
        case S, TWICE -> Phrase.of(name + "(#,#)", argument(depth), argument(0));
        case L -> Phrase.of("l(#,x)", argument(depth + 1));
        case N -> Phrase.of("n(" + pick("1", "2") + ")");
        case W -> Phrase.of("w(" + random.nextInt(3) + ")");
        case U -> Phrase.of(pick("u", "u", "df(u,x)", "df(u,z)", "df(u,x,2)"));
        case V -> Phrase.of(pick("v", "v", "df(v,x)", "df(v,x,2)"));
        case D -> Phrase.of(pick("d", "(1+d)", "(d*d1)", "(d+d1)"));
        case STORED -> Phrase.of(pick("p", "q", "r"));
        default -> Phrase.of(name);
      };
    }

    private Phrase argument(int depth) {
      if (random.nextInt(5) < 2) {
        return Phrase.of(pick("x", "x", "y", "1", "2", "0"));
      }
      Symbol bound = above.compareTo(Symbol.N) < 0 ? above : Symbol.N;
      return new Context(bound, locals, mayDivide).expression(depth - 1);
    }
  }
}
