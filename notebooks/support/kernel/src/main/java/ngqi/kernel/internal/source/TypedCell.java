package ngqi.kernel.internal.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The compiler's tree of some pieces that have run, with the type of every expression. */
public final class TypedCell {
  public final JavacTask task;
  public final Trees trees;
  public final CompilationUnitTree unit;
  private final NavigableMap<Long, Piece> starts = new TreeMap<>();

  /** The imports must name what the cells have declared, and the classes hold it. */
  public TypedCell(Map<Piece, Syntax> pieces, String imports, Map<String, byte[]> classes) {
    StringBuilder source = new StringBuilder("package " + Javac.CELLS_PACKAGE + ";\n" + imports);
    pieces.forEach(
        (piece, syntax) -> {
          source.append("class $").append(starts.size()).append(syntax.form.before);
          starts.put((long) source.length(), piece);
          source.append(piece.source()).append(syntax.form.after);
        });
    // JShell has reported the errors already.
    task = Javac.task(source.toString(), classes, problem -> {});
    try {
      unit = task.parse().iterator().next();
      task.analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    trees = Trees.instance(task);
  }

  public Place place(Tree tree) {
    long start = trees.getSourcePositions().getStartPosition(unit, tree);
    Map.Entry<Long, Piece> holder = Objects.requireNonNull(starts.floorEntry(start));
    return holder.getValue().at(start - holder.getKey());
  }

  public int length(Tree tree) {
    SourcePositions positions = trees.getSourcePositions();
    return (int) (positions.getEndPosition(unit, tree) - positions.getStartPosition(unit, tree));
  }

  /** As the reader typed it, on one line. */
  public String text(Tree tree) {
    Place start = place(tree);
    return start
        .cell()
        .source()
        .substring(start.offset(), start.offset() + length(tree))
        .replaceAll("\\s*\n\\s*", " ");
  }
}
