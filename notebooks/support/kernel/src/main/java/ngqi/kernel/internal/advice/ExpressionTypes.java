package ngqi.kernel.internal.advice;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import ngqi.kernel.internal.source.TypedCell;
import org.jspecify.annotations.Nullable;

/** The types of a cell's expressions, and those that their surroundings turn them into. */
final class ExpressionTypes {
  private static final Set<String> WHOLE =
      Set.of("int", "long", "short", "java.lang.Integer", "java.lang.Long");
  private static final Set<String> REAL =
      Set.of("double", "float", "java.lang.Double", "java.lang.Float");
  private static final Set<Tree.Kind> PASSES_ON =
      Set.of(
          Tree.Kind.PARENTHESIZED,
          Tree.Kind.UNARY_MINUS,
          Tree.Kind.CONDITIONAL_EXPRESSION,
          Tree.Kind.PLUS,
          Tree.Kind.MINUS,
          Tree.Kind.MULTIPLY,
          Tree.Kind.DIVIDE,
          Tree.Kind.PLUS_ASSIGNMENT,
          Tree.Kind.MINUS_ASSIGNMENT,
          Tree.Kind.MULTIPLY_ASSIGNMENT,
          Tree.Kind.DIVIDE_ASSIGNMENT);

  private final TypedCell cell;

  ExpressionTypes(TypedCell cell) {
    this.cell = cell;
  }

  String nameOf(TreePath path) {
    return nameOf(cell.trees.getTypeMirror(path));
  }

  private String nameOf(@Nullable TypeMirror type) {
    if (type instanceof DeclaredType declared) {
      return declared.asElement().toString();
    }
    return type == null ? "" : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  boolean isWhole(TreePath path) {
    return WHOLE.contains(nameOf(path));
  }

  boolean isReal(TreePath path) {
    return REAL.contains(nameOf(path));
  }

  /** Whether a whole number goes on, through sums and products, to where a real one is wanted. */
  boolean becomesReal(TreePath path) {
    TreePath outer = path.getParentPath();
    if (PASSES_ON.contains(outer.getLeaf().getKind())) {
      return isReal(outer) || (isWhole(outer) && becomesReal(outer));
    }
    return REAL.contains(nameOf(wanted(path.getLeaf(), outer).orElse(null)));
  }

  private Optional<TypeMirror> wanted(Tree value, TreePath outer) {
    Tree user = outer.getLeaf();
    if (user instanceof MethodInvocationTree call) {
      return parameter(outer, call.getArguments(), value);
    } else if (user instanceof NewClassTree creation) {
      return parameter(outer, creation.getArguments(), value);
    } else if (user instanceof ReturnTree || user instanceof LambdaExpressionTree) {
      return resultOf(outer);
    } else if (user instanceof BinaryTree comparison) {
      Tree other =
          value.equals(comparison.getLeftOperand())
              ? comparison.getRightOperand()
              : comparison.getLeftOperand();
      return typeOf(new TreePath(outer, other));
    } else if (user instanceof NewArrayTree array && !array.getDimensions().contains(value)) {
      return typeOf(outer).map(ExpressionTypes::item);
    }
    boolean stores =
        user instanceof AssignmentTree
            || user instanceof VariableTree
            || user instanceof TypeCastTree;
    return stores ? typeOf(outer) : Optional.empty();
  }

  private Optional<TypeMirror> parameter(
      TreePath call, List<? extends ExpressionTree> arguments, Tree value) {
    int index = arguments.indexOf(value);
    if (index < 0
        || !(cell.trees.getElement(call) instanceof ExecutableElement method)
        || method.getParameters().isEmpty()) {
      return Optional.empty();
    }
    int last = method.getParameters().size() - 1;
    return Optional.of(item(method.getParameters().get(Math.min(index, last)).asType()));
  }

  /** What the nearest lambda or method around a tree returns. */
  Optional<TypeMirror> resultOf(TreePath path) {
    if (path.getLeaf() instanceof MethodTree) {
      return cell.trees.getElement(path) instanceof ExecutableElement method
          ? Optional.of(method.getReturnType())
          : Optional.empty();
    }
    if (!(path.getLeaf() instanceof LambdaExpressionTree)) {
      return path.getParentPath() == null ? Optional.empty() : resultOf(path.getParentPath());
    }
    if (!(cell.trees.getTypeMirror(path) instanceof DeclaredType function)) {
      return Optional.empty();
    }
    return ElementFilter.methodsIn(
            cell.task.getElements().getAllMembers((TypeElement) function.asElement()))
        .stream()
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .findFirst()
        .map(
            method ->
                ((ExecutableType) cell.task.getTypes().asMemberOf(function, method))
                    .getReturnType());
  }

  private Optional<TypeMirror> typeOf(TreePath path) {
    return Optional.ofNullable(cell.trees.getTypeMirror(path));
  }

  private static TypeMirror item(TypeMirror type) {
    return type instanceof ArrayType array ? array.getComponentType() : type;
  }
}
