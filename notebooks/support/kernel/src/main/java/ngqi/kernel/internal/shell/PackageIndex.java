package ngqi.kernel.internal.shell;

import java.lang.reflect.Field;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * JShell starts by listing every class of the JDK and the jars, which on one CPU takes a second or
 * two. Only the completion of package names needs the list, so it is put off until Tab is pressed.
 */
public final class PackageIndex {
  /** Lets {@link #putOff} reach JShell's thread for the list. */
  public static final String JAVA_OPTION = "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED";

  private static final CompletableFuture<Boolean> WANTED = new CompletableFuture<>();

  private PackageIndex() {}

  /** Call it before the first JShell is made. Says whether this JDK allowed it. */
  public static boolean putOff() {
    try {
      Field indexer =
          Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredField("INDEXER");
      indexer.setAccessible(true);
      ((Executor) indexer.get(null)).execute(WANTED::join);
      return true;
    } catch (ReflectiveOperationException | RuntimeException otherInternals) {
      return false;
    }
  }

  public static void start() {
    WANTED.complete(true);
  }
}
