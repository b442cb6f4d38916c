package glm.library.calculus;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import glm.library.calculus.ode.OdeLibrary;
import glm.library.calculus.series.LimitLibrary;
import glm.library.calculus.series.ResidueLibrary;
import glm.library.calculus.series.TaylorLibrary;
import glm.library.calculus.sum.SumLibrary;
import glm.library.calculus.tps.PowerSeriesLibrary;
import glm.library.calculus.transform.TransformLibrary;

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
  ODES("odesolve", "arbconst"),
  TRANSFORMS("laplace_transform fourier_sin fourier_cos", "laplace invlap one delta intl"),
  POWER_SERIES(
      "ps pstaylor psexplim psordlim psterm psorder pstruncate psfunction psdepvar psexpansionpt"
          + " psreverse pscompose pschangevar pscopy pssum",
      "ps* psrev* pssum* psint*");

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
      case POWER_SERIES -> new PowerSeriesLibrary();
      case ODES -> new OdeLibrary();
      case TRANSFORMS -> new TransformLibrary();
    };
  }
}
