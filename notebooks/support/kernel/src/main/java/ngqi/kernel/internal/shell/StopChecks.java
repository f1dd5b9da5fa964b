package ngqi.kernel.internal.shell;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes a reader's code stoppable. Java cannot end a thread from outside, so every method and every
 * turn of a loop gets a call of {@link #check}.
 */
public final class StopChecks {
  private static final Set<Thread> ABANDONED = ConcurrentHashMap.newKeySet();
  private static volatile boolean stopping;
  // The one field that a check reads while nothing is to be stopped.
  private static volatile boolean armed;

  private StopChecks() {}

  /** An Error, so that a reader's {@code catch (Exception e)} lets it pass. */
  private static final class Stopped extends Error {
    private static final long serialVersionUID = 1L;
  }

  public static void check() {
    if (armed && (stopping || ABANDONED.contains(Thread.currentThread()))) {
      throw new Stopped();
    }
  }

  /** It holds for every thread, since the solver calls a reader's lambdas from several. */
  static synchronized void setStopping(boolean on) {
    ABANDONED.removeIf(thread -> !thread.isAlive());
    stopping = on;
    armed = on || !ABANDONED.isEmpty();
  }

  static boolean isStopping() {
    return stopping;
  }

  /** The thread is deep in a library. It will end if it ever comes back to the reader's code. */
  static void abandon(Thread thread) {
    ABANDONED.add(thread);
  }

  static byte[] insertInto(byte[] bytecode) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor inserter =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new Inserter(super.visitMethod(access, name, descriptor, signature, thrown));
          }
        };
    try {
      new ClassReader(bytecode).accept(inserter, 0);
      return writer.toByteArray();
    } catch (IndexOutOfBoundsException tooLarge) {
      // Stop will then say that it could not end the code.
      return bytecode;
    }
  }

  private static final class Inserter extends MethodVisitor {
    private final Set<Label> behind = new HashSet<>();

    Inserter(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      insertCheck();
    }

    @Override
    public void visitLabel(Label label) {
      behind.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (behind.contains(target)) {
        insertCheck();
      }
      super.visitJumpInsn(opcode, target);
    }

    private void insertCheck() {
      visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(StopChecks.class), "check", "()V", false);
    }
  }
}
