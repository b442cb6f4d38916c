/**
 * The functions over a cross-section, and a problem's operators on them. A cross-section is a
 * product of directions; each {@link SectionKind} is a package below this one, and gives a {@link
 * Basis} for its own. Finitely many fields are the product of none.
 */
@NullMarked
package glm.macroscale.section;

import org.jspecify.annotations.NullMarked;
