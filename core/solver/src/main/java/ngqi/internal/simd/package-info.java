/**
 * SIMD forms of the method's hot loops, on the Vector API. {@link SimdKernels} chooses among them.
 */
@NullMarked
package ngqi.internal.simd;

import org.jspecify.annotations.NullMarked;
