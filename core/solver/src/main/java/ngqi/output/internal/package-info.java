/** The restart arrays of a VTU file, for any conservation law. No promise of compatibility. */
@NullMarked
package ngqi.output.internal;

import org.jspecify.annotations.NullMarked;
