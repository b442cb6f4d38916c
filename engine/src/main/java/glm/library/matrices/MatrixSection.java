package glm.library.matrices;

import glm.eval.Library;
import glm.eval.Section;

/** The built-ins for matrices. */
public enum MatrixSection implements Section {
  BASICS("det tp trace rank cofactor nullspace");

  private final String functions;

  MatrixSection(String functions) {
    this.functions = functions;
  }

  @Override
  public String functions() {
    return functions;
  }

  @Override
  public Library load() {
    return switch (this) {
      case BASICS -> new Basics();
    };
  }
}
