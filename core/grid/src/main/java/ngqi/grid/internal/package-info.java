/** Grids as flat arrays, and how they are put together. No promise of compatibility. */
@NullMarked
package ngqi.grid.internal;

import org.jspecify.annotations.NullMarked;
