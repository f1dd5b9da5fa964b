/**
 * The method of Nishikawa and White (arXiv:2305.01466), and nothing else. Equation numbers are the
 * paper's, and so are the names: cells j and k, node i, face T, primitive variables w, conserved
 * variables u.
 *
 * <p>Read it in this order:
 *
 * <ol>
 *   <li>{@link ProjectedDerivativeFormula}: the identity that removes second derivatives.
 *   <li>{@link Residual#evaluate}: the whole discretization in space, in three steps.
 *   <li>{@link Workspace}, {@link ConservationLaw}, {@link Boundaries}: what those steps work on.
 *   <li>{@link StencilWalker}, {@link LeastSquares}, {@link Fit}: gradients at nodes, Eqs. (43-45).
 *   <li>{@link Interpolator}: quadratic interpolation with no Hessian, Eqs. (54-68).
 *   <li>{@link Quadrature}, {@link FaceFlux}: the integrals over faces and cells, Eqs. (29-40).
 *   <li>{@link RungeKutta}, {@link Stages}, {@link MassMatrix}: a time step, Eqs. (79-86).
 *   <li>{@link DefectCorrection#iterate}, {@link Linearization}, {@link GaussSeidel}: a steady
 *       iteration, Eqs. (75-78).
 * </ol>
 *
 * <p>Numbers lie in flat arrays, so {@code xyz[3 * node + axis]} is a coordinate and {@code
 * values[size * cell + v]} a variable. {@link ngqi.internal.mesh.Mesh} lists the grid's arrays. A
 * {@link ngqi.internal.parallel.Loop} is a {@code for} loop that threads share. What this project
 * adds to the paper is passed in, as {@link Parts} and {@link Kernels}: skip those at first.
 */
@NullMarked
package ngqi.internal.method;

import org.jspecify.annotations.NullMarked;
