package glm.domain.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.app.run.Catalogue;
import glm.eval.BuiltinGroup;
import glm.eval.Builtins;
import glm.eval.Library;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A function's row is all that the rest of glm needs to know of it. */
class SpellingsTest {
  @Test
  void latexUsesTheUsualSymbolsUnlessTheScriptOwnsTheName() {
    assertEquals("J_{0}(x)", Scripts.output("latex besselj(0,x);").strip().replace("_0", "_{0}"));
    assertEquals("\\mathrm{Si}(x)", Scripts.output("latex si x;").strip());
    assertEquals("\\chi(x)", Scripts.output("operator chi$ latex chi x;").strip());
  }

  @Test
  void exportWritesACallOrElseTheValueOfAConstant() {
    assertTrue(Scripts.output("export(besselk(1,x),matlab);").contains("besselk(1, x)"));
    assertTrue(Scripts.output("export(x*besselj(0,1),c);").contains("0.76519768655796"));
    assertTrue(Scripts.error("export(si x,c);").contains("cannot write si(x) in c"));
  }

  @Test
  void complexPartsKnowEveryRow() {
    assertEquals(
        "{0,0}", Scripts.value("realvalued x$ {impart besselj(2,x),conj si(2+i)-si(2-i)};"));
  }

  @Test
  void eulersConstantIsANumberUnderRounded() {
    assertEquals("577216", Scripts.value("on rounded$ round(10^6*euler_gamma);"));
  }

  @Test
  void aNameThatTwoGroupsGiveByAccidentIsRefused() {
    List<BuiltinGroup> groups = new ArrayList<>(Catalogue.groups());
    Builtins all = new Builtins(groups);
    all.packages().forEach(all::load);
    groups.add(
        new BuiltinGroup() {
          @Override
          public String functions() {
            return "nextprime";
          }

          @Override
          public Library load() {
            throw new AssertionError();
          }
        });
    assertThrows(IllegalStateException.class, () -> new Builtins(groups));
  }
}
