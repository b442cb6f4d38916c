package glm.library.numeric;

import glm.algebra.term.Value;
import glm.eval.Call;
import glm.eval.Library;

/** Hands each call of the numeric package to its method. */
final class NumericLibrary implements Library {
  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "num_solve" -> ZeroSearch.solve(new NumericCall(call, 1));
      case "num_min" -> MinimumSearch.minimise(new NumericCall(call, 1));
      case "num_int" -> MultipleIntegral.of(new NumericCall(call, 1));
      case "num_odesolve" -> InitialValueProblem.solve(new NumericCall(call, 1));
      case "num_fit" -> LeastSquares.fit(new NumericCall(call, 2));
      case "bounds" -> RationalBounds.of(new NumericCall(call, 1));
      case "chebyshev_fit" -> ChebyshevSeries.fit(call);
      case "chebyshev_eval" -> ChebyshevSeries.evaluate(call);
      case "chebyshev_df" -> ChebyshevSeries.derivative(call);
      case "chebyshev_int" -> ChebyshevSeries.integral(call);
      default -> Library.super.call(call);
    };
  }
}
