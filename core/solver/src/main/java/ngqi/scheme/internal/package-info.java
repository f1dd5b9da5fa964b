/** Turns a scheme's settings into the method's plain arguments. No promise of compatibility. */
@NullMarked
package ngqi.scheme.internal;

import org.jspecify.annotations.NullMarked;
