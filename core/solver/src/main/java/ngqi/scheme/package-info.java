/** The discretization: stencils, gradients at nodes, interpolation and quadrature. */
@NullMarked
package ngqi.scheme;

import org.jspecify.annotations.NullMarked;
