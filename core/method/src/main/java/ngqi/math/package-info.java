/** Vectors in space, and formulas that can be differentiated. */
@NullMarked
package ngqi.math;

import org.jspecify.annotations.NullMarked;
