package glm.library.roots;

import glm.eval.BuiltinGroup;
import glm.eval.Library;

/** Reduce's roots package, which like Reduce's needs no loading. */
public enum RootsBuiltins implements BuiltinGroup {
  ROOTS;

  @Override
  public String functions() {
    return "roots roots_at_prec root_val realroots nearestroot firstroot isolater rlrootno"
        + " getroot mkpoly rootacc rootprec";
  }

  @Override
  public String operators() {
    return "exclude";
  }

  @Override
  public Library load() {
    return new RootsLibrary();
  }
}
