package ngqi.paper.internal;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.Resource;
import io.github.classgraph.ScanResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Objects;
import ngqi.paper.internal.run.Run;
import ngqi.solver.Solver;
import org.ejml.data.DMatrixRMaj;

/** Names the code that produces results. The plots and the report's wording are no part of it. */
final class CodeVersion {
  private CodeVersion() {}

  static String release() {
    return Objects.requireNonNullElse(
        CodeVersion.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** A hash of the core's classes, the runs' classes, and the name of the matrix library's jar. */
  static String hash() {
    String core = home(Solver.class);
    String runs = Run.class.getPackageName().replace('.', '/') + "/";
    MessageDigest digest = sha256();
    digest.update(home(DMatrixRMaj.class).replaceAll(".*/", "").getBytes(StandardCharsets.UTF_8));
    add(digest, new ClassGraph().overrideClasspath(core).acceptPaths("ngqi"));
    add(digest, new ClassGraph().overrideClasspath(home(Run.class)).acceptPaths(runs));
    return shortened(digest.digest());
  }

  static String hash(String text) {
    return shortened(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static void add(MessageDigest digest, ClassGraph place) {
    try (ScanResult scan = place.scan()) {
      if (scan.getAllResources().isEmpty()) {
        throw new IllegalStateException(
            "The solver's classes cannot be read to find their version");
      }
      for (Resource file :
          scan.getAllResources().stream()
              .sorted(Comparator.comparing(Resource::getPath))
              .toList()) {
        digest.update(file.load());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The solver's classes cannot be read: " + e, e);
    }
  }

  private static String home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().toString();
  }

  private static String shortened(byte[] hash) {
    return HexFormat.of().formatHex(hash, 0, 8);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("Every JVM has SHA-256", impossible);
    }
  }
}
