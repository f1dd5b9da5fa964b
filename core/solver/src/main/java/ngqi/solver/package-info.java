/** Runs a problem on a grid with a scheme, and holds the result. */
@NullMarked
package ngqi.solver;

import org.jspecify.annotations.NullMarked;
