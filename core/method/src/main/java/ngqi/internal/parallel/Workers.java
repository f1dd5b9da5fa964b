package ngqi.internal.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs loops on several threads, the caller's among them.
 *
 * <p>A loop is cut into chunks whose bounds do not depend on the number of threads, so sums taken
 * chunk by chunk are the same, bit for bit, for any number. A time step is a dozen loops of well
 * under a millisecond each, too short for a general pool: idle threads spin briefly before they
 * sleep, and starting a loop allocates nothing.
 */
public final class Workers implements AutoCloseable {
  private static final long SPIN_NANOS = 200_000;

  /** The body of a loop. {@code worker} numbers the thread, for its private workspace. */
  @FunctionalInterface
  public interface Chunk {
    void run(int worker, int from, int to);
  }

  private final Thread[] helpers;
  // Chunks are claimed by counting down, so a late thread can never claim one of a finished loop.
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;
  private Chunk body = (worker, from, to) -> {};
  private int size;
  private int chunkSize;
  private int chunks;

  public Workers(int threads) {
    helpers = new Thread[threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      int worker = i + 1;
      helpers[i] = new Thread(() -> serve(worker), "ngqi-worker-" + worker);
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  public static int allCores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Ends the work if the thread was interrupted, which is what Stop does in a notebook. */
  public static void checkStop() {
    if (Thread.interrupted()) {
      throw new CancellationException("Stopped.");
    }
  }

  public int count() {
    return helpers.length + 1;
  }

  /** Runs {@code body} over 0 to {@code size}, and returns when all of it is done. */
  public void run(int size, int chunkSize, Chunk body) {
    this.body = body;
    this.size = size;
    this.chunkSize = chunkSize;
    chunks = (size + chunkSize - 1) / chunkSize;
    unfinished.set(chunks);
    unclaimed.set(chunks);
    if (chunks > 1) {
      for (Thread helper : helpers) {
        LockSupport.unpark(helper);
      }
    }
    drain(0);
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (spins < 10_000) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(20_000);
      }
    }
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown != null) {
      throw new IllegalStateException(thrown.toString(), thrown);
    }
  }

  private void drain(int worker) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (unclaimed.compareAndSet(left, left - 1)) {
        int from = (chunks - left) * chunkSize;
        try {
          checkStop();
          if (failure == null) {
            body.run(worker, from, Math.min(size, from + chunkSize));
          }
        } catch (Throwable thrown) {
          failure = thrown;
        }
        unfinished.decrementAndGet();
      }
    }
  }

  private void serve(int worker) {
    long idleSince = System.nanoTime();
    while (!closed) {
      if (unclaimed.get() > 0) {
        drain(worker);
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }
}
