package ngqi.kernel.internal.shell;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * The classes that JShell makes of the cells, as Java is given them. Java cannot change a loaded
 * class, so a wrapper that JShell redefines is loaded again as a new version, under another name.
 */
final class CellClasses {
  private static final int MAJOR_VERSION_AT = 6;
  private static final Pattern WRAPPER = Pattern.compile("^(REPL[./]\\$JShell\\$\\w+).*");

  /** The latest bytecode, by JShell's names. */
  final Map<String, byte[]> compiled = new ConcurrentHashMap<>();

  final Linker linker = new Linker();
  private final Map<String, String> versions = new HashMap<>();
  private final Map<String, String> unreported = new LinkedHashMap<>();
  private int count;

  static String wrapperOf(String className) {
    return WRAPPER.matcher(className).replaceFirst("$1");
  }

  String latestVersion(String wrapper) {
    return versions.getOrDefault(wrapper, wrapper);
  }

  /** The wrappers that were loaded since the last call, each with the name of its version. */
  Map<String, String> takeLoaded() {
    Map<String, String> loaded = new LinkedHashMap<>(unreported);
    unreported.clear();
    return loaded;
  }

  /** Returns what to load for classes that are new. */
  List<ClassBytecodes> add(ClassBytecodes[] classes) {
    for (ClassBytecodes one : classes) {
      compiled.put(one.name(), readable(one));
      if (one.name().equals(wrapperOf(one.name()))) {
        declare(one.name(), one.name());
      }
    }
    return Arrays.stream(classes).map(one -> prepared(one.name(), one.name())).toList();
  }

  /**
   * Whether a variable's type, a method's signature or a reader's class is another. Such a class
   * may have objects, which a new version would leave behind.
   */
  boolean changesAType(ClassBytecodes[] classes) {
    return Arrays.stream(classes)
        .anyMatch(
            one -> {
              String wrapper = wrapperOf(one.name());
              byte[] earlier = bytecodeOf(one.name());
              byte[] now = readable(one);
              return declaresType(wrapper)
                  ? !Arrays.equals(essence(now), essence(earlier))
                  : one.name().equals(wrapper)
                      && !Linker.membersOf(now).equals(Linker.membersOf(earlier));
            });
  }

  /** Returns what to load for classes that are compiled again, and change no type. */
  List<ClassBytecodes> replace(ClassBytecodes[] classes) {
    Arrays.stream(classes).forEach(one -> compiled.put(one.name(), readable(one)));
    List<String> wrappers =
        Arrays.stream(classes)
            .map(one -> wrapperOf(one.name()))
            .distinct()
            .filter(wrapper -> !declaresType(wrapper))
            .toList();
    wrappers.forEach(wrapper -> declare(wrapper, wrapper + "v" + ++count));
    List<ClassBytecodes> loads = new ArrayList<>();
    for (String name : compiled.keySet()) {
      String wrapper = wrapperOf(name);
      if (wrappers.contains(wrapper)) {
        loads.add(prepared(name, latestVersion(wrapper) + name.substring(wrapper.length())));
      }
    }
    return loads;
  }

  /** ASM refuses a class of a later Java than it knows, and a later Java runs an earlier class. */
  private static byte[] readable(ClassBytecodes one) {
    ByteBuffer bytes = ByteBuffer.wrap(one.bytecodes().clone());
    if (bytes.getShort(MAJOR_VERSION_AT) > Opcodes.V26) {
      bytes.putShort(MAJOR_VERSION_AT, (short) Opcodes.V26);
    }
    return bytes.array();
  }

  private void declare(String wrapper, String version) {
    versions.put(wrapper, version);
    unreported.put(wrapper, version);
    linker.declare(bytecodeOf(wrapper), version);
  }

  private byte[] bytecodeOf(String name) {
    return Objects.requireNonNull(compiled.get(name));
  }

  /** The names of local and anonymous classes go on with a number. */
  private boolean declaresType(String wrapper) {
    return compiled.keySet().stream()
        .anyMatch(
            name ->
                name.startsWith(wrapper + "$")
                    && !Character.isDigit(name.charAt(wrapper.length() + 1)));
  }

  /** Without line numbers, and without the names of the wrappers that it uses. */
  private byte[] essence(byte[] bytecode) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(bytecode).accept(linker.before(writer), ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }

  private ClassBytecodes prepared(String name, String loadedAs) {
    String from = wrapperOf(name).replace('.', '/');
    String to = wrapperOf(loadedAs).replace('.', '/');
    Remapper renaming =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String type) {
            return (type + "$").startsWith(from + "$") ? to + type.substring(from.length()) : type;
          }
        };
    ClassWriter writer = new ClassWriter(0);
    // First the renaming: the linker may point a field at the wrapper's first version.
    ClassVisitor linked = linker.before(writer);
    new ClassReader(bytecodeOf(name)).accept(new ClassRemapper(linked, renaming), 0);
    return new ClassBytecodes(loadedAs, StopChecks.insertInto(writer.toByteArray()));
  }
}
