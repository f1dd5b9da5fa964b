/** Problems in the form that loops need. No promise of compatibility. */
@NullMarked
package ngqi.problem.internal;

import org.jspecify.annotations.NullMarked;
