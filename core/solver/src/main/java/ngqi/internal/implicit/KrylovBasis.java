package ngqi.internal.implicit;

import java.util.Arrays;
import java.util.List;
import ngqi.internal.parallel.Workers;

/**
 * The bookkeeping of GMRES for A x = b: an orthonormal basis, and the least-squares problem on it.
 * The caller writes b to {@link #first}, and then in turn A × {@link #newest} to {@link #next}.
 * Single precision is plenty for the few digits that a Newton step needs.
 */
final class KrylovBasis {
  private static final int CHUNK = 2048;

  private final int length;
  private final Workers workers;
  private final float[][] vectors;
  // The Hessenberg matrix by columns, made triangular by the rotations as it grows.
  private final double[][] columns;
  private final double[] cosines;
  private final double[] sines;
  private final double[] right;
  private final double[] weights;
  private final double[][] partialSums;
  private final Workers.Chunk project = this::project;
  private final Workers.Chunk combine = this::combine;
  private final Workers.Chunk measure = this::measure;
  private int count;
  private int target;
  private double firstNorm;

  KrylovBasis(int length, int most, Workers workers) {
    this.length = length;
    this.workers = workers;
    vectors = new float[most + 1][0];
    vectors[0] = new float[length];
    columns = new double[most][most + 1];
    cosines = new double[most];
    sines = new double[most];
    right = new double[most + 1];
    weights = new double[most + 1];
    partialSums = new double[(length + CHUNK - 1) / CHUNK][most + 1];
  }

  float[] first() {
    return vectors[0];
  }

  float[] newest() {
    return vectors[count];
  }

  /** It is made when first needed, because most systems take a few vectors only. */
  float[] next() {
    if (vectors[count + 1].length == 0) {
      vectors[count + 1] = new float[length];
    }
    return vectors[count + 1];
  }

  int count() {
    return count;
  }

  boolean isFull() {
    return count == columns.length;
  }

  /** |b − A x| / |b| for the best x so far. */
  double remainder() {
    return Math.abs(right[count]) / firstNorm;
  }

  void start() {
    count = 0;
    target = 0;
    firstNorm = normalize();
    right[0] = firstNorm;
  }

  /** Takes in the product that {@link #next} holds. */
  void extend() {
    double[] column = columns[count];
    target = count + 1;
    workers.run(length, CHUNK, project);
    for (int j = 0; j < target; j++) {
      column[j] = sum(j);
      weights[j] = -column[j];
    }
    weights[target] = 1;
    workers.run(length, CHUNK, combine);
    double below = normalize();
    for (int j = 0; j < count; j++) {
      double upper = cosines[j] * column[j] + sines[j] * column[j + 1];
      column[j + 1] = cosines[j] * column[j + 1] - sines[j] * column[j];
      column[j] = upper;
    }
    double diagonal = Math.hypot(column[count], below);
    cosines[count] = column[count] / diagonal;
    sines[count] = below / diagonal;
    column[count] = diagonal;
    right[count + 1] = -sines[count] * right[count];
    right[count] *= cosines[count];
    count++;
  }

  /** Writes what a linear map makes of the best x, given what it made of each vector. */
  void mapSolution(List<float[]> images, float[] out) {
    findWeights();
    workers.run(
        out.length,
        CHUNK,
        (worker, from, to) -> {
          Arrays.fill(out, from, to, 0);
          for (int j = 0; j < count; j++) {
            addMultiple((float) weights[j], images.get(j), out, from, to);
          }
        });
  }

  private void findWeights() {
    for (int j = count - 1; j >= 0; j--) {
      double sum = right[j];
      for (int k = j + 1; k < count; k++) {
        sum -= columns[k][j] * weights[k];
      }
      weights[j] = sum / columns[j][j];
    }
  }

  private double normalize() {
    workers.run(length, CHUNK, measure);
    double norm = Math.sqrt(sum(0));
    Arrays.fill(weights, 0);
    weights[target] = norm > 0 ? 1 / norm : 0;
    workers.run(length, CHUNK, combine);
    return norm;
  }

  private double sum(int j) {
    double sum = 0;
    for (double[] partial : partialSums) {
      sum += partial[j];
    }
    return sum;
  }

  private void project(int worker, int from, int to) {
    for (int j = 0; j < target; j++) {
      partialSums[from / CHUNK][j] = dot(vectors[j], vectors[target], from, to);
    }
  }

  private void measure(int worker, int from, int to) {
    partialSums[from / CHUNK][0] = dot(vectors[target], vectors[target], from, to);
  }

  /** Replaces the target by the weighted sum of itself and the vectors before it. */
  private void combine(int worker, int from, int to) {
    float[] out = vectors[target];
    float own = (float) weights[target];
    for (int i = from; i < to; i++) {
      out[i] *= own;
    }
    for (int j = 0; j < target; j++) {
      if (weights[j] != 0) {
        addMultiple((float) weights[j], vectors[j], out, from, to);
      }
    }
  }

  private static void addMultiple(float weight, float[] x, float[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += weight * x[i];
    }
  }

  /** Four sums, because a single one waits for each addition in turn. */
  private static double dot(float[] x, float[] y, int from, int to) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < to; i++) {
      a += x[i] * y[i];
    }
    return (double) a + b + c + d;
  }
}
