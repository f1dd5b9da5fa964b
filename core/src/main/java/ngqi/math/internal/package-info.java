/** Expression graphs, argument checks and threads. No promise of compatibility. */
@NullMarked
package ngqi.math.internal;

import org.jspecify.annotations.NullMarked;
