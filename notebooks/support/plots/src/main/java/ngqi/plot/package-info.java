/**
 * Pictures of grids, fields and convergence, each a Tablesaw figure. Start at {@link
 * ngqi.plot.Plots}.
 */
@NullMarked
package ngqi.plot;

import org.jspecify.annotations.NullMarked;
