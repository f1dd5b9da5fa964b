/** Tetrahedral grids: generated, read from a file, or built from arrays. */
@NullMarked
package ngqi.grid;

import org.jspecify.annotations.NullMarked;
