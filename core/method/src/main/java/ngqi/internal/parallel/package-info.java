/** Loops that threads share, with the same result for any number of them. */
@NullMarked
package ngqi.internal.parallel;

import org.jspecify.annotations.NullMarked;
