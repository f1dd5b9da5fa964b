package ngqi.paper.internal.experiment;

import java.util.List;
import java.util.stream.Stream;
import ngqi.paper.internal.run.Verification;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;

/**
 * The sets of schemes that the paper compares. The third-order scheme is always the last. Each goes
 * by its own name, since the paper's labels change their meaning between figures.
 */
final class Lineups {
  /** In its accuracy tests the paper does not widen the stencil of a linear fit. */
  static final List<Scheme> FIVE =
      List.of(
          Scheme.FANG1.withStencil(Stencil.BASIC),
          Scheme.FANG2,
          Scheme.NGQI1.withStencil(Stencil.BASIC),
          Scheme.NGQI2,
          Scheme.NGQI2_FC);

  static final List<Scheme> FOUR =
      List.of(Scheme.FANG1, Scheme.NGQI1, Scheme.NGQI2, Scheme.NGQI2_FC);

  private Lineups() {}

  /** Without the flux correction, without the mass inversion, and with both. */
  static List<Series> unsteady(Verification test, Refinement grids) {
    return Stream.of(
            Scheme.NGQI2.withMassIterations(2),
            Scheme.NGQI2_FC.withMassIterations(0),
            Scheme.NGQI2_FC)
        .map(scheme -> Series.of(scheme.name(), test, scheme, grids))
        .toList();
  }
}
