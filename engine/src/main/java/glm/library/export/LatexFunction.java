package glm.library.export;

import glm.algebra.term.Form;
import glm.algebra.term.Value;
import glm.eval.Call;
import glm.eval.Library;
import glm.output.latex.Arrangeable;
import glm.output.latex.Lexicon;
import glm.output.latex.Publication;
import glm.output.print.Shaper;
import glm.output.print.Verbatim;

/** {@code latex(value)} and {@code latex(value,width)}. */
final class LatexFunction implements Library {
  private static final int NARROWEST = 10;

  @Override
  public Value call(Call call) {
    call.expect(1, 2);
    int width = call.count() == 2 ? call.integer(1) : Publication.PAGE_WIDTH;
    if (width < NARROWEST) {
      throw call.wrong(1, "a width of at least " + NARROWEST);
    }
    Value value = call.value(0);
    Lexicon lexicon = call.session().lexicon();
    call.session().simplifier().readStyle();
    Form form =
        value instanceof Arrangeable model
            ? model.arranged(lexicon)
            : new Shaper(call.session().style()).inReadingOrder(lexicon.shortened(value));
    return new Verbatim(Publication.of(form, width, lexicon));
  }
}
