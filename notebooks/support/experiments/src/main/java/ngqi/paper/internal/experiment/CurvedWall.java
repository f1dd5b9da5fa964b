package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.DENSITY;
import static ngqi.gas.Variable.U;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.Variable;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;
import ngqi.scheme.Scheme;

/** Figure 6. The paper's text names the error in u and its caption that in density: both count. */
final class CurvedWall implements Experiment {
  /** Two errors differ significantly if one is this many times the other. */
  private static final double SIGNIFICANT = 1.5;

  private final Refinement grids;
  private final List<Series> face;
  private final List<Series> nodal;
  private final Series dirichlet;
  private final Settling settling;

  CurvedWall(Size size) {
    grids = Refinement.of(size, List.of(9, 13), List.of(9, 13, 17, 21, 25, 28), List.of());
    settling =
        new Settling(
            Verification.WALL_NODAL_NORMALS, size.pick(List.of(), List.of(17, 25, 33, 43)));
    face =
        Lineups.FIVE.stream().map(s -> series(s, "face", Verification.WALL_FACE_NORMALS)).toList();
    nodal =
        Lineups.FIVE.stream()
            .map(s -> series(s, "nodal", Verification.WALL_NODAL_NORMALS))
            .toList();
    dirichlet = series(Scheme.NGQI2_FC, "Dirichlet", Verification.WALL_DIRICHLET);
  }

  private Series series(Scheme scheme, String wall, Verification test) {
    return Series.of(scheme + ", " + wall, test, scheme, grids);
  }

  private List<Series> all() {
    return Stream.of(nodal, face, List.of(dirichlet)).flatMap(List::stream).toList();
  }

  @Override
  public List<Run> runs() {
    return Stream.concat(Series.runs(all()).stream(), settling.runs().stream()).toList();
  }

  @Override
  public Chapter chapter(Results results) {
    return new Chapter(
        "Figure 6: curved wall",
        "A potential vortex slips along a cylinder, on "
            + grids.text()
            + ". The wall takes each face's own normal (face), the mean of the exact normals at its"
            + " corners (nodal), or the exact state (Dirichlet).",
        claims(results),
        List.of(
            ConvergenceViews.coarsestGrid("6a", dirichlet, U),
            walls("6b-u", results, U),
            walls("6b-density", results, DENSITY),
            ConvergenceViews.errors("6b-nodal", "Curved wall, nodal normals", nodal, results, U),
            ConvergenceViews.errors("6b-face", "Curved wall, face normals", face, results, U)),
        Stream.concat(
                Stream.of(grids.orders("wall-orders", all(), results, U, DENSITY)),
                settling.listings("wall-settling", results, U, DENSITY).stream())
            .toList());
  }

  /** Third order's three walls beside the baseline. The data has all eleven lines. */
  private Exhibit walls(String id, Results results, Variable variable) {
    Exhibit few =
        ConvergenceViews.errors(
            id,
            "Curved wall",
            List.of(nodal.get(0), nodal.get(4), face.get(4), dirichlet),
            results,
            variable);
    return new Exhibit(
        id,
        few.caption(),
        few.plot(),
        ConvergenceViews.errors(id, "Curved wall", all(), results, variable).data());
  }

  private List<Claim> claims(Results results) {
    return List.of(
        settling.beneath(
            Claim.judge(
                "Fig. 6",
                "NGQI(2)+FC is third order with nodal normals",
                Rule.THIRD_ORDER,
                both(v -> nodal.get(4).order(results, v))),
            results,
            U,
            DENSITY),
        Claim.judge(
            "Fig. 6",
            "Its errors are then close to those with a Dirichlet wall",
            Rule.atMost("finest error over Dirichlet's", SIGNIFICANT),
            both(v -> nodal.get(4).over(dirichlet, results, v))),
        Claim.judge(
            "Fig. 6",
            "With face normals it drops to second order",
            Rule.SECOND_ORDER,
            both(v -> face.get(4).order(results, v))),
        Claim.judge(
            "Fig. 6",
            "Its errors are then close to the baseline's",
            Rule.atMost("FANG(1)'s finest error over its own", SIGNIFICANT),
            both(v -> face.get(0).over(face.get(4), results, v))),
        Claim.judge(
            "Fig. 6",
            "Neither the fit nor the normals matter much to FANG",
            Rule.atMost("largest of the four finest errors over the least", SIGNIFICANT),
            both(v -> fangRange(results, v))),
        Claim.judge(
            "Fig. 6",
            "Nodal normals lower the errors of the NGQI schemes significantly",
            Rule.atLeast("finest error in u, face over nodal", SIGNIFICANT),
            IntStream.range(2, 5)
                .mapToObj(
                    i ->
                        new Check(
                            Lineups.FIVE.get(i).name(),
                            face.get(i).over(nodal.get(i), results, U).value()))
                .toList()));
  }

  private Check fangRange(Results results, Variable variable) {
    DoubleSummaryStatistics errors =
        Stream.of(face.get(0), face.get(1), nodal.get(0), nodal.get(1))
            .mapToDouble(series -> series.finest(results, variable))
            .summaryStatistics();
    return new Check("", errors.getMax() / errors.getMin());
  }

  private static List<Check> both(Function<Variable, Check> check) {
    return Stream.of(U, DENSITY).map(v -> new Check(v.label(), check.apply(v).value())).toList();
  }
}
