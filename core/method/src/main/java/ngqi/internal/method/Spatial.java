package ngqi.internal.method;

import java.util.function.Supplier;
import ngqi.internal.mesh.Mesh;

/**
 * The equations, the grid, and the choices that tell the paper's schemes apart.
 *
 * @param volumes those of the control volumes, which in the paper are the mesh's cells
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Spatial(
    Supplier<ConservationLaw> lawOfThread,
    Boundaries boundaries,
    Mesh mesh,
    double[] volumes,
    Interpolator.Rule interpolation,
    boolean fluxCorrection) {}
