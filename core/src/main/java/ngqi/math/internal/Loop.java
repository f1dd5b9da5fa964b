package ngqi.math.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A loop over nodes, faces or cells that runs on all threads, and allocates nothing. Each step of
 * the method is one. Before a run starts, an addition may wrap it or replace its body.
 */
public final class Loop {
  /** The items that a thread takes at a time, unless a loop says otherwise. */
  public static final int CHUNK = 512;

  private static final int SPARE = 8;

  /** The work on a range of items. */
  @FunctionalInterface
  public interface Body {
    void run(int from, int to);
  }

  private final Workers workers;
  private final int count;
  private final int chunkSize;
  private final Body[] bodies;
  private final Workers.Chunk chunk = this::runChunk;
  private Runnable whole;
  private int first;

  /** Each thread gets a body of its own, so a body may keep a workspace. */
  public Loop(Workers workers, int count, int chunkSize, Supplier<? extends Body> bodyOfThread) {
    this.workers = workers;
    this.count = count;
    this.chunkSize = chunkSize;
    bodies = new Body[workers.count()];
    whole = () -> run(0, count);
    replace(bodyOfThread);
  }

  public Loop(Workers workers, int count, Supplier<? extends Body> bodyOfThread) {
    this(workers, count, CHUNK, bodyOfThread);
  }

  /** An array for loops to share. It has spare room at its end, for a body that reads ahead. */
  public static double[] array(int length) {
    return new double[length + SPARE];
  }

  public void run() {
    whole.run();
  }

  /** Runs the body on some of the items. */
  public void run(int from, int to) {
    if (from < 0 || to > count) {
      throw new IndexOutOfBoundsException(from + " to " + to + " of " + count);
    }
    first = from;
    workers.run(to - from, chunkSize, chunk);
  }

  /** The class that does the work, which tells a plain loop from a tuned one. */
  public Class<?> bodyClass() {
    return bodies[0].getClass();
  }

  public void replace(Supplier<? extends Body> bodyOfThread) {
    Arrays.setAll(bodies, worker -> bodyOfThread.get());
  }

  /** Swaps each thread's body for one that is made from it. */
  public void wrapBody(UnaryOperator<Body> wrapper) {
    Arrays.setAll(bodies, worker -> wrapper.apply(bodies[worker]));
  }

  /** Swaps {@link #run()} for something that is made from it. */
  public void wrap(UnaryOperator<Runnable> wrapper) {
    whole = wrapper.apply(whole);
  }

  private void runChunk(int worker, int from, int to) {
    bodies[worker].run(first + from, first + to);
  }
}
