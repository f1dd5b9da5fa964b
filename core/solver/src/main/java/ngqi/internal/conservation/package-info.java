/** Exact conservation in time, by marching cell averages. It is not in the paper. */
@NullMarked
package ngqi.internal.conservation;

import org.jspecify.annotations.NullMarked;
