package ngqi.solver;

/**
 * The residual of a steady run after so many iterations. Each part is the mean over cells of
 * |Res_j| divided by the cell's surface area and by its ρc, ρc² or ρc³ at the start, so it has no
 * units.
 *
 * @param seconds since the run began, set-up included
 * @param relative the sum of the three parts over the same sum at iteration 0
 */
public record Residuals(
    int iteration, double seconds, double mass, double momentum, double energy, double relative) {
  public double total() {
    return mass + momentum + energy;
  }
}
