/** Reduce's {@code groebner} package. The mathematics is in {@link glm.domain.groebner}. */
package glm.library.groebner;
