/** Tuned twins of the hot loops, on the Vector API. Loaded only if its module is there. */
@NullMarked
package ngqi.scheme.internal.vector;

import org.jspecify.annotations.NullMarked;
