package glm.macroscale.problem;

/** Finds one kind of direction in a call of {@code macroscale}. */
public interface GeometryReader {
  /** Adds whatever the call has of this kind, which is often nothing. */
  void read(GeometryDraft draft);
}
