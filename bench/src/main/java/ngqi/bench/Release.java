package ngqi.bench;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs the benchmark's own classes on another release's jar, in this JVM. */
final class Release {
  private Release() {}

  /** What a new instance of the class supplies, when the solver is the one in this jar. */
  @SuppressWarnings("unchecked") // The two classes are the same but for their loader.
  static <T> T get(Path jar, Class<? extends Supplier<T>> type) {
    try {
      List<URL> path = new ArrayList<>(List.of(jar.toUri().toURL()));
      for (String entry : Processes.CLASS_PATH.split(File.pathSeparator, -1)) {
        path.add(Path.of(entry).toUri().toURL());
      }
      ClassLoader loader =
          new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      return ((Supplier<T>) loader.loadClass(type.getName()).getConstructor().newInstance()).get();
    } catch (MalformedURLException | ReflectiveOperationException failure) {
      throw new IllegalStateException(jar + " cannot be loaded: " + failure, failure);
    }
  }

  /** Whether there is a jar to compare with. If not, it says how to give one. */
  static boolean isGiven(List<Path> jars, String part) {
    if (jars.isEmpty()) {
      System.out.println("\n\"" + part + "\" is left out: it needs another release, by --jar.");
    }
    return !jars.isEmpty();
  }
}
