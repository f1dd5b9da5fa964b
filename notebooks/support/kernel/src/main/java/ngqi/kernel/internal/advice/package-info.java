/** What the reader is told of errors, traps and names. */
@NullMarked
package ngqi.kernel.internal.advice;

import org.jspecify.annotations.NullMarked;
