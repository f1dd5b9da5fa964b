/** Ideal gases: their states, and the fluxes of the Euler equations. */
@NullMarked
package ngqi.gas;

import org.jspecify.annotations.NullMarked;
