package glm.output.lisp;

import glm.syntax.Place;

/** A use of Lisp beyond glm's subset, named as in "the Lisp function mapcar". */
public record Unsupported(Place place, String name) {}
