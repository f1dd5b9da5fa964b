package ngqi.kernel.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import ngqi.course.internal.Crashes;
import ngqi.kernel.internal.advice.Help;
import ngqi.kernel.internal.shell.Shell;
import ngqi.kernel.internal.source.CellRun;

/** The kernel's shell with no Jupyter around it. */
final class Cells {
  record Shown(Object value, String error, String warnings) {}

  final Shell shell;
  final Help help;
  private final CellRunner runner;
  private CellRun current = new CellRun(0, "");

  Cells() {
    List<String> imports = Imports.ofProject();
    try {
      shell = new Shell(Imports.script(imports));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    runner = new CellRunner(shell);
    help = new Help(shell, Imports.packages(imports));
  }

  Shown run(String code) {
    current = new CellRun(current.number() + 1, code);
    Crashes.describeBy(error -> String.join("\n", runner.explain(error, current)));
    PrintStream err = System.err;
    var warnings = new ByteArrayOutputStream();
    System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    try {
      return new Shown(runner.run(current), "", warnings.toString(StandardCharsets.UTF_8));
    } catch (CellFailure failure) {
      return new Shown(null, failure.getMessage(), warnings.toString(StandardCharsets.UTF_8));
    } finally {
      System.setErr(err);
      shell.setStopping(false);
    }
  }

  /** That of the cell last run. */
  int number() {
    return current.number();
  }
}
