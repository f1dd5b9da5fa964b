/** Fluxes on plain arrays of primitive variables (ρ, u, v, w, p). No promise of compatibility. */
@NullMarked
package ngqi.gas.internal;

import org.jspecify.annotations.NullMarked;
