package glm.base.error;

import glm.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a script. It is thrown with its cause alone, and gathers its place and the calls in
 * force as it unwinds through the interpreter.
 */
public class GlmError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private transient @Nullable Place place;
  private final transient List<String> context = new ArrayList<>();

  private int omitted;
  private int omittedAt;

  public GlmError(String cause) {
    super(cause, null, false, false);
  }

  public GlmError(Place place, String cause) {
    this(cause);
    at(place);
  }

  /** Notes the place, unless one nearer the fault is already known. */
  public final GlmError at(Place where) {
    if (place == null && where != Place.NOWHERE) {
      place = where;
    }
    return this;
  }

  /** Notes an enclosing call, rule or loop; the innermost comes first. */
  public final GlmError within(String description) {
    context.add(description);
    return this;
  }

  /** Notes an enclosing call that is not worth describing, in the midst of a deep recursion. */
  public final GlmError withinAnother() {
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
