package ngqi.internal.method;

import java.util.function.Supplier;
import ngqi.internal.mesh.Mesh;

/** The equations, the grid, and the choices that tell the paper's schemes apart. */
public record Spatial(
    Supplier<ConservationLaw> lawOfThread,
    Boundaries boundaries,
    Mesh mesh,
    ControlVolumes controlVolumes,
    Interpolator.Rule interpolation,
    boolean fluxCorrection) {}
