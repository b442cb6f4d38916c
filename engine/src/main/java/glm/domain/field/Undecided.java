package glm.domain.field;

/** Abandons a computation that cannot be sure of its answer, so that the call stays as it is. */
public class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason is a clause for a warning, such as "it has an essential singularity". */
  public Undecided(String reason) {
    super(reason, null, false, false);
  }
}
