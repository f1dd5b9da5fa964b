/** Between the public states and fluxes and the solver's arrays. No promise of compatibility. */
@NullMarked
package ngqi.gas.internal;

import org.jspecify.annotations.NullMarked;
