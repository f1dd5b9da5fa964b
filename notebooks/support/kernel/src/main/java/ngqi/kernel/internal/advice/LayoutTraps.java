package ngqi.kernel.internal.advice;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ngqi.kernel.internal.advice.Traps.Warning;
import ngqi.kernel.internal.shell.Origins;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Place;
import ngqi.kernel.internal.source.Syntax;
import org.jspecify.annotations.Nullable;

/** Finds the Python habits that the compiler never sees: in comments, and in indentation. */
final class LayoutTraps {
  private static final String FLOOR_DIVISION =
      "In Java, // starts a comment. To divide and round down, write `floorDiv(n, 2)`.";

  /** An operand, and after it no words of prose. */
  private static final Pattern DIVISOR =
      Pattern.compile(
          "(?m)(?<=[\\w)\\]]) *//(?!.*\\w +\\w) *\\(?(\\d+\\b|[A-Za-z]\\w*)[-+*/%(),.;\\[\\]"
              + " \\w]*$");

  private LayoutTraps() {}

  /** The comments in a piece, or at its end, that look like the rest of an expression. */
  static List<Warning> floorDivisions(Piece piece, Origins origins) {
    String source = piece.cell().source();
    String code = Masked.of(source);
    List<Warning> found = new ArrayList<>();
    for (Matcher comment = DIVISOR.matcher(source); comment.find(); ) {
      String divisor = comment.group(1);
      boolean followsCode =
          code.charAt(comment.start() - 1) != ' '
              && code.substring(comment.start(), comment.end()).isBlank();
      if (followsCode
          && comment.start() > piece.start()
          && comment.start() <= piece.end()
          && !code.substring(comment.end()).stripLeading().startsWith(".")
          && (Character.isDigit(divisor.charAt(0))
              || !origins.declaring(divisor).isEmpty()
              || Pattern.compile("\\b(int|long|Integer) " + divisor + "\\b")
                  .matcher(code)
                  .find())) {
        found.add(new Warning(new Place(piece.cell(), comment.start()), FLOOR_DIVISION));
      }
    }
    return found;
  }

  /** Lines that are indented as a part of a loop or an if with no braces, but come after it. */
  static List<Warning> indentedLines(Piece piece, Syntax syntax) {
    String code = Masked.of(piece.cell().source());
    List<Warning> found = new ArrayList<>();
    for (StatementTree outer : syntax.all(StatementTree.class)) {
      StatementTree body = bodyOf(outer);
      if (body == null || body instanceof BlockTree) {
        continue;
      }
      int next = Math.min(code.length(), piece.start() + syntax.end(body));
      while (next < code.length() && Character.isWhitespace(code.charAt(next))) {
        next++;
      }
      Place header = piece.at(syntax.start(outer));
      Place first = piece.at(syntax.start(body));
      Place after = new Place(piece.cell(), next);
      if (next < code.length()
          && first.column() == first.indent()
          && first.column() > header.indent()
          && after.column() == after.indent()
          && after.column() == first.column()
          && !code.substring(next).matches("(?s)(}|else\\b).*")) {
        found.add(
            new Warning(
                after,
                "this is indented like line %s, but is not a part of the statement on line %s. Java needs braces { … } around both."
                    .formatted(first.line(), header.line())));
      }
    }
    return found;
  }

  private static @Nullable StatementTree bodyOf(StatementTree tree) {
    if (tree instanceof ForLoopTree loop) {
      return loop.getStatement();
    } else if (tree instanceof EnhancedForLoopTree loop) {
      return loop.getStatement();
    } else if (tree instanceof WhileLoopTree loop) {
      return loop.getStatement();
    } else if (tree instanceof IfTree choice) {
      return choice.getElseStatement() == null
          ? choice.getThenStatement()
          : choice.getElseStatement();
    }
    return null;
  }
}
