/** The list of kinds, which stands apart so that no kind depends on another. */
@NullMarked
package glm.macroscale.section.catalogue;

import org.jspecify.annotations.NullMarked;
