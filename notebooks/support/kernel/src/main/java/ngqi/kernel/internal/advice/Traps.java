package ngqi.kernel.internal.advice;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import ngqi.kernel.internal.shell.Shell;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Place;
import ngqi.kernel.internal.source.Syntax;
import ngqi.kernel.internal.source.TypedCell;
import ngqi.plot.Plot;
import org.jspecify.annotations.Nullable;

/** Finds sound Java that does not do what a reader who knows Python means by it. */
public final class Traps extends TreePathScanner<@Nullable Void, @Nullable Void> {
  /** Besides the project's own types, all of which are immutable. */
  private static final Set<String> IMMUTABLE =
      Set.of("java.lang.String", "org.ejml.simple.SimpleMatrix");

  /** Types whose equal values are often different objects. */
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.String",
          "java.lang.Double",
          "java.lang.Integer",
          "ngqi.math.Vec3",
          "ngqi.gas.State");

  /** One line of advice. */
  public record Warning(Place place, String text) {}

  private final TypedCell cell;
  private final ExpressionTypes types;
  private final List<Warning> warnings = new ArrayList<>();

  private Traps(TypedCell cell) {
    this.cell = cell;
    types = new ExpressionTypes(cell);
  }

  /** The pieces must have run, so that the shell knows what they declare. */
  public static List<Warning> in(List<Piece> pieces, Shell shell) {
    Map<Piece, Syntax> suspects = new LinkedHashMap<>();
    List<Warning> warnings = new ArrayList<>();
    for (Piece piece : pieces) {
      Syntax.of(piece.source())
          .ifPresent(
              syntax -> {
                warnings.addAll(LayoutTraps.floorDivisions(piece, shell.origins));
                warnings.addAll(LayoutTraps.indentedLines(piece, syntax));
                if (isWorthTyping(syntax, piece)) {
                  suspects.put(piece, syntax);
                }
              });
    }
    if (!suspects.isEmpty()) {
      Traps traps = new Traps(shell.typed(suspects));
      traps.scan(traps.cell.unit, null);
      warnings.addAll(traps.warnings);
    }
    return warnings;
  }

  /**
   * Finding the types takes as long as compiling, so it is spared where the shape rules out a trap.
   */
  private static boolean isWorthTyping(Syntax syntax, Piece piece) {
    return syntax.all(Tree.class).stream()
        .anyMatch(
            tree ->
                tree.getKind() == Tree.Kind.DIVIDE
                    || tree.getKind() == Tree.Kind.XOR
                    || isEquality(tree)
                    || (tree instanceof BinaryTree sum && isText(sum))
                    || (tree instanceof MethodInvocationTree call && prints(call))
                    || tree instanceof CompoundAssignmentTree
                    || tree instanceof LambdaExpressionTree
                    || (tree instanceof ExpressionStatementTree
                        && syntax.end(tree) <= piece.source().length()));
  }

  private static boolean isEquality(Tree tree) {
    return tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO;
  }

  private static boolean isText(BinaryTree sum) {
    return Stream.of(sum.getLeftOperand(), sum.getRightOperand())
        .anyMatch(part -> part.getKind() == Tree.Kind.STRING_LITERAL);
  }

  private static boolean prints(MethodInvocationTree call) {
    return call.getMethodSelect().toString().matches("System\\.(out|err)\\.print(ln|f)?|printf");
  }

  /** After a format, an array of objects is taken as the list of arguments. */
  private void checkPrinted(ExpressionTree value, boolean afterFormat) {
    if (cell.trees.getTypeMirror(child(value)) instanceof ArrayType array
        && array.getComponentType().getKind() != TypeKind.CHAR
        && (!afterFormat || array.getComponentType().getKind().isPrimitive())) {
      warn(
          value,
          "an array prints as an address, not as its values. Write `Arrays.%s(%s)`.",
          array.getComponentType() instanceof ArrayType ? "deepToString" : "toString",
          cell.text(value));
    }
  }

  private void checkEquality(BinaryTree tree) {
    String type = types.nameOf(child(tree.getLeftOperand()));
    if (VALUES.contains(type) && type.equals(types.nameOf(child(tree.getRightOperand())))) {
      warn(
          tree,
          "`%s` asks whether both are one object, not whether their values are equal. Write"
              + " `%s%s.equals(%s)`.",
          cell.text(tree),
          tree.getKind() == Tree.Kind.EQUAL_TO ? "" : "!",
          cell.text(tree.getLeftOperand()),
          cell.text(tree.getRightOperand()));
    }
  }

  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    if (types.isWhole(child(tree.getVariable())) && types.isReal(child(tree.getExpression()))) {
      warn(
          tree,
          "`%s` holds whole numbers, so the fraction is dropped here. Declare it as double:"
              + " `var x = 0` makes an int, and `var x = 0.0` a double.",
          cell.text(tree.getVariable()));
    }
    return super.visitCompoundAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
    if (types.isWhole(getCurrentPath())) {
      String left = cell.text(tree.getLeftOperand());
      String right = cell.text(tree.getRightOperand());
      if (tree.getKind() == Tree.Kind.DIVIDE && losesFraction(tree)) {
        warn(
            tree,
            "`%s` divides whole numbers, and drops the remainder. Write `%s / %s`.",
            cell.text(tree),
            left.matches("\\d+") ? left + ".0" : "(double) " + left,
            right);
      } else if (tree.getKind() == Tree.Kind.XOR && !isBitwise(left, right)) {
        warn(tree, "^ is no power in Java, but works on bits. Write `pow(%s, %s)`.", left, right);
      }
    } else if (isEquality(tree)) {
      checkEquality(tree);
    } else if (tree.getKind() == Tree.Kind.PLUS
        && types.nameOf(getCurrentPath()).equals("java.lang.String")) {
      checkPrinted(tree.getLeftOperand(), false);
      checkPrinted(tree.getRightOperand(), false);
    }
    return super.visitBinary(tree, null);
  }

  private boolean losesFraction(BinaryTree division) {
    long above = wholeLiteral(division.getLeftOperand());
    long below = wholeLiteral(division.getRightOperand());
    if (above >= 0 && below > 0 && above % below == 0) {
      return false;
    }
    // Nobody means a quotient that is always zero.
    return above == 1 || (above > 0 && above < below) || types.becomesReal(getCurrentPath());
  }

  private static long wholeLiteral(ExpressionTree tree) {
    return tree instanceof LiteralTree literal && literal.getValue() instanceof Number number
        ? number.longValue()
        : -1;
  }

  /** Masks, shifts and the flip of a last bit show that the writer knows the operator. */
  private static boolean isBitwise(String left, String right) {
    return right.equals("1") || (left + " " + right).matches(".*(\\b0[xXbB]|<<|>>|&).*");
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    TreePath path = getCurrentPath();
    Tree parent = path.getParentPath().getLeaf();
    boolean unkept =
        parent instanceof ExpressionStatementTree
            || (parent instanceof LambdaExpressionTree
                && types
                    .resultOf(path.getParentPath())
                    .filter(type -> type.getKind() == TypeKind.VOID)
                    .isPresent());
    if (unkept
        && cell.trees.getElement(path) instanceof ExecutableElement method
        && method.getKind() == ElementKind.METHOD) {
      checkUnkept(call, method);
    }
    if (prints(call)) {
      call.getArguments().forEach(value -> checkPrinted(value, call.getArguments().size() == 2));
    }
    return super.visitMethodInvocation(call, null);
  }

  private void checkUnkept(MethodInvocationTree call, ExecutableElement method) {
    String type = types.nameOf(getCurrentPath());
    boolean copies =
        (IMMUTABLE.contains(type) || type.startsWith("ngqi."))
            && !method.getModifiers().contains(Modifier.STATIC)
            && call.getMethodSelect() instanceof MemberSelectTree select
            && types.nameOf(child(select.getExpression())).equals(type);
    ExpressionTree origin = originOf(call);
    boolean held =
        origin instanceof IdentifierTree
            && types.nameOf(child(origin)).equals(type)
            && cell.trees.getElement(child(origin)) instanceof VariableElement;
    Place place = cell.place(call);
    String rest =
        Masked.of(place.cell().source()).substring(place.offset() + cell.length(call)).strip();
    String simple = type.replaceAll(".*\\.", "");
    // A cell's last value is shown. With no semicolon, that is surely what was meant.
    TreePath outer = getCurrentPath().getParentPath();
    boolean shown =
        rest.matches(";?") && outer.getParentPath().getParentPath().getLeaf() instanceof MethodTree;
    if (copies && held && !(shown && rest.isEmpty())) {
      warn(
          call,
          "%s(…) returns a new %s, and leaves `%s` as it was. To keep the result, write `%3$s = %3$s.…`",
          method.getSimpleName(),
          simple,
          origin);
    } else if (!shown && type.equals(Plot.class.getName())) {
      warn(call, "This plot is not shown. Put it in display(…), or on the cell's last line.");
    } else if (!shown && copies) {
      warn(call, "%s(…) returns a new %s, which is not kept.", method.getSimpleName(), simple);
    }
  }

  /** What a chain of calls starts from. */
  private static ExpressionTree originOf(ExpressionTree tree) {
    return tree instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
        ? originOf(select.getExpression())
        : tree;
  }

  private TreePath child(Tree tree) {
    return new TreePath(getCurrentPath(), tree);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void warn(Tree tree, String format, Object... parts) {
    warnings.add(new Warning(cell.place(tree), format.formatted(parts)));
  }
}
