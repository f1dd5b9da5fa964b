package ngqi.bench;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What one core can do at best from Java, for JMH. */
@State(Scope.Thread)
public class MachineBenchmarks {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  /** About the size of the fit on 82,944 cells, and larger than most caches. */
  static final int BYTES = 80 << 20;

  static final int ROUNDS = 10_000;

  /** Independent sums: enough to hide the latency of two multiply-add units. */
  static final int CHAINS = 10;

  private final double[] data = new double[BYTES / Double.BYTES];

  public MachineBenchmarks() {
    Arrays.setAll(data, i -> 1.0 / (i + 2));
  }

  @Benchmark
  public double read() {
    double sum = 0;
    for (int from = 0; from < data.length; from += 8192) {
      sum += readPiece(from, from + 8192);
    }
    return sum;
  }

  private double readPiece(int from, int to) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int i = from; i < to; i += 2 * SPECIES.length()) {
      sum =
          sum.add(
              DoubleVector.fromArray(SPECIES, data, i)
                  .add(DoubleVector.fromArray(SPECIES, data, i + SPECIES.length())));
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }

  @Benchmark
  public double multiplyAdd() {
    DoubleVector x = DoubleVector.fromArray(SPECIES, data, 0);
    DoubleVector a = x.add(1);
    DoubleVector b = x.add(2);
    DoubleVector c = x.add(3);
    DoubleVector d = x.add(4);
    DoubleVector e = x.add(5);
    DoubleVector f = x.add(6);
    DoubleVector g = x.add(7);
    DoubleVector h = x.add(8);
    DoubleVector i = x.add(9);
    DoubleVector j = x.add(10);
    for (int round = 0; round < ROUNDS; round++) {
      a = x.fma(x, a);
      b = x.fma(x, b);
      c = x.fma(x, c);
      d = x.fma(x, d);
      e = x.fma(x, e);
      f = x.fma(x, f);
      g = x.fma(x, g);
      h = x.fma(x, h);
      i = x.fma(x, i);
      j = x.fma(x, j);
    }
    return a.add(b)
        .add(c)
        .add(d)
        .add(e)
        .add(f)
        .add(g)
        .add(h)
        .add(i)
        .add(j)
        .reduceLanes(VectorOperators.ADD);
  }
}
