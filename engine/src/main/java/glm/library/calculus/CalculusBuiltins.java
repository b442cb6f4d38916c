package glm.library.calculus;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import glm.library.calculus.integral.IntegralLibrary;
import glm.library.calculus.ode.OdeLibrary;
import glm.library.calculus.series.LimitLibrary;
import glm.library.calculus.series.ResidueLibrary;
import glm.library.calculus.series.TaylorLibrary;
import glm.library.calculus.sum.SumLibrary;

/** Integrals, series, limits, sums and differential equations. */
public enum CalculusBuiltins implements BuiltinGroup {
  INTEGRALS("int", "int"),
  TAYLOR(
      "taylor taylortostandard taylorcombine taylorseriesp taylortemplate taylororiginal"
          + " taylorrevert inverse_taylor implicit_taylor",
      "taylor taylor*"),
  LIMITS("limit limit+ limit-", "limit limit+ limit-"),
  RESIDUES("residue poleorder", ""),
  SUMS("sum prod", "sum prod"),
  ODES("odesolve", "arbconst");

  private final String functions;
  private final String operators;

  CalculusBuiltins(String functions, String operators) {
    this.functions = functions;
    this.operators = operators;
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public String operators() {
    return operators;
  }

  @Override
  public Library load() {
    return switch (this) {
      case INTEGRALS -> new IntegralLibrary();
      case TAYLOR -> new TaylorLibrary();
      case LIMITS -> new LimitLibrary();
      case RESIDUES -> new ResidueLibrary();
      case SUMS -> new SumLibrary();
      case ODES -> new OdeLibrary();
    };
  }
}
