package ngqi.paper.internal.experiment;

import static ngqi.gas.Variable.ENTROPY;
import static ngqi.paper.internal.run.BumpRun.PAPER_ORDERS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.paper.internal.run.BumpRace;
import ngqi.paper.internal.run.BumpRun;
import ngqi.paper.internal.run.Duct;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.scheme.Scheme;

/** Figures 9 to 11, and what decides the order on the bump. */
final class BumpFlow implements Experiment {
  private final List<Duct> ducts;
  private final List<Duct> similarDucts;
  private final List<Series> series;
  private final List<Series> similar;
  private final List<BumpRace> races;
  private final BumpCauses causes;
  private final List<Change> changes;

  private record Change(String name, BumpRun run) {}

  BumpFlow(Size size) {
    ducts =
        size.pick(
            List.of(new Duct(25, 3, 5), new Duct(33, 4, 8)),
            List.of(new Duct(50, 3, 10), new Duct(66, 4, 15), new Duct(82, 6, 20)));
    similarDucts =
        size.pick(
            List.of(new Duct(27, 3, 6), new Duct(36, 4, 8)),
            List.of(new Duct(48, 3, 9), new Duct(64, 4, 12), new Duct(96, 6, 18)));
    series = family(ducts, size);
    similar = family(similarDucts, size);
    races =
        IntStream.rangeClosed(1, 3)
            .mapToObj(jvm -> new BumpRace(ducts.get(size.pick(0, 1)), Lineups.FOUR, jvm))
            .toList();
    causes = new BumpCauses(size.pick(new Duct(108, 1, 24), new Duct(360, 1, 72)), similarDucts);
    Duct d = ducts.get(0);
    changes =
        List.of(
            change("none", d),
            change("twice the layers in x", new Duct(2 * d.nx(), d.ny(), d.nz())),
            change("twice the layers in y", new Duct(d.nx(), 2 * d.ny(), d.nz())),
            change("twice the layers in z", new Duct(d.nx(), d.ny(), 2 * d.nz())),
            change("no clustering toward the wall", new Duct(d.nx(), d.ny(), d.nz(), 0, 1)),
            new Change("ten orders of residual", new BumpRun(d, Scheme.NGQI2_FC, 10)));
  }

  private static Change change(String name, Duct duct) {
    return new Change(name, new BumpRun(duct, Scheme.NGQI2_FC, PAPER_ORDERS));
  }

  private static List<Series> family(List<Duct> ducts, Size size) {
    List<Duct> coarse = ducts.subList(0, size.pick(0, 2));
    return Lineups.FOUR.stream()
        .map(s -> Series.of(s.name(), runs(ducts, s, 1), seed -> runs(coarse, s, seed)))
        .toList();
  }

  private static List<Run> runs(List<Duct> ducts, Scheme scheme, long seed) {
    return ducts.stream()
        .<Run>map(d -> new BumpRun(d.withSeed(seed), scheme, PAPER_ORDERS))
        .toList();
  }

  @Override
  public List<Run> runs() {
    return Stream.of(
            Series.runs(series),
            Series.runs(similar),
            changes.stream().map(Change::run).toList(),
            List.of(causes.run),
            races)
        .<Run>flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public Chapter chapter(Results results) {
    BumpViews views = new BumpViews(ducts, results);
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(views.pressure());
    exhibits.add(ConvergenceViews.errors("9b", "Bump: " + names(ducts), series, results, ENTROPY));
    exhibits.add(
        ConvergenceViews.errors(
            "9b-similar",
            "Bump, similar grids: " + names(similarDucts),
            similar,
            results,
            ENTROPY));
    exhibits.addAll(views.entropy());
    exhibits.addAll(views.residuals(races.get(0)));
    List<Claim> claims = new ArrayList<>();
    List<Claim> variants = orders(similar, results);
    for (Claim claim : orders(series, results)) {
      claims.add(
          claim
              .under("our guess at the layers behind the paper's cell counts")
              .with(variants.get(claims.size()).under("grids that refine x, y and z alike")));
    }
    claims.add(
        Claim.judge(
            "Fig. 10",
            "Third order has the least entropy error at y = 0.178",
            Rule.atMost("its mean error there over the other scheme's", 1),
            Lineups.FOUR.subList(0, 3).stream()
                .map(
                    s ->
                        new Check(
                            s.name(), views.meanOnPlane(Scheme.NGQI2_FC) / views.meanOnPlane(s)))
                .toList()));
    claims.add(pace("All schemes take nearly the same iterations", "iterations", results));
    claims.add(
        pace("All schemes take nearly the same time", "seconds", results)
            .under("one thread; the median and range of " + races.size() + " JVMs"));
    return new Chapter(
        "Figures 9 to 11: bump",
        "Mach 0.3 through a duct, where any entropy is error. The first family of grids, "
            + names(ducts)
            + " hexahedra, has at full size the paper's cell counts. The second, "
            + names(similarDucts)
            + ", is the project's variant: it refines x, y and z alike.",
        claims,
        exhibits,
        List.of(
            ConvergenceViews.orders(
                "bump-orders", series, names(ducts.subList(0, 2)), results, ENTROPY),
            ConvergenceViews.orders(
                "bump-similar-orders",
                similar,
                names(similarDucts.subList(0, 2)),
                results,
                ENTROPY),
            changes(results),
            causes.listing(results)));
  }

  private static String names(List<Duct> ducts) {
    return String.join(", ", ducts.stream().map(Duct::layers).toList());
  }

  private static List<Claim> orders(List<Series> all, Results results) {
    String place = "Fig. 9";
    return List.of(
        Claim.judge(
            place,
            "NGQI(2)+FC is third order in entropy",
            Rule.THIRD_ORDER,
            all.get(3).order(results, ENTROPY)),
        Claim.judge(
            place,
            "The other three schemes are second order",
            Rule.SECOND_ORDER,
            all.subList(0, 3).stream().map(s -> s.order(results, ENTROPY)).toList()),
        Claim.judge(
            place,
            "NGQI(2) has the least error of those three",
            Rule.atLeast("finest error over NGQI(2)'s", 1),
            all.subList(0, 2).stream().map(s -> s.over(all.get(2), results, ENTROPY)).toList()));
  }

  private Claim pace(String statement, String unit, Results results) {
    return Claim.judge(
        "Fig. 11",
        statement,
        new Rule(unit + " over FANG(1)'s", 0.8, 1.2),
        Lineups.FOUR.stream()
            .skip(1)
            .map(
                scheme ->
                    Check.ofRepeats(
                        scheme.name(),
                        races.stream()
                            .map(results::of)
                            .mapToDouble(
                                race -> total(race, scheme, unit) / total(race, Scheme.FANG1, unit))
                            .toArray()))
            .toList());
  }

  private static double total(Measures race, Scheme scheme, String unit) {
    double[] clock = race.array(scheme + " seconds");
    return !race.finished()
        ? Double.NaN
        : unit.equals("seconds") ? clock[clock.length - 1] : clock.length - 1;
  }

  private Listing changes(Results results) {
    double[] errors =
        Series.errors(changes.stream().<Run>map(Change::run).toList(), results, ENTROPY);
    Listing listing =
        Listing.of(
            "bump-changes",
            "NGQI(2)+FC on " + ducts.get(0).layers() + " hexahedra, with one change at a time",
            "Change",
            "L1 error in entropy",
            "Over the first row's");
    for (int i = 0; i < errors.length; i++) {
      listing =
          listing.row(
              changes.get(i).name(),
              Listing.number("%.3e", errors[i]),
              Listing.number("%.3f", errors[i] / errors[0]));
    }
    return listing;
  }
}
