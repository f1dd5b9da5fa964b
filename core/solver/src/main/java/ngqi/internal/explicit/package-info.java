/** Longer explicit time steps, from more stages. They are not in the paper. */
@NullMarked
package ngqi.internal.explicit;

import org.jspecify.annotations.NullMarked;
