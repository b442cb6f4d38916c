/** What thin domains and laminates share: elementary functions in each layer of one direction. */
@NullMarked
package glm.macroscale.section.piecewise;

import org.jspecify.annotations.NullMarked;
