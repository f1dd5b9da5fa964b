/** Exact conservation: marching cell averages, and sealing flat walls. Neither is in the paper. */
@NullMarked
package ngqi.internal.conservation;

import org.jspecify.annotations.NullMarked;
