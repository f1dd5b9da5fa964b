/** The steady solver's linear system, plain and tuned. No promise of compatibility. */
@NullMarked
package ngqi.solver.internal.linear;

import org.jspecify.annotations.NullMarked;
