package ngqi.kernel.internal.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The parse tree of a piece. Names of methods end in "()", since a variable may share one. */
public final class Syntax {
  /** What must stand around a piece for it to be a class that the compiler takes. */
  enum Form {
    STATEMENT(" { void $() throws Throwable { ", "\n; } }"),
    MEMBER(" { ", "\n; }"),
    EXPRESSION(" { Object $() throws Throwable { return ", "\n; } }");

    final String before;
    final String after;

    Form(String before, String after) {
      this.before = before;
      this.after = after;
    }
  }

  private static final String CLASS = "class $";

  final Form form;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private long firstError = Long.MAX_VALUE;

  private Syntax(String code, Form form) {
    this.form = form;
    JavacTask task =
        Javac.task(
            CLASS + form.before + code + form.after,
            Map.of(),
            problem -> {
              if (problem.getKind() == Diagnostic.Kind.ERROR) {
                firstError = Math.min(firstError, problem.getPosition() - shift(form));
              }
            });
    try {
      unit = task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    positions = Trees.instance(task).getSourcePositions();
  }

  /** Empty if it is an import, or no Java. */
  public static Optional<Syntax> of(String code) {
    return Stream.of(Form.values())
        .map(form -> new Syntax(code, form))
        .filter(syntax -> syntax.firstError == Long.MAX_VALUE)
        .findFirst();
  }

  /**
   * The length of the sound statement or declaration that some code starts with, or else of all.
   */
  public static int firstLength(String code) {
    for (Form form : List.of(Form.STATEMENT, Form.MEMBER)) {
      Syntax syntax = new Syntax(code, form);
      int end = syntax.roots().stream().findFirst().map(syntax::end).orElse(-1);
      if (end > 0
          && end <= Math.min(code.length(), syntax.firstError)
          && ";}".indexOf(code.charAt(end - 1)) >= 0) {
        return end;
      }
    }
    return code.length();
  }

  private static int shift(Form form) {
    return CLASS.length() + form.before.length();
  }

  public List<? extends Tree> roots() {
    List<? extends Tree> members = ((ClassTree) unit.getTypeDecls().get(0)).getMembers();
    if (form == Form.MEMBER) {
      return members;
    }
    List<? extends Tree> statements = ((MethodTree) members.get(0)).getBody().getStatements();
    return form == Form.STATEMENT
        ? statements
        : List.of(((ReturnTree) statements.get(0)).getExpression());
  }

  public int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree) - shift(form);
  }

  public int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree) - shift(form);
  }

  /** Every node of one kind, outer ones first. */
  public <T extends Tree> List<T> all(Class<T> kind) {
    return all(kind, roots());
  }

  private static <T extends Tree> List<T> all(Class<T> kind, List<? extends Tree> roots) {
    List<T> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (kind.isInstance(tree)) {
          found.add(kind.cast(tree));
        }
        return super.scan(tree, null);
      }
    }.scan(roots, null);
    return found;
  }

  /** Whether it is a method or a class, which runs nothing yet. */
  public boolean onlyDefines() {
    return roots().stream()
        .anyMatch(root -> root instanceof MethodTree || root instanceof ClassTree);
  }

  /** The names that it leaves behind for later pieces. */
  public Set<String> declared() {
    return namesOf(roots());
  }

  /** The names that it takes from outside. One that it also declares somewhere does not count. */
  public Set<String> used() {
    Set<Tree> called =
        all(MethodInvocationTree.class).stream()
            .map(MethodInvocationTree::getMethodSelect)
            .collect(Collectors.toSet());
    Set<String> names = new LinkedHashSet<>();
    all(IdentifierTree.class)
        .forEach(name -> names.add(name + (called.contains(name) ? "()" : "")));
    names.removeAll(namesOf(all(Tree.class)));
    return names;
  }

  /** Those of the names that it uses which are inside a lambda or an anonymous class. */
  public Set<String> usedLater() {
    List<Tree> bodies = new ArrayList<>(all(LambdaExpressionTree.class));
    all(NewClassTree.class).stream()
        .map(NewClassTree::getClassBody)
        .filter(Objects::nonNull)
        .forEach(bodies::add);
    Set<String> inside =
        all(IdentifierTree.class, bodies).stream()
            .map(Object::toString)
            .collect(Collectors.toSet());
    Set<String> names = used();
    names.removeIf(name -> !inside.contains(name.replace("()", "")));
    return names;
  }

  /** The variables that it may put something into: by an assignment, or as into a list or a map. */
  public Set<String> filled() {
    Stream<ExpressionTree> targets =
        Stream.concat(
            all(AssignmentTree.class).stream().map(AssignmentTree::getVariable),
            all(MemberSelectTree.class).stream()
                .filter(select -> select.getIdentifier().toString().matches("add|put|set"))
                .map(MemberSelectTree::getExpression));
    Set<String> names = used();
    names.retainAll(
        targets.map(target -> target.toString().replaceFirst("(?s)[.\\[].*", "")).toList());
    return names;
  }

  /** The outside variables that it gives a new value, which is not made from the old one. */
  public Set<String> assigned() {
    Set<String> names = used();
    names.retainAll(
        all(AssignmentTree.class).stream()
            .filter(
                tree ->
                    all(IdentifierTree.class, List.of(tree.getExpression())).stream()
                        .noneMatch(name -> name.toString().equals(tree.getVariable().toString())))
            .map(tree -> tree.getVariable().toString())
            .toList());
    return names;
  }

  private static Set<String> namesOf(List<? extends Tree> trees) {
    Set<String> names = new LinkedHashSet<>();
    for (Tree tree : trees) {
      if (tree instanceof VariableTree variable) {
        names.add(variable.getName().toString());
      } else if (tree instanceof MethodTree method) {
        names.add(method.getName() + "()");
      } else if (tree instanceof ClassTree type) {
        names.add(type.getSimpleName().toString());
      }
    }
    return names;
  }
}
