/**
 * The steady solver of this project: Jacobian-free Newton-Krylov, a line search, and the norm that
 * both use. None of it is in the paper.
 */
@NullMarked
package ngqi.internal.implicit;

import org.jspecify.annotations.NullMarked;
