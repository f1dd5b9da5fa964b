/** What to solve: flows, sources, boundary conditions, and the paper's five problems. */
@NullMarked
package ngqi.problem;

import org.jspecify.annotations.NullMarked;
