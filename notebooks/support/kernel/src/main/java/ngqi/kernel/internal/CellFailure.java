package ngqi.kernel.internal;

import java.util.List;

/** Why a cell did not finish, in the lines that its reader is shown. */
final class CellFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The kind of error, for programs that run notebooks. */
  final String name;

  CellFailure(String name, List<String> lines) {
    super(String.join("\n", lines));
    this.name = name;
  }
}
