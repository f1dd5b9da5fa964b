/**
 * The Euler and Navier-Stokes equations for the driver, and what is computed from their solutions.
 * No promise of compatibility.
 */
@NullMarked
package ngqi.solver.internal;

import org.jspecify.annotations.NullMarked;
