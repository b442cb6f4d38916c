package glm.generated;

import glm.generated.Vocabulary.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** Writes the script of a seed: changes of state of every kind, with values shown between them. */
final class Generator {
  private final Random random;
  private final Vocabulary words;

  /** One for each script, since rules on both would contradict each other. */
  private final String ruledDerivative;

  private final List<Phrase> rules = new ArrayList<>();
  private final List<Phrase> shown = new ArrayList<>();
  private final Set<String> lefts = new HashSet<>();

  private Generator(long seed) {
    // Neighbouring seeds give Random alike first numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
    words = new Vocabulary(random);
    ruledDerivative = words.pick("df(v,x)", "df(v,x,2)");
  }

  /** The statements that follow {@link Vocabulary#DECLARATIONS}. */
  static List<Phrase> script(long seed) {
    return new Generator(seed).statements();
  }

  private List<Phrase> statements() {
    List<Phrase> script = new ArrayList<>();
    for (int changes = 4 + random.nextInt(10); changes > 0; changes--) {
      script.add(change());
      for (int shows = random.nextInt(3); shows > 0; shows--) {
        script.add(show());
      }
    }
    script.add(Phrase.of("{p,q,r,w(0),w(1),m(1,2),o};"));
    return script;
  }

  /** Showing an expression again after a change is what finds a stale memo. */
  private Phrase show() {
    if (shown.isEmpty() || random.nextInt(3) == 0) {
      shown.add(any(2 + random.nextInt(2)));
    }
    Phrase value = shown.get(random.nextInt(shown.size()));
    return switch (random.nextInt(10)) {
      case 0, 1 -> where(value, ";");
      case 2 -> Phrase.of(words.pick("{p,q,r};", "{p,q,r};", "{o,det m};"));
      case 3 -> Phrase.of("if #=# then 1 else 0;", value, any(1));
      default -> Phrase.of("#;", value);
    };
  }

  private Phrase where(Phrase value, String terminator) {
    Phrase rule = rule();
    while (isMisrestored(rule)) {
      rule = rule();
    }
    return around("(# where ", value, rule, ")" + terminator);
  }

  /** Reduce loses a rule that a where displaces, or puts it back in another place. */
  private boolean isMisrestored(Phrase rule) {
    return leftOf(rule).length() > 1 && lefts.contains(leftOf(rule));
  }

  private static String leftOf(Phrase rule) {
    return rule.template().replaceAll("(=>|:=).*", "").replaceAll("^x\\^.*", "x^");
  }

  private static Phrase around(String before, Phrase first, Phrase inner, String after) {
    List<Phrase> parts = new ArrayList<>(first == null ? List.of() : List.of(first));
    parts.addAll(inner.parts());
    return new Phrase(before + inner.template() + after, parts);
  }

  private Phrase any(int depth, String... locals) {
    return words.expression(Symbol.NONE, depth, locals);
  }

  private Phrase change() {
    return switch (random.nextInt(26)) {
      case 0, 1, 2, 3 -> Phrase.of(stored() + ":=#$", any(2));
      case 4, 5, 6, 7, 8, 9, 10 -> let();
      case 11, 12, 13 -> definition();
      case 14, 15 -> withdrawal();
      case 24 -> quantified();
      case 25 -> Phrase.of(words.pick("m(1,2):=#$", "m(2,1):=#$", "o:={#,1}$", "o:=#.o$"), any(2));
      case 16 -> Phrase.of("clear " + words.pick("a", "b", "c", "a,b,c") + ";");
      case 17, 18 -> dependence();
      case 19 -> Phrase.of(words.pick(SETTINGS));
      case 20 -> loop();
      case 21 -> around(stored() + ":=", null, where(any(2), "$"), "");
      case 22 -> Phrase.of("let d^" + (2 + random.nextInt(3)) + "=>0;");
      default -> Phrase.of("w(" + random.nextInt(3) + "):=#$", any(2));
    };
  }

  private static final String[] SETTINGS = {
    "on gcd;",
    "off gcd;",
    "on div;",
    "on revpri;",
    "off allfac;",
    "factor d;",
    "factor x;",
    "on rat;",
    "order z,y;",
    "korder z;",
    "korder nil;",
    "odd h;",
    "even g;"
  };

  private String stored() {
    return words.pick("p", "q", "r");
  }

  private Phrase let() {
    Phrase rule = rule();
    rules.add(noted(rule));
    if (random.nextInt(6) > 0) {
      return around("let ", null, rule, ";");
    }
    Phrase second = rule();
    rules.add(noted(second));
    List<Phrase> parts = new ArrayList<>(rule.parts());
    parts.addAll(second.parts());
    return new Phrase("let {" + rule.template() + "," + second.template() + "};", parts);
  }

  private Phrase noted(Phrase definition) {
    lefts.add(leftOf(definition));
    return definition;
  }

  /** The older ways to make and withdraw rules. */
  private Phrase quantified() {
    return switch (random.nextInt(8)) {
      case 0 -> Phrase.of("for all k let f(k)=#;", below(Symbol.F, "k"));
      case 1 -> Phrase.of("for all k such that numberp k let g(k)=#;", below(Symbol.G, "k"));
      case 2 -> Phrase.of("for all k,kk let h(k)*h(kk)=h(k+kk);");
      case 3 -> Phrase.of("for all k clear " + words.pick("f(k)", "g(k)") + ";");
      case 4 ->
          Phrase.of("clear " + words.pick("f(1)", "g(x)", "d^2", "d^3", "x*y", "df(u,z)") + ";");
      case 5 -> Phrase.of("match " + words.pick("v^2", "v*z", "v^2*z") + "=#;", below(Symbol.D));
      case 6 -> Phrase.of("let cos(~j)^2=>1-sin(j)^2;");
      default -> Phrase.of("let cos(~j)*sin(~k)=>(sin(j+k)-sin(j-k))/2;");
    };
  }

  private Phrase withdrawal() {
    return rules.isEmpty()
        ? let()
        : around("clearrules ", null, rules.remove(random.nextInt(rules.size())), ";");
  }

  private Phrase dependence() {
    return Phrase.of(
        words.pick("depend ", "depend ", "nodepend ")
            + words.pick("u,x", "u,y", "v,x", "v,z", "v,y", "h,x", "d,z", "f,y")
            + ";");
  }

  private Phrase loop() {
    return switch (random.nextInt(4)) {
      case 0 -> Phrase.of(stored() + ":=for k:=0:2 sum #$", any(2, "k", "w(k)"));
      case 1 -> Phrase.of("for k:=0:2 do w(k):=#;", any(1, "k"));
      case 2 -> Phrase.of("for k:=1:2 do <<c:=#; p:=p+#>>;", below(Symbol.C, "k"), any(1, "k"));
      default -> Phrase.of("for each k in {1,x} collect #;", any(2, "k"));
    };
  }

  private Phrase below(Symbol symbol, String... locals) {
    return words.expression(symbol, random.nextInt(3), locals);
  }

  /** Gives a name, an element or a procedure its value. */
  private Phrase definition() {
    Symbol symbol = words.symbol(Symbol.NONE);
    String name = symbol.name().toLowerCase(Locale.ROOT);
    return switch (symbol) {
      case A, B, C -> Phrase.of(name + ":=#$", below(symbol));
      case F, G, H ->
          noted(Phrase.of(name + "(" + words.pick("x", "1", "2") + "):=#$", below(symbol)));
      case W -> Phrase.of("w(" + random.nextInt(3) + "):=#$", below(symbol));
      case ONCE -> Phrase.of("procedure once(k); #$", below(symbol, "k"));
      case TWICE ->
          Phrase.of(
              "procedure twice(j,k); begin scalar loc; loc:=#; return # end$",
              below(symbol, "j", "k"),
              below(symbol, "j", "loc"));
      default -> Phrase.of("c:=#$", below(Symbol.C));
    };
  }

  private Phrase rule() {
    Symbol symbol = words.symbol(Symbol.W);
    String name = symbol.name().toLowerCase(Locale.ROOT);
    return switch (symbol) {
      case A, B, C -> Phrase.of(name + "=>#", below(symbol));
      case F, G, H -> operatorRule(name, symbol);
      case X, Y, Z -> powerRule();
      case D -> Phrase.of(words.pick("d^2", "d^3", "d1^2", "d*d1", "d^2*d1") + "=>0");
      case S -> symmetricRule();
      case L -> linearRule();
      case N -> Phrase.of(words.pick("n(2)*n(1)=>n(1)*n(2)+#", "n(1)^2=>#"), below(Symbol.H));
      case V ->
          Phrase.of(words.pick(ruledDerivative, ruledDerivative, "v^2") + "=>#", below(symbol));
      default -> Phrase.of(words.pick("df(u,z)=>#", "df(u,z)=>df(u,x,2)+u*#"), below(symbol));
    };
  }

  private Phrase powerRule() {
    return switch (words.rewritesPowers ? random.nextInt(4) : 2) {
      case 0 -> Phrase.of("x^" + words.pick("2", "3") + "=>#", below(Symbol.X));
      case 1 -> Phrase.of("x^3=>x*#", below(Symbol.X));
      case 2 -> Phrase.of(words.pick("x*y", "x*y", "x*z", "x^2*y") + "=>#", below(Symbol.Y));
      default -> Phrase.of("x^2+y=>#", below(Symbol.X));
    };
  }

  private Phrase symmetricRule() {
    return switch (random.nextInt(3)) {
      case 0 -> Phrase.of("s(~j,~j)=>#", below(Symbol.S, "j"));
      case 1 -> Phrase.of("s(~j," + words.pick("1", "x") + ")=>#", below(Symbol.S, "j"));
      default -> Phrase.of("s(y,x)=>#", below(Symbol.S));
    };
  }

  private Phrase linearRule() {
    return switch (random.nextInt(4)) {
      case 0 -> Phrase.of("l(x^~~j,x)=>x^(j+1)/(j+1)");
      case 1 -> Phrase.of("l(" + words.pick("1", "x", "v") + ",x)=>#", below(Symbol.L));
      case 2 -> Phrase.of("l(x^~j,x)=>#", below(Symbol.L, "j"));
      default -> Phrase.of("l(h(~j),x)=>#", below(Symbol.L, "j"));
    };
  }

  /** In a template, {@code @} stands for the operator. */
  private Phrase operatorRule(String name, Symbol symbol) {
    Phrase free = below(symbol);
    Phrase body = below(symbol, "j");
    Phrase rule =
        switch (random.nextInt(16)) {
          case 0, 1 -> Phrase.of("@(" + words.pick("x", "y", "1", "2") + ")=>#", free);
          case 2, 3 -> Phrase.of("@(~j)=>#", body);
          case 4 -> Phrase.of("@(~j)=># when " + words.pick(CONDITIONS), body);
          case 5 -> Phrase.of("@(~j)=>@(j-1)*# when fixp j and j>0 and j<4", body);
          case 6 -> Phrase.of(words.pick("@(~j)*@(~k)=>@(j+k)", "@(1)*@(~j)=>@(j)", "@(~j)*y=>j"));
          // Where both of these match, Reduce chooses by whether the power was written or formed.
          case 7, 8 ->
              symbol == Symbol.G
                  ? Phrase.of("@(~j)^~k=>0 when k>2")
                  : Phrase.of("@(~j)^2=>#", body);
          case 9 -> Phrase.of("@(~j+~k)=>@(j)+@(k)");
          case 10 -> Phrase.of("@(~j*~k)=>j*@(k) when numberp j");
          case 11 -> Phrase.of("@(~~j*x)=>#", body);
          case 12 -> Phrase.of("@(" + words.pick("x^~j", "x^~~j", "~j/2", "~j+1") + ")=>#", body);
          case 13 -> Phrase.of("df(@(~j),~j)=>#", body);
          case 14 ->
              symbol == Symbol.G ? Phrase.of("df(@(~j),z)=>#", body) : Phrase.of("@(~j)=>#", body);
          default ->
              Phrase.of("@(~j)*" + (words.rewritesPowers ? "d1" : "x") + "=>#", below(Symbol.X));
        };
    return new Phrase(rule.template().replace("@", name), rule.parts());
  }

  private static final String[] CONDITIONS = {
    "numberp j", "not numberp j", "j=x", "j neq 0", "fixp j and j>1", "df(j,y)=0", "j=c"
  };
}
