package ngqi.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import ngqi.kernel.internal.Checkout.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @TempDir Path folder;

  private ProcessBuilder launcher(String command) {
    return new ProcessBuilder(Checkout.ROOT.resolve("ngqi").toString(), command)
        .directory(folder.toFile());
  }

  @Test
  void aMissingJdkGetsOneLine() throws IOException {
    ProcessBuilder command = launcher("notebook");
    command.environment().put("JAVA_HOME", folder.toString());
    Result result = Checkout.run(command);
    assertEquals(1, result.status());
    assertTrue(
        result.text().matches("ngqi: A JDK, version 17 or later, is needed.*\n"), result.text());
  }

  @Test
  void aWrongCommandListsTheRightOnes() throws IOException {
    Result result = Checkout.run(launcher("notebok"));
    assertEquals(2, result.status());
    assertTrue(result.text().contains("notebook [JUPYTER OPTIONS]"), result.text());
  }

  @Test
  void theKernelGoesWhereEachSystemsJupyterLooks() {
    Map<String, String> home = Map.of("HOME", "/h", "APPDATA", "/a");
    assertEquals(Path.of("/h/.local/share/jupyter"), InstallCommand.userDataFolder("Linux", home));
    assertEquals(Path.of("/h/Library/Jupyter"), InstallCommand.userDataFolder("Mac OS X", home));
    assertEquals(Path.of("/a/jupyter"), InstallCommand.userDataFolder("Windows 11", home));
    assertEquals(
        Path.of("/j"), InstallCommand.userDataFolder("Linux", Map.of("JUPYTER_DATA_DIR", "/j")));
  }
}
