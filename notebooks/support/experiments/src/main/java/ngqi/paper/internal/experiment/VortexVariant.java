package ngqi.paper.internal.experiment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Slab;
import ngqi.paper.internal.run.Vortex;
import ngqi.paper.internal.run.VortexRun;
import ngqi.scheme.Scheme;

/** One guess at the long vortex's unpublished grid and boundaries. All are judged alike. */
record VortexVariant(
    String name,
    Slab slab,
    boolean slipSides,
    List<Scheme> schemes,
    double dissipation,
    double cfl) {
  private static final double EXACT_LEAST =
      Vortex.problem(false, 1).initial().at(Vortex.center(0), 0).density();

  VortexRun run(Scheme scheme) {
    return new VortexRun(slab, slipSides, scheme, dissipation, cfl);
  }

  static double error(Measures measures) {
    return measures.number("error");
  }

  /** How far the least density at a node is from the exact one. */
  static double peakError(Measures measures) {
    return Math.abs(measures.number("least") - EXACT_LEAST);
  }

  static double drift(Measures measures) {
    return measures.number("drift");
  }

  /** The mean gap between the highest and the lowest of the four sections. */
  static double asymmetry(Measures measures) {
    List<double[]> sections =
        VortexRun.DEGREES.stream().map(d -> measures.array("section " + d)).toList();
    return IntStream.range(0, sections.get(0).length)
        .mapToObj(i -> sections.stream().mapToDouble(section -> section[i]).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .average()
        .orElseThrow();
  }

  double value(Results results, Scheme scheme, ToDoubleFunction<Measures> measure) {
    Measures measures = results.of(run(scheme));
    return measures.finished() ? measure.applyAsDouble(measures) : Double.NaN;
  }

  List<Run> runs() {
    return schemes.stream().<Run>map(this::run).toList();
  }

  /** Whether the vortex lasts, and then the paper's ranking. It needs all four schemes. */
  List<Claim> claims(Results results) {
    return Stream.concat(Stream.of(survival(results)), ranking(results).stream()).toList();
  }

  Claim survival(Results results) {
    return Claim.judge(
        "Fig. 13",
        "The vortex lasts to t = 52",
        Rule.atMost("density error over the exact dip", 0.5),
        schemes.stream()
            .map(s -> new Check(s.name(), value(results, s, VortexVariant::error)))
            .toList());
  }

  private List<Claim> ranking(Results results) {
    List<Scheme> others = Lineups.FOUR.subList(0, 3);
    List<Scheme> linear = Lineups.FOUR.subList(0, 2);
    List<Scheme> third = List.of(Scheme.NGQI2_FC);
    return List.of(
        Claim.judge(
            "Fig. 13",
            "Third order keeps the peak much better",
            Rule.atMost("ratio of errors in the least density", 0.8),
            ratios(results, third, others, VortexVariant::peakError)),
        Claim.judge(
            "Fig. 13",
            "NGQI(2) keeps it slightly better than the linear fits",
            Rule.atMost("ratio of errors in the least density", 1),
            ratios(results, List.of(Scheme.NGQI2), linear, VortexVariant::peakError)),
        Claim.judge(
            "Fig. 13",
            "The quadratic fits place the peak better",
            Rule.atMost("ratio of distances from (5.2, 0)", 1),
            ratios(results, Lineups.FOUR.subList(2, 4), linear, VortexVariant::drift)),
        Claim.judge(
            "Fig. 14",
            "Third order is the most symmetric",
            Rule.atMost("ratio of gaps between the four sections", 1),
            ratios(results, third, others, VortexVariant::asymmetry)));
  }

  private List<Check> ratios(
      Results results,
      List<Scheme> better,
      List<Scheme> worse,
      ToDoubleFunction<Measures> measure) {
    return better.stream()
        .flatMap(
            a ->
                worse.stream()
                    .map(
                        b ->
                            new Check(
                                (better.size() > 1 ? a + " " : "") + "over " + b,
                                value(results, a, measure) / value(results, b, measure))))
        .toList();
  }
}
