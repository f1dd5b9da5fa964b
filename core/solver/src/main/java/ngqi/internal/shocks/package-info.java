/** The limiter and the fall-back. They are not in the paper. */
@NullMarked
package ngqi.internal.shocks;

import org.jspecify.annotations.NullMarked;
