package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code mateigen}: the factors of the characteristic polynomial, each with its eigenvectors. */
final class Eigen implements Library {
  @Override
  public Value call(Call call) {
    call.expect(2);
    Matrix a = MatrixArguments.square(call, 0);
    Kernel variable = call.kernel(1);
    if (Kernels.mentions(a, variable)) {
      throw call.wrong(1, "a name that is not in the matrix");
    }
    Algebra algebra = call.algebra();
    if (algebra.numbers().residues() != null) {
      throw new GlmError("mateigen does not work under on modular; use factorize and nullspace");
    }
    Matrix exact = (Matrix) algebra.numbers().exact(a);
    List<Value> triples = new ArrayList<>();
    for (Eigenspaces.Space space :
        algebra.exactly(() -> new Eigenspaces(exact, variable, algebra).all())) {
      Quotient[] vector = new Quotient[a.rows()];
      Arrays.fill(vector, Quotient.ZERO);
      for (Quotient[] direction : space.basis()) {
        Quotient constant = algebra.call("arbcomplex", Quotient.of(call.session().nextArbitrary()));
        for (int k = 0; k < vector.length; k++) {
          vector[k] = algebra.add(vector[k], algebra.multiply(constant, direction[k]));
        }
      }
      Polynomial base = space.factor().base();
      Polynomial lead = base.coefficientOf(variable, base.degree(variable));
      Polynomial scale =
          algebra.numbers().hasFractions() && lead.isConstant() ? lead : Polynomial.ONE;
      triples.add(
          ListValue.of(
              algebra.arithmetic().quotient(base, scale),
              Quotient.of(space.factor().multiplicity()),
              new Matrix(a.rows(), 1, vector)));
    }
    return algebra.simplify(new ListValue(triples));
  }
}
