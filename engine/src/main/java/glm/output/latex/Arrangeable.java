package glm.output.latex;

import glm.algebra.term.Form;
import glm.algebra.term.Value;

/** A value, such as a macroscale model, that knows how a paper would arrange it. */
public interface Arrangeable extends Value {
  Form arranged(Lexicon lexicon);
}
