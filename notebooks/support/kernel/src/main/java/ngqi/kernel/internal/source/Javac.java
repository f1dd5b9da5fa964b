package ngqi.kernel.internal.source;

import com.sun.source.util.JavacTask;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.DiagnosticListener;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The compiler, on text in memory. It sees the kernel's libraries and what cells have declared. */
public final class Javac {
  /** Where JShell puts the classes that it makes of cells. */
  public static final String CELLS_PACKAGE = "REPL";

  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  // Shared, so that the jars are opened once.
  private static final JavaFileManager LIBRARIES =
      COMPILER.getStandardFileManager(null, null, null);

  private Javac() {}

  /** {@code classes} holds the bytecode of the cells' declarations, by class name. */
  public static JavacTask task(
      String source, Map<String, byte[]> classes, DiagnosticListener<JavaFileObject> listener) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("memory:///Cell.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    return (JavacTask)
        COMPILER.getTask(
            Writer.nullWriter(),
            new WithCells(classes),
            listener,
            List.of("-proc:none"),
            null,
            List.of(file));
  }

  private static final class WithCells extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes;

    WithCells(Map<String, byte[]> classes) {
      super(LIBRARIES);
      this.classes = classes;
    }

    @Override
    public Iterable<JavaFileObject> list(
        Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
        throws IOException {
      if (location != StandardLocation.CLASS_PATH || !packageName.equals(CELLS_PACKAGE)) {
        return super.list(location, packageName, kinds, recurse);
      }
      return classes.entrySet().stream()
          .<JavaFileObject>map(entry -> new Bytecode(entry.getKey(), entry.getValue()))
          .toList();
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
      return file instanceof Bytecode made ? made.name : super.inferBinaryName(location, file);
    }
  }

  private static final class Bytecode extends SimpleJavaFileObject {
    private final String name;
    private final byte[] bytes;

    Bytecode(String name, byte[] bytes) {
      super(URI.create("memory:///Declared.class"), Kind.CLASS);
      this.name = name;
      this.bytes = bytes;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(bytes);
    }
  }
}
