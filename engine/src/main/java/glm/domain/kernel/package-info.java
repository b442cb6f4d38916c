/** Walking the kernels of a value, and replacing them. */
package glm.domain.kernel;
