package ngqi.paper.internal.experiment;

import java.util.List;
import ngqi.paper.internal.run.Verification;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;

/** The sets of schemes that the paper compares. The third-order scheme is always the last. */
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

  static String paperName(Scheme scheme) {
    return scheme.withStencil(Stencil.NODE_NEIGHBORS).name();
  }

  /** Without the flux correction, without the mass inversion, and with both. */
  static List<Series> unsteady(Verification test, Refinement grids) {
    return List.of(
        Series.of("NGQI(2)+M⁻¹", test, Scheme.NGQI2.withMassIterations(2), grids),
        Series.of("NGQI(2)+FC", test, Scheme.NGQI2_FC.withMassIterations(0), grids),
        Series.of("NGQI(2)+FC+M⁻¹", test, Scheme.NGQI2_FC, grids));
  }
}
