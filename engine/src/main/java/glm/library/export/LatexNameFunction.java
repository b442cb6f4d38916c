package glm.library.export;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.eval.Library;
import glm.output.latex.Lexicon;
import glm.syntax.Expr;
import glm.syntax.Infix;

/** {@code latexname(pe="Pe", sigma=k1+k2)}. The left sides are taken as written. */
final class LatexNameFunction implements Library {
  @Override
  public Value call(Call call) {
    // What latex gave earlier may be remembered.
    call.session().simplifier().tracker().flush();
    Lexicon lexicon = call.session().lexicon();
    if (call.count() == 0) {
      lexicon.clear();
    }
    for (int i = 0; i < call.count(); i++) {
      if (!(call.written(i) instanceof Expr.Binary pair
          && pair.operator() == Infix.EQUAL
          && pair.left() instanceof Expr.Name left)) {
        throw call.wrong(i, "like pe=\"Pe\" or s=k1+k2");
      }
      Kernel name = call.algebra().kernels().name(left.text());
      Value meaning = call.evaluate(pair.right());
      if (meaning instanceof Text spelling) {
        lexicon.spell(left.text(), spelling.text());
      } else if (meaning instanceof Quotient formula
          && !formula.isNumber()
          && !formula.contains(name)) {
        lexicon.abbreviate(name, formula);
      } else {
        throw new GlmError(
            pair.place(), left.text() + " needs a spelling in quotes, or a formula in other names");
      }
    }
    return Nothing.NOTHING;
  }
}
