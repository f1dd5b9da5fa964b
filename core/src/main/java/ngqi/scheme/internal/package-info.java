/**
 * The discretization on flat arrays, in the form that reads like the paper. No promise of
 * compatibility.
 */
@NullMarked
package ngqi.scheme.internal;

import org.jspecify.annotations.NullMarked;
