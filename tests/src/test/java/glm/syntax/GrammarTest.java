package glm.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What text reads as. The groupings are those that Reduce's own reader gives. */
class GrammarTest {
  private static void assertReads(String script, String trees) {
    Reading reading = new Reading(script);
    assertEquals(List.of(), reading.errors);
    assertEquals(trees, reading.trees());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a*b/c*d             | (* (* a (/ b c)) d)
          a/b/c               | (/ (/ a b) c)
          2^3**2              | (^ (^ 2 3) 2)
          a-b-c+d             | (+ a (- b) (- c) d)
          -a*b+c              | (+ (- (* a b)) c)
          a*-b^2              | (* a (- (^ b 2)))
          /a                  | (/ 1 a)
          a . b^c . d . {}    | (^ (. a b) (. c (. d (listof))))
          a:=b:=c=>d when p   | (:= a (:= b (=> c (when d p))))
          a=>b when c when d  | (=> a (when (when b c) d))
          not a and b or c    | (or (and (not a) b) c)
          a=b member c        | (member (= a b) c)
          a+b freeof c        | (freeof (+ a b) c)
          freeof(a,b)         | (freeof a b)
          a+b mod c=0         | (= mod((+ a b) c) 0)
          a:=b where c=>d,p=q | (where (:= a b) (=> c d) (= p q))
          a where b where c   | (where (where a b) c)
          sin cos x^2         | (^ sin(cos(x)) 2)
          sin -x              | (+ sin (- x))
          f{1,2}+g()          | (+ f((listof 1 2)) g())
          numberp ~w          | numberp(~w)
          ~a(j+~~k)           | ~a((+ j ~~k))
          1/2x^2              | (* (/ 1 2) (^ x 2))
          3(x+1)              | (* 3 (+ x 1))
          mat((1,2),(3))      | mat((tuple 1 2) 3)
          a:=lisp b+c         | (:= a (+ (symbolic b) c))
          1.5e+2+1.+2e-3+0x1f | (+ 15e1 1e0 2e-3 31)
          a.5 .5              | (. a (. 5 5))
          f(a).l              | (. f(a) l)
          """)
  void groupsOperators(String script, String trees) {
    assertReads(script, trees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2^-2*12  | (* (^ 2 (- 2)) 12)
          not 1>2  | (not (> 1 2))
          x+.25    | (+ x 25e-2)
          x=0..1   | (= x (.. 0 1))
          """)
  void readsWhatReduceRefusesAsMathematicsWould(String script, String trees) {
    assertReads(script, trees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1+if a then b else c+d            | (+ 1 (if a b (+ c d)))
          if a then if b then c else d      | (if a (if b c d) _)
          if c then else x                  | (if c _ x)
          f(if a then b else c,d)           | f((if a b c) d)
          for i:=1:n sum i+1 where p=>q     | (for i 1 n SUM (where (+ i 1) (=> p q)))
          for i:=a step -b until c conc l   | (for i a (- b) c JOIN l)
          for each x in l collect x         | (foreach x false l COLLECT x)
          foreach x on l do write x,y       | (foreach x true l DO [write x y])
          for all m,n such that m>n let a,b | (forall m n (> m n) [let a b])
          forall x clear f(x)               | (forall x [clear f(x)])
          while a do repeat b until c       | (while a (repeat b c))
          <<a;b$>>+1                        | (+ (group a b _) 1)
          begin scalar a:=1; integer b; end | (block a b (:= a 1))
          begin l: go to l; m: return end   | (block (label l) (goto l) (label m) (return _))
          begin a end of loop; b            | (block a) b
          procedure f(a,b)$ a; c            | (procedure f a b a) c
          integer procedure f a; a          | (procedure f a a)
          lisp procedure f; <<>>            | (symbolic (procedure f (group _)))
          symbolic; algebraic a+b           | (symbolic _) (algebraic (+ a b))
          begin procedure f(); 1; f() end   | (block (procedure f 1) f())
          """)
  void readsStatements(String script, String trees) {
    assertReads(script, trees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mass:=2; mass; mass-1             | (:= mass 2) mass (+ mass (- 1))
          on factor; factor df              | [on factor] [factor df]
          array index(3); index(1):=2       | [array index(3)] (:= index(1) 2)
          order(1):=x*order; order(x,y)     | (:= order(1) (* x order)) [order x y]
          f(order=2,step,product)           | f((= order 2) step product)
          for sum:=1:sum(a) sum sum         | (for sum 1 sum(a) SUM sum)
          write(x); write -x; write x:=1    | [write x] [write (- x)] [write (:= x 1)]
          if a then let {b} else showtime   | (if a [let (listof b)] [showtime])
          depend(u,x); defid x,name=foo     | [depend u x] [defid x (= name foo)]
          eq:=lhs eq; eq(1,2)               | (:= eq lhs(eq)) eq(1 2)
          """)
  void tellsKeywordsFromNames(String script, String trees) {
    assertReads(script, trees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Ab!C!*_1                          | abC*_1
          "a ""b"" % c;"                    | <a "b" % c;>
          a Comment it's ( $ + /* ; */ b %c | (+ a b)
          '(a (!( . end) -1 "s")            | (quote (items a (items ( end) (whole -1) (text s)))
          put('df,'if)                      | put((quote df) (quote if))
          ;;a;;;end;;; not read (           | a
          X; off raise; X; If               | x [off raise] X If
          """)
  void readsTokens(String script, String trees) {
    assertReads(script, trees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          infix m; precedence m,-; a-b m c*d | [operator m] _ (+ a (- m(b (* c d))))
          infix m; x:=a m b or c m d         | [operator m] (:= x m(m(a (or b c)) d))
          define be==,x=y+z; 2*x be 1        | _ (= (* 2 (+ y z)) 1)
          """)
  void extendsNotation(String script, String trees) {
    assertReads(script, trees);
  }
}
