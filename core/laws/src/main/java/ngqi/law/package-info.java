/**
 * A conservation law of your own, written as formulas and solved by the paper's method. This is the
 * project's addition. Start at {@link Law}.
 */
@NullMarked
package ngqi.law;

import org.jspecify.annotations.NullMarked;
