package glm.library.matrices;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import org.jspecify.annotations.Nullable;

/** The built-ins for matrices. Most exist only after {@code load_package linalg}. */
public enum MatrixBuiltins implements BuiltinGroup {
  BASICS("det tp trace rank cofactor nullspace"),
  EIGEN("mateigen"),
  CONSTRUCTORS(
      "make_identity diagonal band_matrix jordan_block hilbert toeplitz vandermonde companion"
          + " find_companion char_matrix char_poly coeff_matrix hessian mat_jacobian jacobian"),
  BLOCKS(
      "block_matrix matrix_augment matrix_stack kronecker_product extend copy_into sub_matrix"
          + " minor hermitian_tp swap_entries row_dim column_dim matrixp squarep symmetricp"),
  LINES(
      "stack_rows augment_columns get_rows get_columns remove_rows remove_columns swap_rows"
          + " swap_columns add_rows add_columns add_to_rows add_to_columns mult_rows mult_columns"
          + " pivot rows_pivot"),
  DECOMPOSITIONS("lu_decom convert cholesky gram_schmidt pseudo_inverse triang_adjoint"),
  SINGULAR_VALUES("svd"),
  SIMPLEX("simplex"),
  RANDOM("random_matrix");

  private final String functions;

  MatrixBuiltins(String functions) {
    this.functions = functions;
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public @Nullable String requiredPackage() {
    return this == BASICS || this == EIGEN ? null : "linalg";
  }

  @Override
  public Library load() {
    return switch (this) {
      case BASICS -> new MatrixBasics();
      case EIGEN -> new Eigen();
      case CONSTRUCTORS -> new Constructors();
      case BLOCKS -> new MatrixPieces();
      case LINES -> new Lines();
      case DECOMPOSITIONS -> new Decompositions();
      case SINGULAR_VALUES -> new SingularValues();
      case SIMPLEX -> new LinearProgram();
      case RANDOM -> new RandomMatrices();
    };
  }
}
