package ngqi.kernel.internal.shell;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes the cells' code find variables and methods by name and type, as Python finds them by name.
 *
 * <p>JShell puts each declaration in a wrapper class, and code that uses it names that class. Here
 * all declarations of a variable share the field of the first, and all calls of a method go through
 * one call site. So values outlive their wrappers, and old lambdas see new declarations.
 */
public final class Linker {
  private static final Map<String, MutableCallSite> SITES = new ConcurrentHashMap<>();
  private static final Handle BOOTSTRAP =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          Type.getInternalName(Linker.class),
          "site",
          MethodType.methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  String.class)
              .toMethodDescriptorString(),
          false);

  /** Keeps the methods of two shells apart. */
  private final String id = UUID.randomUUID().toString();

  /** For each member of a wrapper, its name and its type with any type arguments. */
  private final Map<String, String> keys = new HashMap<>();

  /** For each key, the first class that declared it. */
  private final Map<String, String> holders = new HashMap<>();

  Linker() {}

  /** Java calls this once for each call of a reader's method. */
  public static CallSite site(
      MethodHandles.Lookup caller, String name, MethodType type, String key) {
    return SITES.computeIfAbsent(key, unknown -> new MutableCallSite(type));
  }

  /** The variables and methods that a wrapper declares: how code names each, and its full type. */
  static Map<String, String> membersOf(byte[] wrapper) {
    Map<String, String> members = new HashMap<>();
    ClassVisitor collector =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable FieldVisitor visitField(
              int access,
              String name,
              String type,
              @Nullable String generic,
              @Nullable Object value) {
            add(access, name, type + generic);
            return null;
          }

          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String name,
              String type,
              @Nullable String generic,
              String @Nullable [] thrown) {
            add(access, name + type, String.valueOf(generic));
            return null;
          }

          private void add(int access, String member, String type) {
            if ((access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_STATIC
                && !member.matches("(do_it\\$|<clinit>).*")) {
              members.put(member, type);
            }
          }
        };
    new ClassReader(wrapper).accept(collector, ClassReader.SKIP_CODE);
    return members;
  }

  /** Notes the members of a wrapper, under JShell's name for it and under that of its version. */
  void declare(byte[] wrapper, String loadedAs) {
    String version = loadedAs.replace('.', '/');
    String original = new ClassReader(wrapper).getClassName();
    membersOf(wrapper)
        .forEach(
            (member, type) -> {
              String key = id + " " + member + " " + type;
              keys.put(original + "." + member, key);
              keys.put(version + "." + member, key);
              holders.putIfAbsent(key, version);
            });
  }

  /** Equal for the declarations of a variable that share their value. */
  Optional<String> keyOf(String wrapper, String variable) {
    return Optional.ofNullable(keys.get(wrapper.replace('.', '/') + "." + variable));
  }

  /** The class that has the field of a variable with this key. */
  String holderOf(String key) {
    return Objects.requireNonNull(holders.get(key)).replace('/', '.');
  }

  /** From now on, calls go to the methods of this version of a wrapper. */
  void activate(Class<?> wrapper) throws IllegalAccessException {
    for (Method method : wrapper.getDeclaredMethods()) {
      String key =
          keys.get(
              Type.getInternalName(wrapper)
                  + "."
                  + method.getName()
                  + Type.getMethodDescriptor(method));
      if (key != null) {
        method.setAccessible(true);
        MethodHandle target = MethodHandles.lookup().unreflect(method).asFixedArity();
        SITES.computeIfAbsent(key, first -> new MutableCallSite(target.type())).setTarget(target);
      }
    }
  }

  /** Passes a class on, with its uses of variables and methods redirected. */
  ClassVisitor before(ClassVisitor next) {
    return new ClassVisitor(Opcodes.ASM9, next) {
      @Override
      public MethodVisitor visitMethod(
          int access,
          String name,
          String type,
          @Nullable String generic,
          String @Nullable [] thrown) {
        return new Redirection(super.visitMethod(access, name, type, generic, thrown));
      }
    };
  }

  private final class Redirection extends MethodVisitor {
    Redirection(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
      String key = keys.get(owner + "." + name);
      super.visitFieldInsn(
          opcode, key == null ? owner : Objects.requireNonNull(holders.get(key)), name, type);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean isInterface) {
      String key = keys.get(owner + "." + name + type);
      if (key == null) {
        super.visitMethodInsn(opcode, owner, name, type, isInterface);
      } else {
        super.visitInvokeDynamicInsn(name, type, BOOTSTRAP, key);
      }
    }
  }
}
