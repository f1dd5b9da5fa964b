package ngqi.kernel.internal.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class CellClassesTest {
  private static final int VERSION_OF_JAVA_99 = 143;

  private static ClassBytecodes[] wrapperOfVariable(String type) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        VERSION_OF_JAVA_99, Opcodes.ACC_PUBLIC, "REPL/$JShell$1", null, "java/lang/Object", null);
    writer.visitField(Opcodes.ACC_STATIC, "x", type, null, null);
    return new ClassBytecodes[] {new ClassBytecodes("REPL.$JShell$1", writer.toByteArray())};
  }

  @Test
  void classesOfAJavaThatIsNewerThanAsmAreRead() {
    CellClasses classes = new CellClasses();
    byte[] first = classes.add(wrapperOfVariable("I")).get(0).bytecodes();
    assertEquals(Set.of("x"), Linker.membersOf(first).keySet());
    assertTrue(classes.changesAType(wrapperOfVariable("D")));
    assertFalse(classes.changesAType(wrapperOfVariable("I")));
    assertEquals("REPL.$JShell$1v1", classes.replace(wrapperOfVariable("I")).get(0).name());
  }
}
