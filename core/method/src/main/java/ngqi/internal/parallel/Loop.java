package ngqi.internal.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A loop over nodes, faces or cells that runs on all threads, and allocates nothing. */
public final class Loop implements Runnable {
  /** The items that a thread takes at a time, unless a loop says otherwise. */
  public static final int CHUNK = 512;

  private static final int SPARE = 8;

  /** The work on a range of items. */
  @FunctionalInterface
  public interface Body {
    void run(int from, int to);
  }

  /** Bodies that take turns on each range, while its numbers are still in the cache. */
  public record Sequence(List<Body> steps) implements Body {
    @Override
    public void run(int from, int to) {
      for (int i = 0; i < steps.size(); i++) {
        steps.get(i).run(from, to);
      }
    }
  }

  private final Workers workers;
  private final int count;
  private final int chunkSize;
  private final Body[] bodies;
  private final Workers.Chunk chunk = this::runChunk;

  private int first;

  /** Each thread gets a body of its own, so a body may keep a workspace. */
  public Loop(Workers workers, int count, int chunkSize, Supplier<? extends Body> bodyOfThread) {
    this.workers = workers;
    this.count = count;
    this.chunkSize = chunkSize;
    bodies = new Body[workers.count()];
    Arrays.setAll(bodies, worker -> bodyOfThread.get());
  }

  public Loop(Workers workers, int count, Supplier<? extends Body> bodyOfThread) {
    this(workers, count, CHUNK, bodyOfThread);
  }

  /** An array for loops to share. It has spare room at its end, for a body that reads ahead. */
  public static double[] array(int length) {
    return new double[length + SPARE];
  }

  /** The first body and then the others, as one. */
  public static Body inTurn(Body first, List<? extends Body> others) {
    return others.isEmpty()
        ? first
        : new Sequence(Stream.concat(Stream.of(first), others.stream()).toList());
  }

  @Override
  public void run() {
    run(0, count);
  }

  /** Runs the body on some of the items. */
  public void run(int from, int to) {
    if (from < 0 || to > count) {
      throw new IndexOutOfBoundsException(from + " to " + to + " of " + count);
    }
    first = from;
    workers.run(to - from, chunkSize, chunk);
  }

  /** The first thread's, which shows the kernels in use. */
  public Body body() {
    return bodies[0];
  }

  private void runChunk(int worker, int from, int to) {
    bodies[worker].run(first + from, first + to);
  }
}
