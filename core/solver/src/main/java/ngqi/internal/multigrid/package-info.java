/** An agglomeration multigrid preconditioner for the steady solver. It is not in the paper. */
@NullMarked
package ngqi.internal.multigrid;

import org.jspecify.annotations.NullMarked;
