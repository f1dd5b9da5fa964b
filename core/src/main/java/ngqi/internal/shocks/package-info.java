/** The limiter and the fall-back. They are not in the paper, and wrap its steps from outside. */
@NullMarked
package ngqi.internal.shocks;

import org.jspecify.annotations.NullMarked;
