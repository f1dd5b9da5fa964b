package ngqi.kernel.internal.shell;

import java.util.List;
import jdk.jshell.Diag;
import ngqi.kernel.internal.source.Piece;
import org.jspecify.annotations.Nullable;

/** How a piece ended. */
public sealed interface Outcome {
  /** The value is null unless the piece is an expression. */
  record Done(@Nullable Object value) implements Outcome {}

  /** It does not compile. */
  record Rejected(List<Diag> errors) implements Outcome {}

  /** It needs a declaration, itself or another, that uses names which do not exist. */
  record Unresolved(Piece declaration, List<String> names) implements Outcome {}

  /** It threw an exception. */
  record Threw(Throwable error) implements Outcome {}

  /** Stop was pressed. */
  record Stopped(boolean stillRunning) implements Outcome {}
}
