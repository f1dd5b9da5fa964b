/**
 * Newton-Krylov iteration and guarded steps. They are not in the paper, and wrap its steady solver.
 */
@NullMarked
package ngqi.internal.implicit;

import org.jspecify.annotations.NullMarked;
