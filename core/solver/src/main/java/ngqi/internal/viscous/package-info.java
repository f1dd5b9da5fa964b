/**
 * Diffusion, which is this project's addition and not the paper's. {@link DiffusiveFlux} finds a
 * gradient at each face from the method's own, and {@link ViscousFlux} makes the stress and heat
 * flux of the Navier-Stokes equations from it. They are face terms of the residual.
 */
@NullMarked
package ngqi.internal.viscous;

import org.jspecify.annotations.NullMarked;
