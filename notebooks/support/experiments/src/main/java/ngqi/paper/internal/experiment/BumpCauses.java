package ngqi.paper.internal.experiment;

import java.util.List;
import java.util.stream.Stream;
import ngqi.paper.internal.run.BumpAgainstFine;
import ngqi.paper.internal.run.Duct;
import ngqi.paper.internal.run.Measures;
import ngqi.scheme.Scheme;

/** Why the flux correction hardly shows in the bump's entropy: by dissipation, and in pressure. */
final class BumpCauses {
  private static final List<Double> DISSIPATIONS = List.of(1.0, 0.3, 0.1);
  private static final List<String> ERRORS = List.of("entropy", "pressure");

  final BumpAgainstFine run;

  BumpCauses(Duct fine, List<Duct> ducts) {
    run =
        new BumpAgainstFine(
            fine,
            ducts,
            DISSIPATIONS.stream()
                .flatMap(
                    share ->
                        Stream.of(
                            Scheme.NGQI2.withDissipation(share),
                            Scheme.NGQI2_FC.withDissipation(share)))
                .toList());
  }

  Listing listing(Results results) {
    Measures measures = results.of(run);
    String caption =
        "On the similar grids. Pressure is measured against a 2D solution on %s, which one on two thirds of its layers misses by %s"
            .formatted(run.fine().layers(), Listing.number("%.1e", measures.number("doubt")));
    Listing listing =
        Listing.of(
            "bump-causes",
            caption,
            "Error in",
            "Dissipation",
            "NGQI(2), finest",
            "Its order",
            "NGQI(2)+FC, finest",
            "Its order with FC",
            "With over without");
    for (String error : ERRORS) {
      for (double share : DISSIPATIONS) {
        double[] without = measures.array(Scheme.NGQI2.withDissipation(share) + " " + error);
        double[] with = measures.array(Scheme.NGQI2_FC.withDissipation(share) + " " + error);
        int last = with.length - 1;
        listing =
            listing.row(
                error,
                Double.toString(share),
                Listing.number("%.2e", without[last]),
                order(measures, without),
                Listing.number("%.2e", with[last]),
                order(measures, with),
                Listing.number("%.2f", with[last] / without[last]));
      }
    }
    return listing;
  }

  private static String order(Measures measures, double[] errors) {
    return Listing.number("%.2f", Series.order(measures.array("spacings"), errors));
  }
}
