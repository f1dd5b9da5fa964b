/** The Euler equations as the method sees them, and how a run on them is measured or fails. */
@NullMarked
package ngqi.internal.euler;

import org.jspecify.annotations.NullMarked;
