/** An ideal gas with γ = 1.4: its states, and the fluxes of the Euler equations. */
@NullMarked
package ngqi.gas;

import org.jspecify.annotations.NullMarked;
