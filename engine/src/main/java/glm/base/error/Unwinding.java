package glm.base.error;

import glm.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What ends a statement early. It is thrown with its cause alone, and gathers its place and the
 * calls in force as it unwinds through the interpreter. Catch this only to add to it and throw it
 * on: code that recovers catches {@link GlmError}.
 */
public abstract class Unwinding extends RuntimeException {
  private static final long serialVersionUID = 1;

  private transient @Nullable Place place;
  private final transient List<String> context = new ArrayList<>();

  private int omitted;
  private int omittedAt;

  protected Unwinding(String cause) {
    super(cause, null, false, false);
  }

  /** Notes the place, unless one nearer the fault is already known. */
  public Unwinding at(Place where) {
    if (place == null && where != Place.NOWHERE) {
      place = where;
    }
    return this;
  }

  /** Notes an enclosing call, rule or loop; the innermost comes first. */
  public Unwinding within(String description) {
    context.add(description);
    return this;
  }

  /** Notes an enclosing call that is not worth describing, in the midst of a deep recursion. */
  public final Unwinding withinAnother() {
    if (omitted++ > 0) {
      context.remove(omittedAt);
    } else {
      omittedAt = context.size();
    }
    context.add(omittedAt, "... and " + omitted + " more ...");
    return this;
  }

  public final @Nullable Place place() {
    return place;
  }

  public final List<String> context() {
    return context;
  }

  public final String cause() {
    return String.valueOf(getMessage());
  }
}
