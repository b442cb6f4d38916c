package glm.output.lisp;

import java.util.List;

/** Lisp functions written in Java. A script's own procedure of the same name replaces one. */
public interface LispLibrary {
  /** What {@link #arity} gives for a function that the library lacks. */
  int ABSENT = -1;

  /** What {@link #arity} gives for a function of any number of arguments. */
  int ANY = -2;

  int arity(String function);

  Sexp call(String function, List<Sexp> arguments);
}
