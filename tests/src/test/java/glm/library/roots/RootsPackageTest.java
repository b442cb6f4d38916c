package glm.library.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.domain.Bench;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class RootsPackageTest {
  private static String printed(String script) {
    return Scripts.output("off nat$ " + script).replaceAll("[\\s$]", "");
  }

  @Test
  void rootsHaveSixDigitsOrEnoughToTellThemApart() {
    assertEquals("{x=-1.41421,x=1.41421}", printed("roots(x^2=2);"));
    assertEquals("{x=1,x=1.00000000000000000001}", printed("roots((x-1)*(x-1-1/10^20));"));
    assertEquals("{x=-1.414213562,x=1.414213562}", printed("rootacc 10$ roots(x^2-2);"));
    assertEquals("{-1.77245385091,1.77245385091}", printed("root_val(x^2-pi);"));
    assertEquals("{x=1.2599210498948731648}", printed("precision 20$ realroots(x^3-2);"));
    assertEquals("{x=1/2}", printed("on ratroot$ roots(2*x-1);"));
  }

  @Test
  void rootsThatDoublesCannotHoldOrSeparateAreFound() {
    assertEquals(
        "{1,2}",
        Scripts.value("roots(10^500*x^3+x+10^(-400))$ {length rootsreal,length rootscomplex};"));
    assertEquals(
        "{2,2}",
        Scripts.value(
            "roots((x-1)*(x-10^200)*((x-1)^2+10^(-50)))$ {length rootsreal,length rootscomplex};"));
    assertEquals("25", Scripts.value("rlrootno(for k:=1:25 product x-k);"));
  }

  @Test
  void repeatedRootsAreFoundEvenWhenHidden() {
    assertEquals("{x=i,x=i,x=-1}", printed("roots((x-i)^2*(x+1));"));
    assertEquals("{x=1.41421,x=1.41421}", printed("roots((x-sqrt 2)^2);"));
    assertEquals("{x=2,x=-1}", printed("off multiroot$ roots((x-2)^3*(x+1));"));
    assertEquals(
        "{2,1}", Scripts.value("roots((x^2+1)*(x-3))$ {length rootscomplex,length rootsreal};"));
  }

  @Test
  void regionsIncludeTheirEndsUnlessToldOtherwise() {
    assertEquals(
        "{5,2,2,3,2,1,3,1,2}",
        Scripts.value(
            """
            p:=x*(x^2-1)*(x^2-2)$
            {rlrootno p,rlrootno(p,positive),rlrootno(p,negative),rlrootno(p,1,-1),
             rlrootno(p,exclude(-1),1),rlrootno(p,1,positive),rlrootno(p,-infinity,0),
             rlrootno(p,sqrt 2,infinity),rlrootno(p,1,sqrt 2)};"""));
  }

  @Test
  void plantedRootsAreCountedAndIsolated() {
    Bench bench = new Bench();
    Random random = new Random(7);
    for (int trial = 0; trial < 15; trial++) {
      TreeSet<Integer> planted = new TreeSet<>();
      StringBuilder polynomial = new StringBuilder("(x^2+x+" + (1 + trial) + ")");
      for (int k = 0; k < 6; k++) {
        int root = random.nextInt(41) - 20;
        planted.add(root);
        polynomial.append("*(7*x-(").append(root).append("))");
      }
      assertEquals(
          planted.size(),
          bench.value("p:=" + polynomial + "$ l:=isolater p$ rlrootno p").intValue());
      int index = 1;
      for (int root : planted) {
        double low = bench.value("part(l," + index + ",1)").rational().doubleValue();
        double high = bench.value("part(l," + index++ + ",2)").rational().doubleValue();
        assertEquals(1, planted.stream().filter(r -> low <= r / 7.0 && r / 7.0 <= high).count());
        assertTrue(low <= root / 7.0 && root / 7.0 <= high, polynomial + " at " + root);
      }
    }
  }

  @Test
  void listsOfRootsCanBeTakenApartAndMultipliedOut() {
    assertEquals("{x=-1.41421*i}", printed("nearestroot(x^3+2*x,1-i);"));
    assertEquals("{x=-3}", printed("firstroot(x^2-9);"));
    assertEquals("3", Scripts.value("getroot(2,roots(x^2-9));"));
    assertEquals("4*x**2-1", Scripts.value("mkpoly roots(4*x^2-1);").replace(" ", ""));
  }

  @Test
  void anythingButAPolynomialInOneVariableIsRefused() {
    for (String wrong : new String[] {"sin x", "x*y-1", "0", "sqrt(x)+x"}) {
      assertTrue(
          Scripts.error("roots(" + wrong + ");").contains("a polynomial in one variable"), wrong);
    }
  }
}
