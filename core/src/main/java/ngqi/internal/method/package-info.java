/**
 * The method of Nishikawa and White (arXiv:2305.01466), and nothing else. Equation numbers are the
 * paper's, and so are the names: cells j and k, node i, face T, primitive variables w, conserved
 * variables u.
 *
 * <p>Read it in this order:
 *
 * <ol>
 *   <li>{@link Residual#evaluate}: the whole discretization in space, in three steps.
 *   <li>{@link Field}, {@link ConservationLaw}, {@link Boundaries}: what those steps work on.
 *   <li>{@link StencilWalker}, {@link LeastSquares}, {@link Fit}: gradients at nodes, Eqs. (43-45).
 *   <li>{@link Interpolator}: quadratic interpolation with no Hessian, Eqs. (54-68).
 *   <li>{@link Quadrature}, {@link FaceFlux}: the integrals over faces and cells, Eqs. (29-40).
 *   <li>{@link RungeKutta#step}, {@link MassMatrix}: a time step, Eqs. (79-86).
 *   <li>{@link DefectCorrection#iterate}, {@link FaceJacobian}, {@link BlockSystem}: a steady
 *       iteration, Eqs. (75-78).
 * </ol>
 *
 * <p>Numbers lie in flat arrays, so {@code xyz[3 * node + axis]} is a coordinate and {@code
 * values[size * cell + v]} a variable. {@link ngqi.grid.internal.Mesh} lists the grid's arrays. A
 * {@link ngqi.math.internal.Loop} is a {@code for} loop that threads share. What this project adds
 * to the paper wraps or replaces those loops from outside.
 */
@NullMarked
package ngqi.internal.method;

import org.jspecify.annotations.NullMarked;
