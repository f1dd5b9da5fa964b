/** Convergence studies: schemes by grids, with their orders. */
@NullMarked
package ngqi.study;

import org.jspecify.annotations.NullMarked;
