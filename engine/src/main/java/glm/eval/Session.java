package glm.eval;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.output.latex.Lexicon;
import glm.output.print.Output;
import glm.output.print.Printer;
import glm.output.print.Style;
import glm.rewrite.simplify.Algebra;
import glm.rewrite.simplify.Simplifier;
import java.math.BigInteger;
import java.nio.file.Path;

/** What built-in functions may use of the engine that runs them. */
public interface Session {
  Algebra algebra();

  Style style();

  Appearance appearance();

  /** How {@code latex} and reports set the script's names. */
  Lexicon lexicon();

  Builtins builtins();

  Output output();

  /** Prints as {@code write} now would. */
  Printer printer();

  /** Tells the user something on standard error that is not a warning. */
  void note(String message);

  /**
   * The file that a script names for {@link glm.base.file.WholeFile} to write. One that is being
   * run, or that {@code out} has open, is refused.
   */
  Path file(String name);

  /** Names a picture file just written, so that a notebook can show it. */
  void showPicture(Path file);

  /** Assigns to a global name, as {@code solve} does to {@code root_multiplicities}. */
  void assign(String name, Value value);

  /** As the statement {@code target:=value}, for a value that was just simplified. */
  void assign(Kernel target, Value value);

  /** The next number for {@code arbcomplex} and its kin, counted through the whole run. */
  int nextArbitrary();

  /** The whole of the algebra, for the functions that are part of the language. */
  Simplifier simplifier();

  /** The last result, or with a positive number the result that the prompt numbered so. */
  Value workspace(int number);

  /** Sets the modulus of {@code on modular}, and gives the previous one. */
  BigInteger setModulus(BigInteger modulus);
}
