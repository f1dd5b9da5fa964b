/**
 * Tuned twins of the method's hot loops, on the Vector API. {@link SimdKernels} puts them in place.
 */
@NullMarked
package ngqi.internal.simd;

import org.jspecify.annotations.NullMarked;
