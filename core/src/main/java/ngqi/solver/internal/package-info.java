/** The steady and unsteady iterations. No promise of compatibility. */
@NullMarked
package ngqi.solver.internal;

import org.jspecify.annotations.NullMarked;
