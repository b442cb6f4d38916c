package glm.library.vectors;

import glm.eval.BuiltinGroup;
import glm.eval.Library;
import glm.eval.Session;

/** The package {@code avector}: vector algebra and calculus in orthogonal coordinates. */
public enum VectorBuiltins implements BuiltinGroup {
  ALGEBRA("avec vec dot cross vmod"),
  COORDINATES("coordinates scalefactors getcsystem putcsystem"),
  CALCULUS("grad div curl delsq defint volintegral lineint deflineint");

  private final String functions;

  VectorBuiltins(String functions) {
    this.functions = functions;
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public String requiredPackage() {
    return "avector";
  }

  @Override
  public void prepare(Session session) {
    if (this == COORDINATES) {
      CoordinateSystems.start(session);
    }
  }

  @Override
  public Library load() {
    return switch (this) {
      case ALGEBRA -> new VectorAlgebra();
      case COORDINATES -> new CoordinateSystems();
      case CALCULUS -> new VectorCalculus();
    };
  }
}
