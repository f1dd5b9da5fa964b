package ngqi.kernel.internal.shell;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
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

  final CellClasses classes = new CellClasses();
  private final long timeoutNanos;

  // How the last piece ended. JShell itself would hand over only text.
  @Nullable Object value;
  @Nullable Throwable thrown;
  boolean stillRunning;

  /** While it is on, a declaration is compiled and loaded, but its variable is not set. */
  boolean declaresOnly;

  Execution(long timeoutNanos) {
    this.timeoutNanos = timeoutNanos;
  }

  @Override
  public void load(ClassBytecodes[] compiled)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    install(classes.add(compiled));
  }

  /** If this refuses, JShell gives the classes new names, and compiles again all that uses them. */
  @Override
  public void redefine(ClassBytecodes[] compiled)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    if (classes.changesAType(compiled)) {
      throw new NotImplementedException("A class that has changed is another class");
    }
    install(classes.replace(compiled));
  }

  private void install(List<ClassBytecodes> prepared)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    super.load(prepared.toArray(ClassBytecodes[]::new));
    try {
      for (ClassBytecodes loaded : prepared) {
        classes.linker.activate(findClass(loaded.name()));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A class that was just loaded cannot be read", e);
    }
  }

  @Override
  public String invoke(String className, String methodName)
      throws RunException, InternalException, EngineTerminationException {
    return declaresOnly ? "" : super.invoke(classes.latestVersion(className), methodName);
  }

  @Override
  protected String invoke(Method piece) throws Exception {
    run(() -> piece.invoke(null));
    if (stillRunning) {
      throw new StoppedException();
    } else if (thrown != null) {
      throw new InvocationTargetException(thrown);
    }
    return "";
  }

  /** A variable's type with full names, which no import can make ambiguous. */
  String typeOf(String key, String variable) {
    try {
      Field field = findClass(classes.linker.holderOf(key)).getDeclaredField(variable);
      return ValueText.plain(field.getGenericType().getTypeName()).replace('$', '.');
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A variable's field cannot be read", e);
    }
  }

  void forgetOutcome() {
    value = null;
    thrown = null;
    stillRunning = false;
  }

  /** Sets the fields that say how it ended. */
  void run(Callable<@Nullable Object> job) {
    FutureTask<@Nullable Object> task = new FutureTask<>(job);
    Thread thread = new Thread(task, "ngqi-cell");
    thread.setDaemon(true);
    thread.start();
    try {
      boolean ended = awaitEnd(thread);
      forgetOutcome();
      stillRunning = !ended;
      value = ended ? task.get() : null;
    } catch (ExecutionException e) {
      thrown =
          e.getCause() instanceof InvocationTargetException call ? call.getCause() : e.getCause();
    } catch (InterruptedException stopOfOuterCell) {
      stillRunning = true;
    }
    if (stillRunning) {
      StopChecks.abandon(thread);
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
