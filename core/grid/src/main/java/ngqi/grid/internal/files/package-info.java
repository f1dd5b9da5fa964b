/** Readers and writers of grid files. No promise of compatibility. */
@NullMarked
package ngqi.grid.internal.files;

import org.jspecify.annotations.NullMarked;
