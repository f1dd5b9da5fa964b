package ngqi.kernel.internal.shell;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/** Runs what JShell has compiled, in the kernel's own JVM and in a thread that Stop can end. */
final class Execution extends DirectExecutionControl implements ExecutionControlProvider {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(4);

  final Map<String, byte[]> classes = new ConcurrentHashMap<>();
  private final long timeoutNanos;

  // How the last piece ended. JShell itself would hand over only text.
  @Nullable Object value;
  @Nullable Throwable thrown;
  boolean stillRunning;

  Execution(long timeoutNanos) {
    this.timeoutNanos = timeoutNanos;
  }

  @Override
  public void load(ClassBytecodes[] compiled)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    ClassBytecodes[] stoppable = new ClassBytecodes[compiled.length];
    for (int i = 0; i < compiled.length; i++) {
      classes.put(compiled[i].name(), compiled[i].bytecodes());
      stoppable[i] =
          new ClassBytecodes(compiled[i].name(), StopChecks.insertInto(compiled[i].bytecodes()));
    }
    super.load(stoppable);
  }

  @Override
  protected String invoke(Method piece) throws Exception {
    FutureTask<@Nullable Object> task = new FutureTask<>(() -> piece.invoke(null));
    Thread thread = new Thread(task, "ngqi-cell");
    thread.setDaemon(true);
    thread.start();
    stillRunning = !awaitEnd(thread);
    if (stillRunning) {
      StopChecks.abandon(thread);
      throw new StoppedException();
    }
    try {
      value = task.get();
      return "";
    } catch (ExecutionException e) {
      thrown =
          e.getCause() instanceof InvocationTargetException call ? call.getCause() : e.getCause();
      throw new InvocationTargetException(thrown);
    }
  }

  private boolean awaitEnd(Thread thread) throws InterruptedException {
    long started = System.nanoTime();
    long unasked = started;
    while (thread.isAlive() && System.nanoTime() - unasked < PATIENCE_NANOS) {
      if (System.nanoTime() - started > timeoutNanos) {
        StopChecks.setStopping(true);
      }
      if (StopChecks.isStopping()) {
        // For the solver, and for whatever sleeps or waits.
        thread.interrupt();
      }
      boolean asked = StopChecks.isStopping();
      thread.join(50);
      unasked = asked ? unasked : System.nanoTime();
    }
    return !thread.isAlive();
  }

  @Override
  public String name() {
    return "ngqi";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return this;
  }
}
