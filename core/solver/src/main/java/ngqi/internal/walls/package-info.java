/** Walls that conserve: sealed flat ones, and curved wall cells. Neither is in the paper. */
@NullMarked
package ngqi.internal.walls;

import org.jspecify.annotations.NullMarked;
